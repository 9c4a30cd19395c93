import type { Box } from "@ramify/core";
import { kinds } from "@ramify/core/internal";
import { polygonArea, polygonHull } from "d3-polygon";
import { areaOf, boundsOf, reframe, type Corner, type Polygon } from "./polygon";

/** What the cells fill: the whole plot, the largest circle in it, or the corners of a convex polygon in any units. */
export type Frame = "rectangle" | "circle" | readonly (readonly [x: number, y: number])[];

const CIRCLE_SIDES = 120;
const CIRCLE = Array.from({ length: CIRCLE_SIDES }, (_, i): Corner => {
  const angle = (2 * Math.PI * i) / CIRCLE_SIDES;
  return [Math.cos(angle), Math.sin(angle)];
});

export const frameKind: kinds.Kind<Frame> = {
  expects:
    '"rectangle", "circle", or the corners of a convex polygon, such as [[0, 1], [1, 0], [2, 1]]',
  parse(value) {
    if (value === "rectangle" || value === "circle") return value;
    const isCorner = (each: unknown): boolean =>
      Array.isArray(each) && each.length === 2 && each.every(Number.isFinite);
    if (!Array.isArray(value) || !value.every(isCorner)) return undefined;
    const hull = areaOf(polygonHull(value) ?? []);
    return hull > 0 && Math.abs(polygonArea(value)) >= hull * (1 - 1e-9) ? value : undefined;
  },
};

/** A frame in the middle of some room, as large as its proportions allow. */
export function outlineOf(frame: Frame, room: Box): Polygon {
  const { width, height } = room;
  const rectangle: Polygon = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ];
  const polygon =
    frame === "rectangle"
      ? rectangle
      : frame === "circle"
        ? CIRCLE
        : polygonHull(frame as Polygon)!.reverse();
  const from = boundsOf(polygon);
  const scale = Math.min(width / from.width, height / from.height);
  const size = { width: from.width * scale, height: from.height * scale };
  const to = {
    ...size,
    x: room.x + (width - size.width) / 2,
    y: room.y + (height - size.height) / 2,
  };
  return polygon.map((corner) => reframe(corner, from, to));
}
