import fc from "fast-check";
import { expect, test } from "vitest";
import { tree, treemap } from "../test/tiles";
import { StableTiling } from "./stable";
import { TILINGS } from "./tilings";

function cut(memory: StableTiling, tiling, values: number[], parentId = "p") {
  const children = values
    .map((value, key) => ({ value, data: { key } }))
    .filter(({ value }) => value);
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

test("keeps tiles on their sides of each other, and their areas true, as a few come and go", () => {
  const values = fc.array(fc.integer({ min: 50, max: 200 }), { minLength: 8, maxLength: 30 });
  const property = fc.property(values, fc.nat(7), fc.nat(7), (all, comes, goes) => {
    const memory = new StableTiling();
    const [first, second] = [comes, goes].map((absent) =>
      cut(memory, TILINGS.squarify, all.with(absent, 0)),
    );
    const total = second.reduce((sum, cell) => sum + cell.value, 0);
    for (const cell of second) {
      expect((cell.x1 - cell.x0) * (cell.y1 - cell.y0)).toBeCloseTo((120000 * cell.value) / total);
      expect(
        second.every(
          (other) =>
            other === cell || [...before(cell, other), ...before(other, cell)].includes(true),
        ),
      ).toBe(true);
    }
    const stayed = (cells) => cells.filter(({ data }) => data.key !== comes && data.key !== goes);
    const [was, is] = [stayed(first), stayed(second)];
    const keepsSide = (i, j) =>
      [
        [i, j],
        [j, i],
      ].some(([a, b]) =>
        before(was[a], was[b]).some((side, axis) => side && before(is[a], is[b])[axis]),
      );
    const moved = was.filter(
      (_, i) => was.filter((_, j) => i !== j && !keepsSide(i, j)).length > 1,
    );
    // Only a tile that was left as a sliver may move.
    expect(moved.length).toBeLessThanOrEqual(1);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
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

test.each(["p", ""])("lets a new child in beside its neighbour in size, here of %j", async (p) => {
  const data = tree({ [p]: { a: 3, b: 2 }, q: { c: 3, d: 1 } });
  const { box, change } = await treemap({ stable: true, layoutAlgorithm: "dice", data });
  await change({ data: tree({ [p]: { a: 1, b: 2, e: 3 }, q: { c: 4, d: 10 } }) });
  const lefts = [`${p}/a`, `${p}/e`, `${p}/b`, "q/c", "q/d"].map((path) => box(path)[0]);
  expect(lefts).toEqual([0, 20, 80, 120, 200]);
});
