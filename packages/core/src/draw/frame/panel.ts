import type { Color } from "../../base/color/color";
import { readableOn } from "../../base/color/contrast";
import { clamp, type Box, type Point, type Size } from "../../base/geometry/box";

/** The radius of a panel's corners. */
export const PANEL_RADIUS = 4;

/** The quiet look of a control or a tooltip: the page's colour, inside a hairline. */
export function panelColors(surface: Color, shade = 0): { fill: Color; stroke: Color } {
  const ink = readableOn(surface);
  return { fill: surface.mix(ink, shade), stroke: surface.mix(ink, 0.25) };
}

/** Pixels between the pointer and the tooltip, and between that and the edge of what is visible. */
const [GAP, INSET] = [14, 2];

export function tooltipRoom({ width, height }: Box): Size {
  return { width: width - 2 * INSET, height: height - 2 * INSET };
}

/** Where a tooltip's corner goes: below a point and to its right, where there is room. */
export function besidePoint(point: Point, size: Size, bounds: Box): Point {
  const along = (at: "x" | "y", axis: keyof Size): number =>
    point[at] + GAP + size[axis] > bounds[at] + bounds[axis] - INSET
      ? point[at] - GAP - size[axis]
      : point[at] + GAP;
  return { x: along("x", "width"), y: along("y", "height") };
}

/** The nearest corner at which a tooltip lies whole inside some bounds. */
export function insideOf(bounds: Box, corner: Point, size: Size): Point {
  const along = (at: "x" | "y", axis: keyof Size): number =>
    Math.round(
      clamp(corner[at], bounds[at] + INSET, bounds[at] + bounds[axis] - INSET - size[axis]),
    );
  return { x: along("x", "width"), y: along("y", "height") };
}
