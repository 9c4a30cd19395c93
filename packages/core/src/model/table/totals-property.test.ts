import fc from "fast-check";
import { expect, test } from "vitest";
import { tree } from "../../../test/read";

const KEYS = ["a", "b", "c"];

/** A tree of one depth, as nested arrays of amounts in hundredths. */
const amounts = (depth) =>
  depth
    ? fc.array(amounts(depth - 1), { minLength: 2, maxLength: 4 })
    : fc.noBias(fc.noShrink(fc.integer({ min: 1_000_000, max: 99_999_999 })));

function named(branch, name = "") {
  if (!Array.isArray(branch)) return { name, exact: branch / 100, children: [] };
  const children = branch.map((child, i) => named(child, `${name || "Unit "}${"pqrs"[i]}`));
  return { name, children, exact: children.reduce((sum, { exact }) => sum + exact, 0) };
}

/** The cells of a group's subtotal, from its path. */
const LABELS = {
  own: (path) => path,
  named: (path) => [...path.slice(0, -1), `${path.at(-1)} Total`],
  inner: (path) => [...path, "Subtotal"],
  foreign: (path) => [...path.slice(0, -1), `Итого ${path.at(-1)}`],
  namesake: (path) => [...path, path.at(-1)],
};

function lines(node, path, isAbove) {
  const members = node.children.flatMap((child) => lines(child, [...path, child.name], isAbove));
  const line = { path, node };
  return isAbove ? [line, ...members] : [...members, line];
}

const leavesOf = (all) => all.filter(({ node }) => !node.children.length);
const readLeaves = ({ model }) =>
  model.items.filter(({ children }) => !children.length).map(({ path, value }) => [path, value]);

const writing = fc.record({
  root: fc.integer({ min: 2, max: 3 }).chain((depth) => amounts(depth).map((each) => named(each))),
  isAbove: fc.boolean(),
  digits: fc.constantFrom(2, 0),
  hasGrandTotal: fc.boolean(),
});

test("a tree written with subtotals comes back as it was, in any order of rows", () => {
  const label = fc.constantFrom(...Object.keys(LABELS));
  const property = fc.property(writing, label, fc.nat(), (how, label, seed) => {
    const round = ({ exact }) => +exact.toFixed(how.digits);
    const all = lines(how.root, [], how.isAbove).filter(
      ({ path }) => path.length || how.hasGrandTotal,
    );
    const keys = KEYS.slice(0, leavesOf(all)[0].path.length);
    const cells = all.map(({ path, node }) =>
      !node.children.length ? path : path.length ? LABELS[label](path) : ["Grand Total"],
    );
    const rows = cells.map((names, i) => {
      const written = keys.map((key, level) => [key, names[level] ?? ""]);
      return { ...Object.fromEntries(written), value: round(all[i].node) };
    });
    const place = (row) => (rows.indexOf(row) * 7919 + seed) % 211;
    const result = tree(
      rows.toSorted((p, q) => place(p) - place(q)),
      { levels: keys },
    );
    expect(readLeaves(result).sort()).toEqual(
      leavesOf(all)
        .map(({ path, node }) => [path, round(node)])
        .sort(),
    );
    expect(result.model.root.value).toBeCloseTo(
      leavesOf(all).reduce((sum, { node }) => sum + round(node), 0),
    );
  });
  fc.assert(property, { seed: 1, numRuns: +(process.env.RUNS ?? 400) });
});

test("a tree written as an outline comes back as it was", () => {
  const property = fc.property(
    writing,
    fc.constantFrom("  ", "\t", "\u00a0\u00a0\u00a0"),
    (how, step) => {
      const round = ({ exact }) => +exact.toFixed(how.digits);
      const all = lines(how.root, [], how.isAbove).filter(({ path }) => path.length);
      const rows = all.map(({ path, node }) => ({
        line: step.repeat(path.length - 1) + node.name,
        value: round(node),
      }));
      if (how.hasGrandTotal) rows.push({ line: "Total", value: round(how.root) });
      const result = tree(rows, { outline: "line" });
      expect(readLeaves(result)).toEqual(
        leavesOf(all).map(({ path, node }) => [path, round(node)]),
      );
      expect(result.codes).toEqual(how.hasGrandTotal ? ["total-row"] : []);
    },
  );
  fc.assert(property, { seed: 1, numRuns: +(process.env.RUNS ?? 200) });
});

test("a table with no subtotals loses no row", () => {
  const tables = fc
    .tuple(fc.constantFrom(3, 5, 10, 30, 1e6), fc.integer({ min: 1, max: 3 }))
    .chain(([max, depth]) => {
      const row = fc.tuple(fc.nat(3), fc.nat(3), fc.noBias(fc.integer({ min: 1, max })));
      return fc.tuple(
        fc.array(row, { minLength: 2, maxLength: 30, size: "max" }),
        fc.constant(depth),
        fc.boolean(),
      );
    });
  const property = fc.property(tables, ([cells, depth, isSorted]) => {
    const rows = (
      isSorted ? cells.toSorted((p, q) => p[0] - q[0] || p[1] - q[1] || q[2] - p[2]) : cells
    ).map(([a, b, value], i) => ({ a: `A${a}`, b: `B${b}`, c: `Item ${i}`, value }));
    const { model } = tree(rows, depth > 1 ? { levels: KEYS.slice(-depth) } : { name: "c" });
    expect(model.root.value).toBe(rows.reduce((sum, { value }) => sum + value, 0));
  });
  fc.assert(property, { seed: 1, numRuns: +(process.env.RUNS ?? 3000) });
});
