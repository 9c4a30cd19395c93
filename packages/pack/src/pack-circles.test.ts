import fc from "fast-check";
import { expect, test } from "vitest";
import { packCircles } from "./pack-circles";

const circlesOf = (radii) => radii.map((r) => ({ x: NaN, y: NaN, r }));

test("places every circle clear of the others, in the middle and in the rings", () => {
  const radii = fc.array(fc.double({ min: 0.1, max: 1000, noNaN: true }), {
    maxLength: 120,
    size: "max",
  });
  fc.assert(
    fc.property(radii, fc.integer({ min: 1, max: 40 }), (radii, mostNestled) => {
      const circles = circlesOf(radii);
      packCircles(circles, mostNestled);
      const clashes = circles.filter((a, i) =>
        circles.slice(i + 1).some((b) => !(Math.hypot(a.x - b.x, a.y - b.y) > a.r + b.r - 1e-3)),
      );
      expect(clashes).toEqual([]);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("fills three quarters of the room that a crowd takes", () => {
  const circles = circlesOf(Array.from({ length: 30_000 }, (_, i) => 1 + (i % 97) / 10));
  packCircles(circles);
  const reach = circles.reduce((most, { x, y, r }) => Math.max(most, Math.hypot(x, y) + r), 0);
  expect(circles.reduce((sum, { r }) => sum + r * r, 0) / reach ** 2).toBeGreaterThan(0.75);
});
