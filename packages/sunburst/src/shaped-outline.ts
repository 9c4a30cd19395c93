import { pathRound } from "d3-path";
import { arc } from "d3-shape";
import type { Sector } from "./layout";
import { RADIANS } from "./sector";

/** Writes the outlines of slices with round corners, or with a gap of some degrees between neighbours. */
export function shapedOutline(cornerRadius: number, padAngle: number): (sector: Sector) => string {
  // d3 counts its angles from 12 o'clock.
  const trace = arc<Sector>()
    .startAngle((sector) => (sector.startAngle + 90) * RADIANS)
    .endAngle((sector) => (sector.startAngle + sector.arc + 90) * RADIANS)
    .outerRadius((sector) => sector.radius)
    .cornerRadius(cornerRadius)
    // A slice narrower than the gap would vanish.
    .padAngle((sector) => Math.min(padAngle, Math.abs(sector.arc) / 2) * RADIANS);

  return (sector) => {
    const { x, y } = sector;
    const path = pathRound(2);
    // d3 draws around the origin.
    const aroundCenter: Partial<CanvasPath> = {
      moveTo: (dx, dy) => path.moveTo(x + dx, y + dy),
      lineTo: (dx, dy) => path.lineTo(x + dx, y + dy),
      arc: (dx, dy, ...rest) => path.arc(x + dx, y + dy, ...rest),
      closePath: () => path.closePath(),
    };
    trace.context(aroundCenter as CanvasRenderingContext2D)(sector);
    return path.toString();
  };
}
