import type { Point } from "@ramify/core";
import { linkHorizontal, linkRadial, linkVertical } from "d3-shape";
import type { Knot } from "./layout";

type Pair = [number, number];

const LINKS = { horizontal: linkHorizontal(), vertical: linkVertical(), radial: linkRadial() };
/** Nearer to the centre than this, a point has no direction of its own. */
const AT_CENTER = 1e-6;

/** The four points of a link's cubic curve, which serve for its outline and for the pointer alike. */
export function curveOf(knot: Knot): Point[] {
  const { course, centerX, centerY } = knot;
  let source: Pair = [knot.fromX - centerX, knot.fromY - centerY];
  let target: Pair = [knot.x - centerX, knot.y - centerY];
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
