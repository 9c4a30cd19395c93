import type { Point } from "@ramify/core";
import { round } from "@ramify/core/internal";

export type Arrow = "none" | "start" | "end" | "both";

/** One end of a link: the middle of a bubble, and how far from there the line stops. */
export interface End extends Point {
  radius: number;
  clearance: number;
  /** The angle that leads away from the neighbours. Only a loop needs it. */
  openSide?: number;
}

/** The way of a link in the plot. */
export interface Course {
  /** Points along it, from its start to its end. */
  points: Point[];
  middle: Point;
  outline: string;
  /** The path data of its arrowheads. */
  heads: string;
}

/** How far the control point of a bent link lies aside, as a share of its length. */
const BEND = 0.16;
/** A loop leaves and returns at these angles from the open side, which it leaves to the name, and its least reach. */
const LOOP = { from: 0.8, to: 1.85, reach: 26 };

const pair = ({ x, y }: Point): string => `${round(x)},${round(y)}`;
const mix = (a: Point, b: Point, t: number): Point => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
});

function towards(from: Point, to: Point, distance: number): Point {
  return mix(from, to, distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1));
}

function pointOn(curve: readonly Point[], t: number): Point {
  return curve.length > 1
    ? pointOn(
        curve.slice(1).map((next, i) => mix(curve[i]!, next, t)),
        t,
      )
    : curve[0]!;
}

/** The control points of a link, from the middle of one bubble to that of the other. */
function controlsOf(a: End, b: End, shape: "straight" | "bent" | "loop"): Point[] {
  if (shape === "straight") return [];
  if (shape === "bent")
    return [{ x: (a.x + b.x) / 2 + (b.y - a.y) * BEND, y: (a.y + b.y) / 2 - (b.x - a.x) * BEND }];
  const reach = a.radius + Math.max(LOOP.reach, a.radius) * 1.4;
  return [LOOP.from, LOOP.to]
    .map((angle) => angle + (a.openSide ?? 0))
    .map((angle) => ({ x: a.x + reach * Math.cos(angle), y: a.y + reach * Math.sin(angle) }));
}

/** An arrowhead touches its bubble, and the line stops at its base. `width` is the line's. */
export function courseOf(
  a: End,
  b: End,
  shape: "straight" | "bent" | "loop",
  arrow: Arrow,
  width: number,
): Course {
  const controls = controlsOf(a, b, shape);
  const gap =
    shape === "loop"
      ? Infinity
      : Math.max(0, Math.hypot(b.x - a.x, b.y - a.y) - a.radius - b.radius);
  const length = Math.min(6 + 2 * width, arrow === "both" ? gap / 2 : gap);
  let heads = "";
  const stop = (end: End, aim: Point, hasHead: boolean): Point => {
    if (!hasHead) return towards(end, aim, shape === "straight" ? end.clearance : end.radius);
    const [tip, base] = [towards(end, aim, end.radius), towards(end, aim, end.radius + length)];
    const [x, y] = [(tip.y - base.y) * 0.42, (base.x - tip.x) * 0.42];
    heads += `M${pair(tip)}L${pair({ x: base.x + x, y: base.y + y })} ${pair({ x: base.x - x, y: base.y - y })}Z`;
    return base;
  };
  const start = stop(a, controls[0] ?? b, arrow === "start" || arrow === "both");
  const end = stop(b, controls.at(-1) ?? a, arrow === "end" || arrow === "both");
  const curve = [start, ...controls, end];
  const points = controls.length
    ? Array.from({ length: 9 }, (_, i) => pointOn(curve, i / 8))
    : curve;
  return {
    points,
    middle: controls.length
      ? points[4]!
      : mix(towards(a, b, a.radius), towards(b, a, b.radius), 0.5),
    outline: `M${pair(start)}${"LQC"[controls.length]}${curve.slice(1).map(pair).join(" ")}`,
    heads,
  };
}
