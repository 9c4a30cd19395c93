import fc from "fast-check";
import { expect, it } from "vitest";
import { radiusScale } from "./radii";

it("grows the area evenly from the smallest value to the largest", () => {
  const radius = radiusScale([5, 15, 25], 10, 70, "area");
  expect([5, 25].map(radius)).toEqual([10, 70]);
  expect(radius(15)).toBeCloseTo(50);
});

it("grows the radius evenly on the linear scale", () => {
  expect(radiusScale([5, 15, 25], 10, 70, "linear")(15)).toBe(40);
});

it("gives equal values the smallest radius", () => {
  expect(radiusScale([4, 4], 10, 70, "area")(4)).toBe(10);
});

it("keeps order and limits for any finite values", () => {
  const values = fc.array(fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }));
  fc.assert(
    fc.property(values, fc.constantFrom("area", "linear"), (list, scale) => {
      const radii = list.toSorted((a, b) => a - b).map(radiusScale(list, 3, 40, scale));
      radii.forEach((radius, i) => {
        expect(radius).toBeGreaterThanOrEqual((radii[i - 1] ?? 3) - 1e-9);
        expect(radius).toBeLessThanOrEqual(40 + 1e-9);
      });
    }),
    { seed: 1 },
  );
});
