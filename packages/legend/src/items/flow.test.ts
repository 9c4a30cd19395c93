import fc from "fast-check";
import { expect, test } from "vitest";
import { grid, wrapRows } from "./flow";

const runs = { seed: 6, numRuns: 100 };
const size = fc.record({
  width: fc.integer({ min: 1, max: 120 }),
  height: fc.integer({ min: 1, max: 40 }),
});

test("rows keep their order, stay within the width and never overlap", () => {
  const lean = fc.constantFrom(0, 0.5, 1);
  fc.assert(
    fc.property(fc.array(size), fc.integer({ min: 120, max: 500 }), lean, (sizes, most, lean) => {
      const flow = wrapRows(sizes, most, lean);
      expect(flow.width).toBeLessThanOrEqual(most);
      sizes.forEach((given, i) => {
        const [box, last] = [flow.boxOf(i), flow.boxOf(i - 1)];
        expect(box).toMatchObject(given);
        expect(box.x >= 0 && box.x + box.width <= flow.width).toBe(true);
        expect(box.y + box.height).toBeLessThanOrEqual(flow.height);
        if (last) expect(box.x >= last.x + last.width || box.y >= last.y + last.height).toBe(true);
      });
    }),
    runs,
  );
});

test("a grid is what wrapping gives for equal sizes", () => {
  const [count, pixels] = [fc.integer({ min: 1, max: 60 }), fc.nat(400)];
  fc.assert(
    fc.property(count, size, pixels, pixels, pixels, (count, cell, most, top, span) => {
      const [quick, plain] = [grid(count, cell, most), wrapRows(Array(count).fill(cell), most, 0)];
      expect([quick.width, quick.height]).toEqual([plain.width, plain.height]);
      expect(quick.boxOf(count - 1)).toEqual(plain.boxOf(count - 1));
      expect(quick.between(top, top + span + 1)).toEqual(plain.between(top, top + span + 1));
    }),
    runs,
  );
});
