import { boxAround, type Box, type Point } from "./box";
import type { Sector } from "./outlines";

/** A sector around a point. */
export interface PlacedSector extends Sector, Point {}

export const RADIANS = Math.PI / 180;

/** The point at a distance from a sector's centre, in a direction. */
export function polar({ x, y }: Point, radius: number, degrees: number): Point {
  return {
    x: x + radius * Math.cos(degrees * RADIANS),
    y: y + radius * Math.sin(degrees * RADIANS),
  };
}

function spans({ startAngle, arc }: PlacedSector, degrees: number): boolean {
  return (((degrees - startAngle) % 360) + 360) % 360 <= arc;
}

export function sectorContains(sector: PlacedSector, point: Point): boolean {
  const [x, y] = [point.x - sector.x, point.y - sector.y];
  const distance = Math.hypot(x, y);
  return (
    distance >= sector.innerRadius &&
    distance <= sector.radius &&
    spans(sector, Math.atan2(y, x) / RADIANS)
  );
}

export function sectorBounds(sector: PlacedSector): Box {
  const { startAngle, arc, innerRadius, radius } = sector;
  const ends = [startAngle, startAngle + arc];
  const extremes = [0, 90, 180, 270].filter((angle) => spans(sector, angle));
  return boxAround([
    ...ends.map((angle) => polar(sector, innerRadius, angle)),
    ...[...ends, ...extremes].map((angle) => polar(sector, radius, angle)),
  ]);
}
