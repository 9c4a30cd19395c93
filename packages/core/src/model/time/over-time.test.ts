import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { flow, table, tree } from "../../../test/read";
import { partsShown } from "../items/parts";
import { numberColors } from "../tree/tree-colors";

const RUNS = { seed: 41, numRuns: 150 };
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const name = fc.constantFrom("a", "b", "c");
const amount = fc.option(fc.integer({ min: -20, max: 60 }), { nil: undefined });
const rowsWith = (more) =>
  fc.array(fc.record({ x: name, y: name, z: name, kind: name, value: amount, ...more }), {
    minLength: 1,
    maxLength: 30,
    size: "max",
  });
const long = rowsWith({ year: fc.integer({ min: 2020, max: 2022 }) });
const settings = fc.record(
  {
    negativeValues: fc.constantFrom("omit", "absolute"),
    filter: fc.constant({ kind: ["a", "b"] }),
    colorBy: fc.constant("kind"),
    groupSmall: fc.constant({ keep: 1 }),
  },
  { requiredKeys: ["negativeValues"] },
);
const TREES = [{ levels: ["x", "y", "z"] }, { name: "x" }, { path: (row) => [row.x, row.y] }];
const FLOWS = [{ levels: ["x", "y", "z"] }, { fromName: "x", toName: "y" }];
const changes = (items) => items.map((item) => `${item.name}:${item.previous}→${item.value}`);

describe.each([
  ...TREES.map((roles) => [tree, "sketch", { ...roles, value: "value" }]),
  ...FLOWS.map((roles) => [flow, "links", { ...roles, value: "value" }]),
])("read as %o by %s with %j", (read, picture, roles) => {
  test("each period equals a chart of its rows alone, and the one before gives `previous`", () => {
    const property = fc.property(long, settings, (rows, options) => {
      const fields = { ...roles, period: "year" };
      rows[0].value ??= 1;
      const { history } = read(rows, fields, options).timing;
      const alone = (year) =>
        read(
          rows.filter((row) => row.year === year),
          { ...roles, value: (row) => row.value },
          options,
        );
      history.periods.names.forEach((period, i, names) => {
        const shown = read(rows, fields, { ...options, period, history });
        expect(shown[picture]).toBe(alone(period)[picture]);
        expect(shown.timing.comparison.earlier?.total).toBe(
          i ? alone(names[i - 1]).model.total : undefined,
        );
      });
    });
    fc.assert(property, RUNS);
  });

  test("changes add up at every level, with what is gone", () => {
    const tables = fc.oneof(
      long.map((rows) => [rows, { period: "year" }]),
      rowsWith({ old: amount }).map((rows) => [rows, { previous: "old" }]),
      rowsWith({ old: amount }).map((rows) => [rows, { period: ["old", "value"] }]),
    );
    const property = fc.property(tables, settings, ([rows, time], options) => {
      Object.assign(rows[0], { value: rows[0].value ?? 1, old: rows[0].old ?? 1 });
      const { model, timing } = read(rows, { ...roles, ...time }, options);
      const { earlier } = timing.comparison;
      if (!earlier) return;
      const drawn = (items) => sum(items.filter((each) => each.size).map((each) => each.previous));
      const gone = (item) => sum(item.gone.map((each) => each.previous));
      for (const item of model.everything) {
        expect(item.change).toBe((item.value ?? 0) - item.previous);
        expect(item.changePercent === undefined).toBe(!item.previous && !!item.change);
      }
      if (read === tree) {
        expect(model.root.previous).toBe(earlier.total);
        for (const item of model.everything.filter((each) => each.children.length))
          expect(drawn(item.children) + gone(item)).toBe(item.previous);
        return;
      }
      for (const node of model.nodes) {
        const was = earlier.match(node);
        const links = was ? [...new Set([...was.incoming, ...was.outgoing])] : [];
        expect(node.previous).toBe(was?.value ?? 0);
        expect(drawn([...new Set([...node.incoming, ...node.outgoing])]) + gone(node)).toBe(
          sum(links.map((link) => link.value ?? 0)),
        );
      }
    });
    fc.assert(property, RUNS);
  });
});

test("a group's previous is what GROUP BY gives, whatever is toggled off", () => {
  const property = fc.property(
    rowsWith({ old: fc.integer({ min: -9, max: 30 }) }),
    name,
    name,
    (rows, off, kind) => {
      const roles = { levels: ["x", "y"], value: (row) => row.value, previous: "old" };
      const { model, timing } = tree(rows, roles, { colorBy: "kind" });
      const { comparison } = timing;
      for (const item of model.items) item.isOff = item.level === 1 && item.name === off;
      comparison.copyToggles();
      const parts = partsShown(comparison.earlier, new Set([kind]));
      for (const item of model.root.children) {
        const own = rows.filter((row) => row.x === item.name);
        const shown = own.filter((row) => row.y !== off && row.kind !== kind);
        expect(item.previous).toBe(sum(own.map((row) => row.old)));
        expect(comparison.before(item, parts).value).toBe(sum(shown.map((row) => row.old)));
      }
    },
  );
  fc.assert(property, RUNS);
});

