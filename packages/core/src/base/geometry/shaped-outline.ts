import { pathRound } from "d3-path";
import { arc } from "d3-shape";
import type { Point } from "./box";
import { RADIANS, type PlacedSector } from "./sector";

/** Writes the outlines of slices with round corners, or with a gap of some degrees between neighbours. */
export function shapedOutline(
  cornerRadius: number,
  padAngle: number,
): (sector: PlacedSector) => string {
  // d3 counts its angles from 12 o'clock.
  const trace = arc<PlacedSector>()
    .startAngle((sector) => (sector.startAngle + 90) * RADIANS)
    .endAngle((sector) => (sector.startAngle + sector.arc + 90) * RADIANS)
    .outerRadius((sector) => sector.radius)
    .cornerRadius(cornerRadius)
    // A slice narrower than the gap would vanish.
    .padAngle((sector) => Math.min(padAngle, Math.abs(sector.arc) / 2) * RADIANS);

  return (sector) => pathAround(sector, (context) => trace.context(context)(sector));
}

/** The path data of what a d3 generator draws around the origin, moved to a centre. */
export function pathAround(
  { x, y }: Point,
  draw: (context: CanvasRenderingContext2D) => void,
): string {
  const path = pathRound(2);
  const context: Partial<CanvasPath> = {
    moveTo: (dx, dy) => path.moveTo(x + dx, y + dy),
    lineTo: (dx, dy) => path.lineTo(x + dx, y + dy),
    quadraticCurveTo: (cx, cy, dx, dy) => path.quadraticCurveTo(x + cx, y + cy, x + dx, y + dy),
    arc: (dx, dy, ...rest) => path.arc(x + dx, y + dy, ...rest),
    closePath: () => path.closePath(),
  };
  draw(context as CanvasRenderingContext2D);
  return path.toString();
}
