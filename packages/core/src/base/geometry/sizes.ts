import { clamp, type Size } from "./box";
import { toPixels, type Length } from "./percent";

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

/** The sizes that some settings allow. A fixed size has equal limits. */
export interface SizeLimits {
  min: Size;
  max: Size;
}

/** The settings that limit a size. */
export type Sizes = {
  [Key in "width" | "height" | `${"min" | "max"}${"Width" | "Height"}`]?: Length | undefined;
};

/** Whether any setting limits the size from above. */
export function hasSize({ width, height, maxWidth, maxHeight }: Sizes): boolean {
  return (width ?? height ?? maxWidth ?? maxHeight) !== undefined;
}

export function sizeLimits(sizes: Sizes, room: Size): SizeLimits {
  const across = limitsOf(sizes.minWidth, sizes.maxWidth, sizes.width, room.width);
  const down = limitsOf(sizes.minHeight, sizes.maxHeight, sizes.height, room.height);
  return { min: { width: across[0], height: down[0] }, max: { width: across[1], height: down[1] } };
}

export function withinLimits({ width, height }: Size, { min, max }: SizeLimits): Size {
  return {
    width: clamp(width, min.width, max.width),
    height: clamp(height, min.height, max.height),
  };
}

function limitsOf(
  least: Length | undefined,
  most: Length | undefined,
  exact: Length | undefined,
  room: number,
): [min: number, max: number] {
  const min = Math.max(0, toPixels(least, room) ?? 0);
  const max = Math.max(min, toPixels(most, room) ?? Infinity);
  const fixed = toPixels(exact, room);
  return fixed === undefined ? [min, max] : [clamp(fixed, min, max), clamp(fixed, min, max)];
}