describe("an earlier column", () => {
  const BY = { previous: "old" };

  test("gives a new node no percent, and lists a gone one with its parent", () => {
    const rows = table(
      "g name value old",
      ["g", "up", 15, 10],
      ["g", "new", 5],
      ["g", "gone", null, 7],
      ["g", "loss", -15, -10],
    );
    const [group] = tree(rows, { ...BY, levels: ["g", "name"] }).model.root.children;
    expect(
      group.children.map(({ change, changePercent, isNew }) => [change, changePercent, isNew]),
    ).toEqual([
      [5, 50, false],
      [5, undefined, true],
      [-7, -100, false],
      [-5, -50, false],
    ]);
    expect(group).toMatchObject({
      previous: 7,
      gone: [{ id: "g/gone", name: "gone", previous: 7 }],
    });
  });

  test("is never taken by its name alone", () => {
    const [item] = tree([{ name: "a", value: 2, previous: 1, period: 1, change: 9 }]).model.items;
    expect([item.previous, item.change, item.placeholder("change")]).toEqual([
      undefined,
      undefined,
      9,
    ]);
  });

  test.each([{}, { id: "name", parent: "up" }])(
    "leaves out a total that only today's amounts prove, with %j",
    (roles) => {
      // The earlier total takes in an item that is no longer listed.
      const rows = table("name value old up", ["a", 31, 20], ["b", 12, 10], ["Total", 43, 37]);
      const { root } = tree(roles.id ? rows : rows.map(({ up: _, ...row }) => row), {
        ...BY,
        ...roles,
        ...(roles.id && { parent: () => "" }),
      }).model;
      expect([root.value, root.previous, root.gone]).toEqual([43, 30, []]);
    },
  );

  test("is read in the unit and with the decimal mark of the present one", () => {
    const sizes = tree(table("name value old", ["a", "1.5 GB", "900 MB"]), BY).model.root;
    expect(sizes.changePercent).toBeCloseTo(66.67, 1);
    const marks = tree(table("name value old", ["a", "1.234,5", "1.000"]), BY).model.root;
    expect(marks.previous).toBe(1000);
    expect(() => tree(table("name value old", ["a", "$5", "€4"]), BY)).toThrow(/mixes/);
  });

  test("is named in its faults, and in the error if no row has it", () => {
    const rows = table("name value old", ["a", 1, 1], ["b", 2, "soon"]);
    expect(tree(rows, BY).faults[0].message).toMatch(/^In "old": 1 row .* row 2, "b"/);
    expect(() => tree(rows, { previous: "Olde" })).toThrow(/dataFields.previous is "Olde"/);
  });

  test('compares "Other" by its present members', () => {
    const rows = table("name value old", ["a", 9, 1], ["b", 2, 8], ["c", 1, 3]);
    const { root } = tree(rows, BY, { groupSmall: { keep: 1 } }).model;
    expect(changes(root.children)).toEqual(["a:1→9", "Other:11→3"]);
  });

  test("follows each row where links are netted in one column only", () => {
    const rows = table("from to value old", ["a", "b", 5, 4], ["a", "b", 2, -1]);
    expect(changes(flow(rows, BY).model.links)).toEqual(["a → b:4→5", "a → b:-1→2"]);
    expect(changes(flow(rows, { value: "old", previous: "value" }).model.links)).toEqual([
      "a → b:7→3",
    ]);
  });

  test("that is empty counts no links", () => {
    const data = { nodes: ["a", "b"], links: table("from to value old", ["a", "b", 5, ""]) };
    expect(flow(data, BY).model.links[0]).toMatchObject({ previous: 0, isNew: true });
  });
});

