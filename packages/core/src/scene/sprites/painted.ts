import { color, parseColor, Color } from "../../base/color/color";
import { paintOver } from "../../base/color/contrast";
import type { Attributes } from "../../output/marks/mark";
import { colorOfPaint, paintAttribute, type Paint } from "./paint";
import { Stateful } from "./stateful";
import { texture } from "./texture";

/** The part of a sprite that turns its settings into paint, and knows the colours behind it. */
export abstract class Painted extends Stateful {
  /** @internal */
  abstract override get outer(): Painted | undefined;

  /** @internal The opaque colour behind anything that is drawn over this sprite. */
  get backdrop(): Color {
    return this.outer?.backdrop ?? this.surface;
  }

  /** @internal */
  get surface(): Color {
    return this.solid(color(this.surfaceColor));
  }

  /** @internal The automatic colours of the chart around. */
  get palette(): readonly Color[] {
    return this.outer?.palette ?? [];
  }

  /** @internal The sprite's fill, laid over the colour behind it. */
  over(below: Color, opacity = this.opacity): Color {
    const fill = colorOfPaint(this.ownPaint("fill"));
    return fill ? paintOver(below, this.solid(fill), this.fillOpacity * opacity) : below;
  }

  /** @internal The attributes that fill and outline a shape. */
  paintAttributes(): Attributes {
    const { fillOpacity, strokeOpacity, strokeWidth } = this;
    const [fill, motifs] = [this.ownPaint("fill"), this.dataItem && this.fillPatterns];
    const stroke =
      strokeWidth && strokeOpacity ? paintAttribute(this.ownPaint("stroke")) : undefined;
    return {
      fill:
        fill instanceof Color && motifs?.length
          ? texture(fill, motifs, this.palette)
          : (paintAttribute(fill) ?? "none"),
      "fill-opacity": fillOpacity < 1 ? fillOpacity : undefined,
      stroke,
      "stroke-width": stroke && strokeWidth,
      "stroke-opacity": stroke && strokeOpacity < 1 ? strokeOpacity : undefined,
      "stroke-dasharray": stroke && this.strokeDasharray,
    };
  }

  /** A sprite with no data item has no place among siblings, so it takes an array's first entry. */
  private ownPaint(key: "fill" | "stroke"): Paint | undefined {
    const value: unknown = this[key];
    return Array.isArray(value) ? parseColor(value[0]) : (value as Paint | undefined);
  }

  /** A colour with the page's value for any CSS variable. */
  private solid(value: Color): Color {
    return (value.variable && parseColor(this.scene?.host.resolveColor(value.variable))) || value;
  }
}
