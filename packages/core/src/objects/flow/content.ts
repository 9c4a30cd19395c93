import { centerOf, type Point, type Size } from "../../base/geometry/box";
import { toPixels } from "../../base/geometry/percent";
import type { Mark } from "../../output/marks/mark";
import { Bullet } from "../elements/bullet";
import type { Sprite } from "../sprites/sprite";

/**
 * Draws the children of a node or a link. A bullet sits at the point for its location. Any other
 * child is centred on the middle, unless it says which part of itself goes there. One that gets no point
 * is left out.
 */
export function drawContent(
  children: readonly Sprite[],
  room: Size,
  pointAt: (locationX: number, locationY: number, child: Sprite) => Point | undefined,
): (Mark | undefined)[] {
  return children
    .toSorted((a, b) => a.zIndex - b.zIndex)
    .map((child) => {
      const isBullet = child instanceof Bullet;
      const point = isBullet
        ? pointAt(child.locationX, child.locationY, child)
        : pointAt(0.5, 0.5, child);
      if (!point) return undefined;
      const middle = isBullet ? { x: 0, y: 0 } : centerOf(child.footprintIn(room));
      const x =
        (toPixels(child.x, room.width) ?? 0) - (child.horizontalCenter === "none" ? middle.x : 0);
      const y =
        (toPixels(child.y, room.height) ?? 0) - (child.verticalCenter === "none" ? middle.y : 0);
      return child.drawAt({ x: point.x + x, y: point.y + y }, room);
    });
}
