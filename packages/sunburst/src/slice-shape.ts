import type { Shape } from "@ramify/core";
import {
  clamp,
  polar,
  RADIANS,
  sectorBounds,
  sectorContains,
  sectorOutline,
  separatorFor,
} from "@ramify/core/internal";
import { sectorSlots } from "./label-slots";
import type { Sector } from "./layout";

/** The centre is a caption, and not a share of anything. */
const CENTER = { fillOpacity: 0.14 };

export const sliceShape: Shape<Sector> = {
  outline: (sector) => sectorOutline(sector, sector.x, sector.y),
  bounds: sectorBounds,
  contains: sectorContains,
  area: ({ arc, innerRadius, radius }) => (arc * RADIANS * (radius ** 2 - innerRadius ** 2)) / 2,
  labelSlots: sectorSlots,

  pointAt(sector, { x, y }) {
    const { startAngle, arc, innerRadius, radius } = sector;
    return polar(sector, innerRadius + (radius - innerRadius) * y, startAngle + arc * x);
  },

  merge(first, second, isOutlined) {
    const touches = Math.abs(first.startAngle + first.arc - second.startAngle) < 1e-9;
    return touches && !isOutlined ? { ...first, arc: first.arc + second.arc } : undefined;
  },

  portion: (sector, share) => ({ ...sector, arc: sector.arc * share }),

  look({ depth, geometry }) {
    const { arc, innerRadius, radius } = geometry!;
    return depth ? separatorFor(Math.min(arc * RADIANS * radius, radius - innerRadius)) : CENTER;
  },
};

/** Where a zoom takes the slices of a wheel. It never pushes them out of it. */
export function reframeIn(wheel: Sector): NonNullable<Shape<Sector>["reframe"]> {
  const { startAngle: first, arc: span, radius: rim } = wheel;
  return (sector, from, to) => {
    const turn = (angle: number): number =>
      clamp(
        to.startAngle + ((angle - from.startAngle) * to.arc) / (from.arc || 1),
        first,
        first + span,
      );
    const shift = (radius: number): number => clamp(radius + to.radius - from.radius, 0, rim);
    const startAngle = turn(sector.startAngle);
    return {
      ...sector,
      startAngle,
      arc: turn(sector.startAngle + sector.arc) - startAngle,
      innerRadius: shift(sector.innerRadius),
      radius: shift(sector.radius),
    };
  };
}
