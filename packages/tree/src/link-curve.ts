import type { Box, Point } from "@ramify/core";
import { linkHorizontal, linkRadial, linkVertical } from "d3-shape";
import type { Knot } from "./layout";
import { exitOf } from "./cards";
import { boxAround, round } from "@ramify/core/internal";

type Pair = [number, number];

const LINKS = { horizontal: linkHorizontal(), vertical: linkVertical(), radial: linkRadial() };
/** Nearer to the centre than this, a point has no direction of its own. */
const AT_CENTER = 1e-6;

/** The four points of a link's cubic curve, which serve for its outline and for the pointer alike. */
function curveOf(knot: Knot): Point[] {
  const { course, centerX, centerY } = knot;
  let source: Pair = [knot.fromX - centerX, knot.fromY - centerY];
  const end = exitOf(knot, -1);
  let target: Pair = [end.x - centerX, end.y - centerY];
  if (course === "radial") {
    [source, target] = [polar(source), polar(target)];
    if (source[1] < AT_CENTER) source[0] = target[0];
  }

  const points: Point[] = [];
  const add = (...numbers: number[]): void => {
    for (let i = 0; i < numbers.length; i += 2)
      points.push({ x: centerX + numbers[i]!, y: centerY + numbers[i + 1]! });
  };
  const recorder: Partial<CanvasPath> = { moveTo: add, bezierCurveTo: add };
  LINKS[course].context(recorder as CanvasRenderingContext2D)({ source, target });
  return points;
}

/** The angle from 12 o'clock, and the radius. */
function polar([x, y]: Pair): Pair {
  return [Math.atan2(x, -y), Math.hypot(x, y)];
}

/** The corners of a link that is not a curve. */
function cornersOf(knot: Knot): Point[] {
  const [from, to] = [{ x: knot.fromX, y: knot.fromY }, exitOf(knot, -1)];
  if (knot.bend === "straight") return [from, to];
  if (knot.course === "radial") {
    const [a, b] = [from, to].map(({ x, y }) => polar([x - knot.centerX, y - knot.centerY])) as [
      Pair,
      Pair,
    ];
    // The short way round, in steps that pass for an arc.
    const turn = ((b[0] - a[0] + 3 * Math.PI) % (2 * Math.PI)) - Math.PI;
    const steps = Math.ceil(Math.abs(turn) * 16) + 1;
    const arc = Array.from({ length: steps + 1 }, (_, i) => a[0] + (turn * i) / steps);
    return [
      ...arc.map((angle) => ({
        x: knot.centerX + a[1] * Math.sin(angle),
        y: knot.centerY - a[1] * Math.cos(angle),
      })),
      to,
    ];
  }
  const axis = knot.course === "vertical" ? "y" : "x";
  const way = to[axis] - from[axis];
  const at =
    to[axis] - (knot.elbow ? Math.sign(way) * Math.min(knot.elbow, Math.abs(way)) : way / 2);
  if (!knot.spine) return [from, { ...from, [axis]: at }, { ...to, [axis]: at }, to];
  const [side, breadth] = axis === "y" ? (["x", "width"] as const) : (["y", "height"] as const);
  const middle = { x: knot.x, y: knot.y };
  const beside = { ...middle, [side]: knot[side] + knot.spine };
  const edge = { ...middle, [side]: knot[side] + (Math.sign(knot.spine) * knot[breadth]) / 2 };
  return [from, { ...from, [axis]: at }, { ...beside, [axis]: at }, beside, edge];
}

/** Where a link is half way or, for an elbow, a quarter along its last stretch. */
export function middleOf(knot: Knot): Point {
  if (knot.bend === "curve") return blend(curveOf(knot), [1 / 8, 3 / 8, 3 / 8, 1 / 8]);
  return blend(cornersOf(knot).slice(-2), knot.bend === "elbow" ? [0.75, 0.25] : [0.5, 0.5]);
}

export function linkOutline(knot: Knot): string {
  const isCurve = knot.bend === "curve";
  const [from, ...rest] = (isCurve ? curveOf(knot) : cornersOf(knot)).map(
    ({ x, y }) => `${round(x)},${round(y)}`,
  );
  return `M${from}${isCurve ? "C" : "L"}${rest.join(" ")}`;
}

/** Points along a link, about `step` pixels apart. */
export function pointsAlong(knot: Knot, step: number): Point[] {
  const shares = (a: Point, b: Point): number[] => {
    const count = Math.ceil(Math.hypot(b.x - a.x, b.y - a.y) / step) || 1;
    return Array.from({ length: count + 1 }, (_, i) => i / count);
  };
  if (knot.bend === "curve") {
    const curve = curveOf(knot);
    return shares(curve[0]!, curve[3]!).map((t) =>
      blend(curve, [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3]),
    );
  }
  const corners = cornersOf(knot);
  return corners
    .slice(1)
    .flatMap((end, i) =>
      shares(corners[i]!, end).map((t) => blend([corners[i]!, end], [1 - t, t])),
    );
}

export function linkBounds(knot: Knot): Box {
  return boxAround(knot.bend === "curve" ? curveOf(knot) : cornersOf(knot));
}

function blend(points: readonly Point[], weights: readonly number[]): Point {
  const sum = (axis: keyof Point): number =>
    points.reduce((total, point, i) => total + point[axis] * weights[i]!, 0);
  return { x: sum("x"), y: sum("y") };
}
