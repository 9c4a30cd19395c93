import fc from "fast-check";
import { expect, test } from "vitest";
import { roundEnds } from "./round-ends";

test.each([
  [37, 912, false, [0, 1000]],
  [39.613, 82.603, false, [35, 85]],
  [-2.34, 0.3, false, [-2.5, 0.5]],
  [0.1, 0.7, false, [0.1, 0.7]],
  [277.55, 49_357, true, [200, 50_000]],
  [4.2, 4.2, false, [4.2, 4.2]],
])("%d to %d (logarithmic: %s) has the ends %j", (low, high, isLogarithmic, ends) => {
  expect(roundEnds(low, high, isLogarithmic)).toEqual(ends);
});

test("the ends hold the range, and add less than half to it", () => {
  const amount = fc.integer({ min: -1e9, max: 1e9 }).map((cents) => cents / 100);
  fc.assert(
    fc.property(amount, amount, (a, b) => {
      const [low, high] = [Math.min(a, b), Math.max(a, b)];
      const [start, end] = roundEnds(low, high);
      expect([start <= low, end >= high, end - start <= (high - low) * 1.5]).toEqual([
        true,
        true,
        true,
      ]);
    }),
    { seed: 1 },
  );
});
