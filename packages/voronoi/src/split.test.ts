import { polygonContains } from "d3-polygon";
import fc from "fast-check";
import { expect, test } from "vitest";
import { outlineOf } from "./frame";
import { areaOf, blend, centroidOf, clip } from "./polygon";
import { split } from "./split";

const frames = fc.constantFrom(
  "rectangle",
  "circle",
  [
    [0, 1],
    [1, 0],
    [2, 1],
  ],
  [
    [0, 0],
    [30, 1],
    [29, 3],
    [0, 1],
  ],
);
const outline = frames.map((frame) => outlineOf(frame, { x: 0, y: 0, width: 800, height: 500 }));
const list = (value) => fc.array(value, { minLength: 1, maxLength: 60, size: "max" });
const values = fc.oneof(
  list(fc.integer({ min: 1, max: 100 })),
  list(fc.constant(1)),
  list(fc.integer({ min: 0, max: 6 }).map((power) => 10 ** power)),
  fc.constantFrom([1], [1e6, 1], [1, 1e6, 1]),
);
const partsOf = (all) => all.map((value, i) => ({ key: `${i}`, value }));
const OPTIONS = { seed: 1, maxIterations: 100 };

function overlap(a, b) {
  const inside = b.reduce((rest, [x, y], i) => {
    const [px, py] = b.at(i - 1);
    return clip(rest, [y - py, px - x], x * (y - py) + y * (px - x));
  }, a);
  return areaOf(inside);
}

function expectTiling({ outline, parts, cells }) {
  const [area, total] = [areaOf(outline), parts.reduce((sum, { value }) => sum + value, 0)];
  expect(cells.reduce((sum, cell) => sum + areaOf(cell), 0) / area).toBeCloseTo(1, 6);
  const faults = cells.filter(
    (cell, i) =>
      Math.abs(areaOf(cell) / area - parts[i].value / total) > 0.003 ||
      !polygonContains(outline, centroidOf(cell)) ||
      cells.slice(0, i).some((other) => overlap(cell, other) > 1e-3),
  );
  expect(faults).toEqual([]);
}

test("cells tile their outline with no overlap, each within 0.3 points of its share", () =>
  fc.assert(
    fc.property(outline, values, fc.nat(), (whole, all, seed) =>
      expectTiling(split(whole, partsOf(all), { ...OPTIONS, seed })),
    ),
    { seed: 21, numRuns: 150 },
  ));

test("so do they when they start from the cells of other values and another outline", () =>
  fc.assert(
    fc.property(outline, outline, values, values, (first, second, old, all) =>
      expectTiling(
        split(second, partsOf(all), { ...OPTIONS, before: split(first, partsOf(old), OPTIONS) }),
      ),
    ),
    { seed: 21, numRuns: 100 },
  ));

test("the way between two convex polygons starts and ends exactly", () =>
  fc.assert(
    fc.property(outline, outline, (from, to) => {
      for (const [progress, end] of [
        [0, from],
        [1, to],
      ])
        expect(overlap(blend(from, to, progress), end) / areaOf(end)).toBeCloseTo(1, 6);
      expect(areaOf(blend(from, to, 0.5))).toBeGreaterThan(
        Math.min(areaOf(from), areaOf(to)) - 1e-6,
      );
    }),
    { seed: 21, numRuns: 20 },
  ));
