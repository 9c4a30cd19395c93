import type { Color, Sprite } from "@ramify/core";
import { readableOn } from "@ramify/core/internal";

/** A grey between a sprite's backdrop (0) and the text that reads best on it (1). */
export function quietColor(sprite: Sprite, strength: number): Color {
  const { backdropColor: backdrop } = sprite;
  return backdrop.mix(readableOn(backdrop), strength);
}