describe("periods", () => {
  const BY = { period: "year" };
  const ROWS = table(
    "name year value",
    ["a", 2021, 5],
    ["a", 2019, 1],
    ["b", 2020, 2],
    ["a", 2020, 3],
    ["c", 2021, 7],
  );
  const namesOf = ({ timing }) => timing.history.periods.names;

  test("are in order, and the last is shown against the one before", () => {
    const shown = tree(ROWS, BY);
    expect(namesOf(shown)).toEqual([2019, 2020, 2021]);
    expect(shown.timing).toMatchObject({ period: 2021, comparePeriod: 2020 });
    expect(changes(shown.model.items)).toEqual(["a:3→5", "c:0→7"]);
    expect(changes(tree(ROWS, BY, { comparePeriod: "2019" }).model.items)).toEqual([
      "a:1→5",
      "c:0→7",
    ]);
    expect(changes(tree(ROWS, BY, { period: "2019" }).model.items)).toEqual(["a:undefined→1"]);
  });

  test("that the data lacks are reported", () => {
    const shown = tree(ROWS, BY, { period: 1999 });
    expect(shown.faults[0].message).toBe(
      'period is "1999", but the data has no such period, so the last is shown. It has: 2019, 2020, 2021.',
    );
    expect(tree(ROWS, BY, { comparePeriod: 1999 }).model.root.previous).toBeUndefined();
  });

  test("follow a filter, and do not take in their own total", () => {
    expect(namesOf(tree(ROWS, BY, { filter: { year: [2019, 2021] } }))).toEqual([2019, 2021]);
    expect(namesOf(tree([...ROWS, { name: "a", year: "Total", value: 9 }], BY))).toEqual([
      2019, 2020, 2021,
    ]);
  });

  test("each prove their own totals, and a message counts rows among all", () => {
    const rows = [
      ...ROWS,
      ...table("name year value", ["Total", 2020, 5], ["Total", 2021, 12], ["d", 2021, "x"]),
    ];
    const { model, faults } = tree(rows, BY);
    expect([model.total, model.root.previous]).toEqual([12, 5]);
    expect(faults.find(({ code }) => code === "not-a-number").message).toContain("row 8");
  });

  test("leave out a row that has none, unless it is filled down", () => {
    const rows = table(
      "name year value",
      ["a", 2020, 1],
      ["b", "", 2],
      ["a", 2021, 4],
      ["", 2022, 8],
    );
    expect(tree(rows, BY, { period: 2020 })).toMatchObject({ sketch: "a:1", codes: ["no-period"] });
    expect(tree(rows, BY, { period: 2020, fillDown: true }).sketch).toBe("a:1 b:2");
    expect(tree(rows, BY, { fillDown: true }).sketch).toBe("a:8");
  });

  test("may lack a column that others have", () => {
    const rows = [
      { a: "x", year: 1, value: 1 },
      { a: "x", b: "y", kind: "k", year: 2, value: 2 },
    ];
    const settings = { period: 1, filter: { kind: { except: ["z"] } } };
    expect(tree(rows, { ...BY, levels: ["a", "b"] }, settings)).toMatchObject({
      sketch: "x:1",
      codes: [],
    });
  });

  test("with no amounts are empty, and not counted", () => {
    expect(tree([...ROWS, { name: "a", year: 2022 }], BY).model.total).toBe(0);
  });

  test("split a nested tree at any level, and share the parents of a table of ids", () => {
    const nested = {
      name: "top",
      children: [
        { name: "g", children: ROWS },
        { name: "h", year: 2020, children: [{ name: "i", value: 4 }] },
      ],
    };
    expect(tree(nested, BY).sketch).toBe("top:12(g:12(a:5 c:7))");
    expect(tree(nested, BY, { period: 2020 }).sketch).toBe("top:9(g:5(b:2 a:3) h:4(i:4))");
    const listed = [{ name: "g", parent: "" }, ...ROWS.map((row) => ({ ...row, parent: "g" }))];
    expect(changes(tree(listed, BY).model.items)).toEqual(["g:5→12", "a:3→5", "c:0→7"]);
  });

  test("pair rows of one name by their other words, in any order", () => {
    const rows = table(
      "from to what year value",
      ["a", "b", "tea", 1, 1],
      ["a", "b", "rum", 1, 20],
      ["a", "b", "rum", 2, 30],
      ["a", "b", "tea", 2, 2],
    );
    expect(flow(rows, BY).model.links.map((link) => link.change)).toEqual([10, 1]);
    expect(tree(rows, { ...BY, name: "from" }).model.items.map((item) => item.change)).toEqual([
      10, 1,
    ]);
  });

  test.each(["rows", "value"])("keep one colour for each node, in the order of %s", (order) => {
    const colors = [2019, 2020, 2021].flatMap((period) => {
      const { model } = tree(ROWS, BY, { period });
      numberColors(model, undefined, order);
      return model.items.map((item) => `${item.name}${item.colorIndex}`);
    });
    expect([...new Set(colors)].sort()).toEqual(["a0", "b2", "c1"]);
  });

  test("divide further into panels, which share their colours and are compared each with itself", () => {
    const rows = table(
      "name land year value",
      ["a", "N", 1, 1],
      ["a", "N", 2, 2],
      ["b", "S", 2, 4],
      ["a", "S", 2, 8],
      ["a", "S", 1, 5],
    );
    const shown = tree(rows, { ...BY, panel: "land" }, { panel: 1 });
    numberColors(shown.model);
    expect(shown.timing.history.periods.panels).toEqual(["N", "S"]);
    expect(changes(shown.model.items)).toEqual(["b:0→4", "a:5→8"]);
    expect(shown.model.items.map((item) => item.colorIndex)).toEqual([1, 0]);
    expect(
      changes(tree(rows, { panel: "year" }, { panel: 1, filter: { land: "N" } }).model.items),
    ).toEqual(["a:undefined→2"]);
  });

  test("are split once: a step looks at no row of a period that it does not show", () => {
    const seen = new Set();
    const roles = { ...BY, value: (row) => (seen.add(row.year), row.value) };
    const { history } = tree(ROWS, roles).timing;
    seen.clear();
    tree(ROWS, roles, { history, period: 2020 });
    expect([...seen].sort()).toEqual([2019, 2020]);
  });
});
