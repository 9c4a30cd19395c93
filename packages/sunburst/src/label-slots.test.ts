import fc from "fast-check";
import { expect, test } from "vitest";
import { sectorSlots } from "./label-slots";
import { RADIANS, sectorContains } from "@ramify/core/internal";

const sectors = fc
  .record({
    startAngle: fc.integer({ min: -360, max: 360 }),
    arc: fc.integer({ min: 1, max: 360 }),
    innerRadius: fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 300 })),
    thickness: fc.integer({ min: 1, max: 200 }),
  })
  .map(({ thickness, ...rest }) => ({ ...rest, x: 7, y: 9, radius: rest.innerRadius + thickness }));

test("every slot lies inside its slice, and none is upside down unless asked", () => {
  const asked = fc.option(fc.integer({ min: -180, max: 180 }), { nil: undefined, freq: 2 });
  let checked = 0;
  const property = fc.property(sectors, asked, (sector, rotation) => {
    const slots = sectorSlots(sector, { fontSize: 12, rotation, isOpen: false, rtl: false });
    for (const { x, y, width, height, rotation: turn = 0 } of slots.filter(
      (slot) => slot.width > 0,
    )) {
      checked++;
      if (rotation === undefined) expect(Math.abs(turn)).toBeLessThanOrEqual(90);
      const [cos, sin] = [Math.cos(turn * RADIANS), Math.sin(turn * RADIANS)];
      const shares = [-0.499, -0.25, 0, 0.25, 0.499];
      const points = shares.flatMap((u) =>
        shares.map((v) => ({
          x: x + u * width * cos - v * height * sin,
          y: y + u * width * sin + v * height * cos,
        })),
      );
      expect(points.filter((point) => !sectorContains(sector, point))).toEqual([]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
  expect(checked).toBeGreaterThan(1000);
});
