import { boxAround, type Box, type Point } from "./box";
import { round } from "./outlines";

/** A rotation and a uniform scale (`cos` and `sin`, both times the scale), then a move. */
export interface Transform extends Point {
  cos: number;
  sin: number;
}

export const IDENTITY: Readonly<Transform> = { cos: 1, sin: 0, x: 0, y: 0 };

export function transformPoint({ cos, sin, x, y }: Transform, point: Point): Point {
  return { x: x + cos * point.x - sin * point.y, y: y + sin * point.x + cos * point.y };
}

export function untransformPoint({ cos, sin, x, y }: Transform, point: Point): Point {
  const square = cos * cos + sin * sin || 1;
  const inverse = { cos: cos / square, sin: -sin / square, x: 0, y: 0 };
  return transformPoint(inverse, { x: point.x - x, y: point.y - y });
}

/** The upright box around a transformed one. */
export function transformBox(transform: Transform, { x, y, width, height }: Box): Box {
  const corners = [x, x + width].flatMap((x) => [y, y + height].map((y) => ({ x, y })));
  return boxAround(corners.map((corner) => transformPoint(transform, corner)));
}

/** The SVG `transform` attribute, or nothing for the identity. */
export function transformText({ cos, sin, x, y }: Transform): string | undefined {
  const move = `${round(x)} ${round(y)}`;
  if (cos === 1 && sin === 0) return x || y ? `translate(${move})` : undefined;
  // A rounded matrix scales a little, and a browser sets up a font of its own for text that is scaled.
  if (Math.abs(Math.hypot(cos, sin) - 1) < 1e-9)
    return `translate(${move}) rotate(${+((Math.atan2(sin, cos) * 180) / Math.PI).toFixed(3)})`;
  return `matrix(${[cos, sin, -sin, cos].map((n) => +n.toFixed(5)).join(" ")} ${move})`;
}
