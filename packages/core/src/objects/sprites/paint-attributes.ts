import { coatAttributes, colorOfPaint, paintAttribute } from "../../style/paint";
import { Color, parseColor } from "../../base/color/color";
import { paintOver } from "../../base/color/contrast";
import type { Attributes } from "../../output/marks/mark";
import type { Paint } from "./paint";
import type { Entity } from "../entity/entity";
import { texture } from "../../style/texture";
import { itemOf } from "./item-of";
import type { SpriteSettings } from "./sprite-settings";

type Painted = SpriteSettings & { readonly autoColors: readonly Color[] };

/** The attributes that fill and outline a sprite's shape. */
export function paintAttributesOf(sprite: Painted): Attributes {
  const { fillOpacity, strokeOpacity, strokeWidth } = sprite;
  const [fill, motifs] = [paintOf(sprite, "fill"), itemOf(sprite) && sprite.fillPatterns];
  return coatAttributes({
    fill:
      fill instanceof Color && motifs?.length
        ? texture(fill, motifs, sprite.autoColors)
        : paintAttribute(fill),
    fillOpacity,
    stroke: strokeWidth && strokeOpacity ? paintAttribute(paintOf(sprite, "stroke")) : undefined,
    strokeWidth,
    strokeOpacity,
    strokeDasharray: sprite.strokeDasharray,
  });
}

/** The colour that a sprite's fill comes to, and how much shows of it. */
export function coverOf(
  sprite: Painted,
  opacity = sprite.opacity,
): { fill: Color; opacity: number } | undefined {
  const fill = colorOfPaint(paintOf(sprite, "fill"));
  return fill && { fill: solidColor(sprite, fill), opacity: sprite.fillOpacity * opacity };
}

/** A sprite's fill, laid over the colour behind it. */
export function fillOver(sprite: Painted, below: Color, opacity?: number): Color {
  const cover = coverOf(sprite, opacity);
  return cover ? paintOver(below, cover.fill, cover.opacity) : below;
}

/** A colour with the page's value for any CSS variable. */
export function solidColor(sprite: Entity, value: Color): Color {
  return value.variable ? (sprite.scene?.solid(value) ?? value) : value;
}

/** A sprite with no data item has no place among siblings, so it takes an array's first entry. */
function paintOf(sprite: Painted, key: "fill" | "stroke"): Paint | undefined {
  const value: unknown = sprite[key];
  return Array.isArray(value) ? parseColor(value[0]) : (value as Paint | undefined);
}
