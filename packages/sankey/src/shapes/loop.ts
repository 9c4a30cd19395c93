import type { Point } from "@ramify/core";
import { sum } from "../layout/graph";
import type { Leg, LoopRoute } from "../layout/route";
import type { Pen } from "./pen";

/** The handle length with which a cubic Bézier best follows a quarter circle. */
const KAPPA = 0.5523;

/** A quarter turn: from `start`, round the corner of its square, to `end`. */
type Turn = [start: Point, corner: Point, end: Point];

/**
 * The four turns of the line that runs `offset` outside a loop's middle line. All such lines turn
 * about the same centres, so a loop has the same thickness all the way.
 */
function turnsOf({ from, to, trackY }: LoopRoute, offset: number): Turn[] {
  const side = trackY < from.y ? -1 : 1;
  const turns = ({ x, y, legX }: Leg, outwards: number): Turn[] => {
    const middleRadius = Math.min(Math.abs(legX - x), Math.abs(trackY - y) / 2);
    const radius = Math.max(0, middleRadius + offset);
    const leg = legX + outwards * offset;
    const [near, far] = [y - side * offset, trackY + side * offset];
    const inner = leg - outwards * radius;
    // prettier-ignore
    return [
      [{ x: inner, y: near }, { x: leg, y: near }, { x: leg, y: near + side * radius }],
      [{ x: leg, y: far - side * radius }, { x: leg, y: far }, { x: inner, y: far }],
    ];
  };
  const end = ({ x, y }: Leg): Turn => {
    const point = { x, y: y - side * offset };
    return [point, point, point];
  };
  return [end(from), ...turns(from, 1), ...backwards(turns(to, -1)), end(to)];
}

const backwards = (turns: Turn[]): Turn[] => turns.map(([a, b, c]): Turn => [c, b, a]).reverse();

function drawTurns(pen: Pen, turns: Turn[]): void {
  turns.forEach(([start, corner, end], i) => {
    pen[i ? "lineTo" : "moveTo"](start.x, start.y);
    if (start === end) return;
    const [a, b] = [between(start, corner, KAPPA), between(end, corner, KAPPA)];
    pen.bezierCurveTo(a.x, a.y, b.x, b.y, end.x, end.y);
  });
}

/** Draws the outline of a loop, or of the middle `share` of it. */
export function drawLoop(pen: Pen, route: LoopRoute, share = 1): void {
  // Every outline winds clockwise, so those that are joined in one path never cancel each other.
  const half = ((route.trackY < route.from.y ? -route.width : route.width) * share) / 2;
  drawTurns(pen, [...turnsOf(route, half), ...backwards(turnsOf(route, -half))]);
  pen.closePath();
}

export function drawLoopMiddle(pen: Pen, route: LoopRoute): void {
  drawTurns(pen, turnsOf(route, 0));
}

/** The middle line as short straight segments. */
function segmentsOf(route: LoopRoute): [Point, Point][] {
  const points = turnsOf(route, 0).flatMap(([start, corner, end]) =>
    Array.from({ length: 9 }, (_, i) => {
      const [sin, cos] = [Math.sin((i * Math.PI) / 16), Math.cos((i * Math.PI) / 16)];
      const along = (key: "x" | "y"): number =>
        start[key] + (corner[key] - start[key]) * sin + (end[key] - corner[key]) * (1 - cos);
      return { x: along("x"), y: along("y") };
    }),
  );
  return points.slice(1).map((point, i) => [points[i]!, point]);
}

/** The point at a fraction of the way round a loop. */
export function loopPoint(route: LoopRoute, fraction: number): Point {
  const segments = segmentsOf(route);
  let rest = fraction * sum(segments, ([a, b]) => distance(a, b));
  for (const [a, b] of segments) {
    if (rest < distance(a, b)) return between(a, b, rest / distance(a, b));
    rest -= distance(a, b);
  }
  return { x: route.to.x, y: route.to.y };
}

/** How far a point is from a loop's middle line. */
export function distanceToLoop(route: LoopRoute, point: Point): number {
  let least = Infinity;
  for (const [a, b] of segmentsOf(route)) {
    const along = (point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y);
    const t = Math.max(0, Math.min(1, along / distance(a, b) ** 2 || 0));
    least = Math.min(least, distance(point, between(a, b, t)));
  }
  return least;
}

const distance = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);

const between = (a: Point, b: Point, t: number): Point => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
});
