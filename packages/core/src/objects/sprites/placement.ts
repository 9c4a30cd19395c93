import { clamp, type Box, type Point, type Size } from "../../base/geometry/box";
import { toPixels } from "../../base/geometry/percent";
import { transformPoint, type Transform } from "../../base/geometry/transform";
import type { Sprite } from "./sprite";

/** How far along a box each alignment word lies. */
export const SHARE: Record<string, number | undefined> = {
  left: 0,
  top: 0,
  start: 0,
  center: 0.5,
  middle: 0.5,
  right: 1,
  bottom: 1,
  end: 1,
};

/** The sizes that a sprite's settings allow. A fixed size has equal limits. */
export interface SizeLimits {
  min: Size;
  max: Size;
}

/** The settings that limit a size. */
export type Sizes = Pick<Sprite, "width" | "height" | `${"min" | "max"}${"Width" | "Height"}`>;

/** Whether any setting limits the size from above. */
export function hasSize({ width, height, maxWidth, maxHeight }: Sizes): boolean {
  return (width ?? height ?? maxWidth ?? maxHeight) !== undefined;
}

export function sizeLimits(sprite: Sizes, room: Size): SizeLimits {
  const axis = (size: "width" | "height", name: "Width" | "Height"): [number, number] => {
    const min = Math.max(0, toPixels(sprite[`min${name}`], room[size]) ?? 0);
    const max = Math.max(min, toPixels(sprite[`max${name}`], room[size]) ?? Infinity);
    const fixed = toPixels(sprite[size], room[size]);
    return fixed === undefined ? [min, max] : [clamp(fixed, min, max), clamp(fixed, min, max)];
  };
  const [across, down] = [axis("width", "Width"), axis("height", "Height")];
  return { min: { width: across[0], height: down[0] }, max: { width: across[1], height: down[1] } };
}

export function withinLimits({ width, height }: Size, { min, max }: SizeLimits): Size {
  return {
    width: clamp(width, min.width, max.width),
    height: clamp(height, min.height, max.height),
  };
}

/** What takes a sprite's own pixels to its parent's. It turns and scales around `pivot`. */
export function placementOf(sprite: Sprite, extent: Box, at: Point, pivot?: Point): Transform {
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
