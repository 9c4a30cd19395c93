import { circleSlots, type LabelRequest, type LabelSlot } from "@ramify/core";
import { lineHeights, polar, RADIANS, upright } from "@ramify/core/internal";
import type { Sector } from "./layout";

/** Pixels between a label's ends and the edge of its slice. */
const INSET = 3;

/** Slots along the radius and then around the ring, or else at the rotation that was asked for. */
export function sectorSlots(sector: Sector, { fontSize, rotation }: LabelRequest): LabelSlot[] {
  const { startAngle, arc, innerRadius, radius } = sector;
  if (!innerRadius && arc > 359.9) return circleSlots(sector, radius - INSET, fontSize, rotation);
  const heights = lineHeights(fontSize);
  if (rotation !== undefined) return heights.map((height) => turnedSlot(sector, height, rotation));
  const around = upright(startAngle + arc / 2 + 90);
  return [
    ...heights.map((height) => radialSlot(sector, height)),
    ...heights.map((height) => turnedSlot(sector, height, around)),
  ].filter((slot) => slot.width > 0);
}

/** Starts where the slice is wide enough for the height, and ends where its corners meet the rim. */
function radialSlot(sector: Sector, height: number): LabelSlot {
  const { startAngle, arc, innerRadius, radius } = sector;
  const direction = startAngle + arc / 2;
  const opening = Math.tan((Math.min(arc, 180) / 2) * RADIANS);
  const from = Math.max(innerRadius + INSET, height / 2 / opening);
  const to = Math.sqrt(Math.max(0, radius ** 2 - (height / 2) ** 2)) - INSET;
  const middle = polar(sector, (from + to) / 2, direction);
  return { ...middle, width: to - from, height, rotation: upright(direction) };
}

/** The widest rectangle of a height and rotation that fits around the middle of a slice. */
function turnedSlot(sector: Sector, height: number, rotation: number): LabelSlot {
  const { startAngle, arc, innerRadius, radius } = sector;
  const direction = startAngle + arc / 2;
  const distance = (innerRadius + radius) / 2;
  // In the label's own axes: where the wheel's centre is, and how the slice's sides run.
  const turn = (direction - rotation) * RADIANS;
  const along = Math.abs(Math.cos(turn)) * distance;
  const across = Math.abs(Math.sin(turn)) * distance;
  const half = (Math.min(arc, 180) / 2) * RADIANS;
  const bySide = (side: number): number =>
    (distance * Math.sin(half) - (height / 2) * Math.abs(Math.cos(side))) /
    Math.abs(Math.sin(side));
  const reach = (circle: number, offset: number): number =>
    Math.sqrt(Math.max(0, circle ** 2 - offset ** 2));
  const clearance = Math.max(0, across - height / 2);

  const halfWidth = Math.min(
    bySide(turn - half),
    bySide(turn + half),
    reach(radius, across + height / 2) - along,
    clearance >= innerRadius ? Infinity : along - reach(innerRadius, clearance),
  );
  return {
    ...polar(sector, distance, direction),
    width: 2 * (halfWidth - INSET),
    height,
    rotation,
  };
}
