import type { Point } from "@ramify/core";
import { clamp } from "@ramify/core/internal";
import type { Route } from "../layout/route";
import { distanceToLoop, drawLoop, drawLoopMiddle, loopPoint } from "./loop";
import { type Frame, Pen } from "./pen";
import { type Curvature, drawRibbon, drawRibbonMiddle, isFarFrom, ribbonY } from "./ribbon";

/** The path data of a link's band, or of the middle `share` of it. */
export function bandPath(route: Route, curvature: Curvature, frame: Frame, share = 1): string {
  const pen = new Pen(frame);
  if (route.kind === "loop") drawLoop(pen, route, share);
  else drawRibbon(pen, route, curvature, share);
  return pen.path;
}

/** The path data of the line along the middle of a link. */
export function middlePath(route: Route, curvature: Curvature, frame: Frame): string {
  const pen = new Pen(frame);
  if (route.kind === "loop") drawLoopMiddle(pen, route);
  else drawRibbonMiddle(pen, route, curvature);
  return pen.path;
}

/** The point of a link's middle line at a fraction of its way, in flow space. */
export function pointAlong(route: Route, curvature: Curvature, fraction: number): Point {
  if (route.kind === "loop") return loopPoint(route, clamp(fraction, 0, 1));
  const [start, end] = [route.runs[0]!.x0, route.runs.at(-1)!.x1];
  const x = start + (end - start) * clamp(fraction, 0, 1);
  return { x, y: ribbonY(route, curvature, x) };
}

/** The rectangle round a band, in flow space. */
export function bandBounds(route: Route): { x0: number; x1: number; y0: number; y1: number } {
  const half = route.width / 2;
  const isLoop = route.kind === "loop";
  const ys = isLoop ? [route.from.y, route.to.y, route.trackY] : route.runs.map((run) => run.y);
  return {
    x0: isLoop ? route.to.legX - half : route.runs[0]!.x0,
    x1: isLoop ? route.from.legX + half : route.runs.at(-1)!.x1,
    y0: Math.min(...ys) - half,
    y1: Math.max(...ys) + half,
  };
}

/** How far from a link the pointer may be, so that a hairline can still be picked. */
const REACH = 2;

/**
 * The index of the link at a point in flow space, or -1. That is the topmost link that covers the
 * point, or failing that the nearest within reach. A link with no curvature is passed over.
 */
export function linkAt(
  routes: readonly (Route | undefined)[],
  curvatureOf: (link: number) => Curvature | undefined,
  point: Point,
): number {
  let [nearest, least] = [-1, REACH];
  for (let i = routes.length - 1; i >= 0 && least > 0; i--) {
    const route = routes[i];
    const curvature = route && mayReach(route, point) && curvatureOf(i);
    if (!curvature) continue;
    const distance = distanceTo(route, curvature, point);
    if (distance < least) [nearest, least] = [i, distance];
  }
  return nearest;
}

function mayReach(route: Route, { x, y }: Point): boolean {
  const margin = route.width / 2 + REACH;
  const near = (value: number, a: number, b: number): boolean =>
    value >= Math.min(a, b) - margin && value <= Math.max(a, b) + margin;
  if (route.kind === "loop") {
    const { from, to, trackY } = route;
    return (
      (near(x, from.x, from.legX) && near(y, from.y, trackY)) ||
      (near(x, to.x, to.legX) && near(y, to.y, trackY)) ||
      (near(x, to.x, from.x) && near(y, trackY, trackY))
    );
  }
  const { runs } = route;
  if (x < runs[0]!.x0) return false;
  const next = runs.findIndex((run, i) => i > 0 && run.x1 >= x);
  return next > 0 && near(y, runs[next - 1]!.y, runs[next]!.y);
}

/** Not positive inside the band. */
function distanceTo(route: Route, curvature: Curvature, point: Point): number {
  if (route.kind === "loop") return distanceToLoop(route, point) - route.width / 2;
  if (isFarFrom(route, curvature, point, REACH)) return Infinity;
  const { x, y } = point;
  const edge = y < ribbonY(route, curvature, x) ? -1 : 1;
  const edgeY = ribbonY(route, curvature, x, edge);
  const slope = (ribbonY(route, curvature, x + 0.5, edge) - edgeY) / 0.5;
  return ((y - edgeY) * edge) / Math.hypot(1, slope);
}
