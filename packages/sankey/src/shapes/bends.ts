import type { Point } from "@ramify/core";
import type { Pen } from "./pen";

/** The four control points of a cubic Bézier. */
type Bend = [Point, Point, Point, Point];

const secant = (a: Point | undefined, b: Point | undefined): number =>
  a && b && a.x !== b.x ? (b.y - a.y) / (b.x - a.x) : 0;

const gentler = (a: number, b: number): number =>
  a * b > 0 ? (Math.abs(b) < Math.abs(a) ? b : a) : 0;

/**
 * The piece of a curve that ends at `points[i]`. The curve passes each point at the gentler of the
 * slopes on its two sides, and level at a crest or an end, so it never overshoots. `handle` is the
 * length of the Bézier handles, as a part of the piece's length.
 */
function bendTo(points: readonly Point[], i: number, handle: number): Bend {
  const from = points[i - 1]!;
  const to = points[i]!;
  const reach = (to.x - from.x) * handle;
  const own = secant(from, to);
  return [
    from,
    { x: from.x + reach, y: from.y + reach * gentler(own, secant(points[i - 2], from)) },
    { x: to.x - reach, y: to.y - reach * gentler(own, secant(to, points[i + 1])) },
    to,
  ];
}

/** Takes a pen from the first point through the rest, like d3's `curveMonotoneX` with any handles. */
export function drawBends(pen: Pen, points: readonly Point[], handle: number): void {
  for (let i = 1; i < points.length; i++) {
    const { x, y } = points[i]!;
    if (handle === 0 || y === points[i - 1]!.y) pen.lineTo(x, y);
    else {
      const { 1: a, 2: b } = bendTo(points, i, handle);
      pen.bezierCurveTo(a.x, a.y, b.x, b.y, x, y);
    }
  }
}

/** The y of that curve at some x. Beyond its ends, it is level. */
export function bendsY(points: readonly Point[], handle: number, x: number): number {
  const next = points.findIndex((point) => point.x > x);
  if (next <= 0) return points.at(next)!.y;
  const [a, b, c, d] = bendTo(points, next, handle);
  const at = (key: "x" | "y", t: number): number =>
    (1 - t) ** 3 * a[key] + 3 * (1 - t) * t * ((1 - t) * b[key] + t * c[key]) + t ** 3 * d[key];

  // A bend's x grows with its parameter, so bisection finds the parameter.
  let t = 0.5;
  for (let step = 0.25; step > 1e-7; step /= 2) t += at("x", t) < x ? step : -step;
  return at("y", t);
}
