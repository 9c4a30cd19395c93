import type { Point } from "@ramify/core";
import { clamp } from "@ramify/core/internal";
import type { RibbonRoute, Run } from "../layout/route";
import { bendsY, drawBends } from "./bends";
import type { Pen } from "./pen";

export interface Curvature {
  /** From 0 to 1, where bends are straight segments. */
  tension: number;
  /** The part of the way that runs straight out of a node, and straight into the next. */
  controlPointDistance: number;
}

export const USUAL_CURVATURE: Curvature = { tension: 0.8, controlPointDistance: 0.2 };

/**
 * A point where a ribbon starts or stops bending. Each edge of a ribbon is its middle line moved
 * across the flow, so the two can never meet; but that alone would pinch a steep ribbon. So each
 * edge is also moved along the flow, by `skew` at full width, which keeps the thickness true.
 */
interface Station extends Point {
  skew: number;
}

/** Up to this slope, and this drop within the column, a long link does not level out in its lane. */
const GLIDE_SLOPE = 0.6;
const GLIDE_DROP = 8;

const handleOf = ({ tension }: Curvature): number => Math.sqrt(1 - clamp(tension, 0, 1));

const slope = (a: Run, b: Run): number => Math.abs(b.y - a.y) / (b.x0 - a.x1);

/** Whether a long link passes through a column without levelling out. */
export function glides(runs: readonly Run[], i: number): boolean {
  if (!i || i === runs.length - 1) return false;
  const run = runs[i]!;
  const steeper = Math.max(slope(runs[i - 1]!, run), slope(run, runs[i + 1]!));
  return steeper < GLIDE_SLOPE && steeper * (run.x1 - run.x0) < GLIDE_DROP;
}

/** How far a ribbon runs straight out of a run, and straight into the next. */
const leadOf = (from: Run, to: Run, { controlPointDistance }: Curvature): number =>
  (to.x0 - from.x1) * clamp(controlPointDistance, 0, 0.5);

export const bendLength = (from: Run, to: Run, curvature: Curvature): number =>
  Math.max(0, to.x0 - from.x1 - 2 * leadOf(from, to, curvature));

/** The skew that keeps a ribbon's thickness true between two runs. */
export function skewOf(from: Run, to: Run, width: number, curvature: Curvature): number {
  const length = bendLength(from, to, curvature);
  const steepest = Math.atan2(to.y - from.y, length * (1 - handleOf(curvature)));
  // A ribbon as wide as its bend is long reads by its ends, and skew would only cover neighbours.
  const slimness = length && clamp(2 - (2 * width) / length, 0, 1);
  return (-width / 2) * Math.tan(steepest / 2) * slimness;
}

function stationsOf({ runs, width }: RibbonRoute, curvature: Curvature): Station[] {
  const stations = [{ x: runs[0]!.x0, y: runs[0]!.y, skew: 0 }];
  for (let i = 1; i < runs.length; i++) {
    const from = runs[i - 1]!;
    const to = runs[i]!;
    const lead = leadOf(from, to, curvature);
    const skew = to.skew ?? skewOf(from, to, width, curvature);
    if (!glides(runs, i - 1))
      stations.push(stationAt(from.x1 + lead, from.y, to.slideFrom ?? 0, skew, lead));
    stations.push(
      glides(runs, i)
        ? { x: (to.x0 + to.x1) / 2, y: to.y, skew: 0 }
        : stationAt(to.x0 - lead, to.y, to.slideTo ?? 0, skew, lead),
    );
  }
  const last = runs.at(-1)!;
  stations.push({ x: last.x1, y: last.y, skew: 0 });
  return stations;
}

/** Neither edge moves further than the straight piece beside it is long. */
function stationAt(x: number, y: number, slide: number, skew: number, lead: number): Station {
  const upper = clamp(slide - skew, -lead, lead);
  const lower = clamp(slide + skew, -lead, lead);
  return { x: x + (upper + lower) / 2, y, skew: (lower - upper) / 2 };
}

/** The points of a ribbon's upper edge (-1), middle line (0), lower edge (1), or a line between. */
const edgeOf = (stations: readonly Station[], width: number, edge: number): Point[] =>
  stations.map(({ x, y, skew }) => ({ x: x + skew * edge, y: y + (width / 2) * edge }));

/** Draws the outline of a ribbon, or of the middle `share` of it. */
export function drawRibbon(pen: Pen, route: RibbonRoute, curvature: Curvature, share = 1): void {
  const stations = stationsOf(route, curvature);
  const upper = edgeOf(stations, route.width, -share);
  const lower = edgeOf(stations, route.width, share).reverse();
  pen.moveTo(upper[0]!.x, upper[0]!.y);
  drawBends(pen, upper, handleOf(curvature));
  pen.lineTo(lower[0]!.x, lower[0]!.y);
  drawBends(pen, lower, handleOf(curvature));
  pen.closePath();
}

export function drawRibbonMiddle(pen: Pen, route: RibbonRoute, curvature: Curvature): void {
  const stations = stationsOf(route, curvature);
  pen.moveTo(stations[0]!.x, stations[0]!.y);
  drawBends(pen, stations, handleOf(curvature));
}

/** The y of one of a ribbon's edges at some x. */
export function ribbonY(route: RibbonRoute, curvature: Curvature, x: number, edge = 0): number {
  return bendsY(edgeOf(stationsOf(route, curvature), route.width, edge), handleOf(curvature), x);
}

/**
 * Whether a point is surely further than some pixels from a ribbon of one plain bend. It costs a small part of
 * `ribbonY`, and so thins out the thousands of ribbons whose boxes hold the pointer.
 */
export function isFarFrom(
  { runs, width }: RibbonRoute,
  curvature: Curvature,
  { x, y }: Point,
  reach: number,
): boolean {
  const [from, to] = runs as [Run, Run];
  if (runs.length > 2 || to.skew !== undefined || from.y === to.y) return false;
  const [handle, length] = [handleOf(curvature), bendLength(from, to, curvature)];
  const start = from.x1 + leadOf(from, to, curvature);
  const margin = width + reach;
  /** Where the middle line is at some height. Its height is a smoothstep of its parameter, which has an inverse. */
  const xAt = (height: number): number => {
    const share = (height - from.y) / (to.y - from.y);
    if (share <= 0 || share >= 1) return share <= 0 ? -Infinity : Infinity;
    const t = 0.5 - Math.sin(Math.asin(1 - 2 * share) / 3);
    return start + length * (share + 3 * handle * t * (1 - t) * (1 - 2 * t));
  };
  const [a, b] = [xAt(y - margin), xAt(y + margin)];
  return x < Math.min(a, b) - margin || x > Math.max(a, b) + margin;
}
