import { DENSITY } from "./forces";
import { coverage, type Body, type Point, type Size } from "./graph";

/** Maps the simulation's space onto the plot: a body at the origin is drawn at `x`, `y`. */
export interface View extends Point {
  scale: number;
}

/** A centred view that leaves the bodies room, wherever they go. */
export function roomyView(bodies: readonly Body[], plot: Size): View {
  const largest = bodies.reduce((most, { radius }) => Math.max(most, radius), 0);
  const scale = Math.min(
    1,
    Math.sqrt(DENSITY.crowded / coverage(bodies, plot)),
    Math.min(plot.width, plot.height) / (2 * largest),
  );
  return { x: plot.width / 2, y: plot.height / 2, scale };
}

/** The view that centres the bodies in the plot, scaled down only if they would not fit. */
export function fittedView(bodies: readonly Body[], plot: Size): View {
  if (bodies.length === 0) return roomyView(bodies, plot);
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, radius } of bodies) {
    left = Math.min(left, x - radius);
    top = Math.min(top, y - radius);
    right = Math.max(right, x + radius);
    bottom = Math.max(bottom, y + radius);
  }
  const scale = Math.min(1, plot.width / (right - left), plot.height / (bottom - top));
  return {
    x: (plot.width - (left + right) * scale) / 2,
    y: (plot.height - (top + bottom) * scale) / 2,
    scale,
  };
}

export function blendViews(from: View, to: View, share: number): View {
  const blend = (key: keyof View) => from[key] * (1 - share) + to[key] * share;
  return { x: blend("x"), y: blend("y"), scale: blend("scale") };
}

export function toPlot({ x, y }: Point, view: View): Point {
  return { x: view.x + x * view.scale, y: view.y + y * view.scale };
}

export function fromPlot({ x, y }: Point, view: View): Point {
  return { x: (x - view.x) / view.scale, y: (y - view.y) / view.scale };
}

/** Moves each body that crosses an edge of the plot back inside. */
export function confine(bodies: readonly Body[], plot: Size, view: View): void {
  const low = fromPlot({ x: 0, y: 0 }, view);
  const high = fromPlot({ x: plot.width, y: plot.height }, view);
  for (const body of bodies) {
    body.x = Math.max(low.x + body.radius, Math.min(high.x - body.radius, body.x));
    body.y = Math.max(low.y + body.radius, Math.min(high.y - body.radius, body.y));
  }
}
