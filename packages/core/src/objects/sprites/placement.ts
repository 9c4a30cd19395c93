import type { Box, Point } from "../../base/geometry/box";
import { SHARE } from "../../base/geometry/sizes";
import { transformPoint, type Transform } from "../../base/geometry/transform";
import type { SpriteSettings } from "./sprite-settings";

/** What takes a sprite's own pixels to its parent's. It turns and scales around `pivot`. */
export function placementOf(
  sprite: SpriteSettings,
  extent: Box,
  at: Point,
  pivot?: Point,
): Transform {
  const { rotation, scale } = sprite;
  const [across, down] = [SHARE[sprite.horizontalCenter], SHARE[sprite.verticalCenter]];
  const anchor = pivot ?? {
    x: across === undefined ? 0 : extent.x + extent.width * across,
    y: down === undefined ? 0 : extent.y + extent.height * down,
  };
  const angle = (rotation * Math.PI) / 180;
  const turn = {
    cos: Math.cos(angle) * scale,
    sin: Math.sin(angle) * scale,
    x: at.x + (pivot?.x ?? 0),
    y: at.y + (pivot?.y ?? 0),
  };
  return { ...turn, ...transformPoint(turn, { x: -anchor.x, y: -anchor.y }) };
}
