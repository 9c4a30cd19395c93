import fc from "fast-check";
import { expect, test } from "vitest";
import { overlapOf, placeNote } from "./place-note";

const area = { x: 10, y: 20, width: 400, height: 300 };
const outlineOf = ({ x, y, width, height }) => [
  { x, y },
  { x: x + width, y },
  { x: x + width, y: y + height },
  { x, y: y + height },
];
const box = fc.record({
  x: fc.integer({ min: 10, max: 340 }),
  y: fc.integer({ min: 20, max: 270 }),
  width: fc.integer({ min: 2, max: 70 }),
  height: fc.integer({ min: 2, max: 50 }),
});

test("a note stays in the plot, covers no label, and its leader ends on its target", () => {
  let placed = 0;
  fc.assert(
    fc.property(box, fc.array(box, { maxLength: 25 }), (target, taken) => {
      const place = placeNote({ area, taken, shapes: [], target: outlineOf(target) }, [
        { width: 120, height: 40 },
      ]);
      if (!place) return;
      placed++;
      expect(overlapOf(place.box, area)).toBe(120 * 40);
      expect(taken.filter((label) => overlapOf(label, place.box))).toEqual([]);
      const dot = { x: place.to.x - 0.1, y: place.to.y - 0.1, width: 0.2, height: 0.2 };
      expect(overlapOf(dot, target)).toBeGreaterThan(0);
    }),
    { seed: 1, numRuns: 60 },
  );
  expect(placed).toBeGreaterThan(50);
});

test("a note takes empty room before it hides a shape, and no place where all is taken", () => {
  const target = { x: 180, y: 150, width: 30, height: 30 };
  const shapes = [{ ...area, width: 220 }];
  const sizes = [{ width: 100, height: 30 }];
  expect(
    placeNote({ area, taken: [], shapes, target: outlineOf(target) }, sizes).box.x,
  ).toBeGreaterThan(220);
  expect(
    placeNote({ area, taken: [area], shapes, target: outlineOf(target) }, sizes),
  ).toBeUndefined();
});
