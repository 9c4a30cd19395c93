import fc from "fast-check";
import { expect, test } from "vitest";
import { tree, treemap } from "../test/tiles";
import { StableTiling } from "./stable";
import { TILINGS } from "./tilings";

function cut(memory: StableTiling, tiling, values: number[], parentId = "p") {
  const children = values.map((value, key) => ({ value, data: { key } }));
  const parent = { value: values.reduce((a, b) => a + b), depth: 0, children };
  memory.begin().for(parentId, tiling)(parent, 0, 0, 400, 300);
  return children;
}

const before = (a, b) => [a.x1 <= b.x0 + 1e-6, a.y1 <= b.y0 + 1e-6];

test.each(Object.keys(TILINGS))("moves the cuts of %s to any new values, and back", (name) => {
  const value = fc.integer({ min: 1, max: 1000 });
  const property = fc.property(fc.array(fc.tuple(value, value), { minLength: 1 }), (pairs) => {
    const memory = new StableTiling();
    const [first, second, again] = [0, 1, 0].map((side) =>
      cut(
        memory,
        TILINGS[name],
        pairs.map((pair) => pair[side]),
      ),
    );
    const total = second.reduce((sum, cell) => sum + cell.value, 0);
    second.forEach((cell, i) => {
      expect((cell.x1 - cell.x0) * (cell.y1 - cell.y0)).toBeCloseTo((120000 * cell.value) / total);
      for (const edge of ["x0", "y0", "x1", "y1"])
        expect(again[i][edge]).toBeCloseTo(first[i][edge]);
      // Some cut that parted two tiles still parts them, the same way round.
      const keepsSide = (j) =>
        before(first[j], first[i]).some((was, axis) => was && before(second[j], cell)[axis]);
      expect([...Array(i).keys()].every(keepsSide)).toBe(true);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("forgets a parent that has left the data", () => {
  const memory = new StableTiling();
  cut(memory, TILINGS.dice, [1, 1]);
  cut(memory, TILINGS.dice, [1], "other");
  expect(cut(memory, TILINGS.slice, [1, 1])[0]).toMatchObject({ x1: 400, y1: 150 });
});

test.each([
  [true, 0],
  [undefined, 360],
])("with stable %s, a tile that shrinks is at %d", async (stable, x) => {
  const { box, change } = await treemap({
    stable,
    layoutAlgorithm: "dice",
    data: tree({ a: 9, b: 1 }),
  });
  await change({ data: tree({ b: 9, a: 1 }) });
  expect(box("a")).toEqual([x, 0, 40, 300]);
});

test.each(["p", ""])("reshuffles only the parent that gains a child, here %j", async (p) => {
  const data = tree({ [p]: { a: 3, b: 2 }, q: { c: 3, d: 1 } });
  const { box, change } = await treemap({ stable: true, layoutAlgorithm: "dice", data });
  await change({ data: tree({ [p]: { a: 1, b: 2, e: 3 }, q: { c: 4, d: 10 } }) });
  const lefts = [`${p}/e`, `${p}/b`, `${p}/a`, "q/c", "q/d"].map((path) => box(path)[0]);
  expect(lefts).toEqual([0, 60, 100, 120, 200]);
});
