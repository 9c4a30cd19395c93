import fc from "fast-check";
import { expect, it } from "vitest";
import { Skyline } from "./skyline";

it("stacks things as a plain array of heights does", () => {
  const check = (size, pieces) => {
    const skyline = new Skyline(size);
    const heights = new Array(size).fill(0);
    for (const [a, b, thickness] of pieces) {
      const [first, last] = [a % size, b % size].sort((x, y) => x - y);
      const base = Math.max(...heights.slice(first, last + 1));
      heights.fill(base + thickness, first, last + 1);
      expect(skyline.stack(first, last, thickness)).toBe(base);
    }
    expect(heights.map((_, i) => skyline.height(i))).toEqual(heights);
  };
  const pieces = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(9)));
  fc.assert(fc.property(fc.integer({ min: 1, max: 20 }), pieces, check), { seed: 4 });
});
