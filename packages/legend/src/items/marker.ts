import {
  Container,
  Percent,
  RoundedRectangle,
  type Color,
  type List,
  type Sprite,
} from "@ramify/core";
import { elementOf, legendSetting } from "./legend-entry";
import { greyWhenOff, suited } from "./off-state";
import { itemAround } from "./part-owner";

const SIZE = 12;

/** The swatch of a legend item. Its children inherit the source's paint. */
export class Marker extends Container {
  static override readonly typeName: string = "LegendMarker";

  /** The first is a rectangle that fills the marker, until `disposeChildren()` removes it. */
  declare readonly children: List<Sprite> & { getIndex(index: 0): RoundedRectangle };

  /** @internal The radius of one corner of the source's shape. */
  corner(key: string): unknown {
    const { legendEntry: entry, copiesLook } = itemAround(this);
    if (!copiesLook) return undefined;
    if (legendSetting(entry.node, "markerShape") === "circle") return Number.MAX_VALUE;
    const radius = entry.atRest((shape) => shape.readSetting(key) as number | undefined);
    // A radius that suits a tile would turn a swatch into a circle.
    return radius && Math.min(radius, SIZE / 4);
  }

  /** @internal */
  protected override derived(key: string): unknown {
    if (key === "width" || key === "height") return this.neededSize(key);
    if (!/^(fill|stroke)/.test(key)) return super.derived(key);
    if (this.isTemplate) return key === "strokeOpacity" ? 0 : undefined;
    const { isActive, legendEntry: entry, copiesLook } = itemAround(this);
    if (key === "fill") return entry.paint(key);
    if (key === "fillPatterns") return isActive ? undefined : elementOf(entry.node)?.fillPatterns;
    const copy = (shape: Sprite): unknown => {
      // A parent that its chart tints, or that the user leaves unfilled, stands for the full colour.
      if (key === "fillOpacity")
        return (shape.configuredValue(key) ?? shape.outer?.configuredValue(key))
          ? shape.fillOpacity
          : undefined;
      // The default stroke is a separator in the page's colour, and no part of a node's look.
      if (!shape.stroke || `${shape.stroke}` === `${shape.surfaceColor}`) return undefined;
      return key === "strokeWidth" ? Math.min(shape.strokeWidth, 2) : shape.readSetting(key);
    };
    const copied = copiesLook && !isActive ? entry.atRest(copy) : undefined;
    return copied ?? (key === "strokeOpacity" ? 0 : undefined);
  }

  /** With no size of its own, a marker grows around a picture or a path. */
  private neededSize(size: "width" | "height"): number {
    const rigid = this.childSprites.filter(
      (child) => !child.disabled && !(child[size] instanceof Percent),
    );
    const room = { width: SIZE, height: SIZE };
    return Math.max(SIZE, ...rigid.map((child) => child.footprintIn(room)[size]));
  }

  /** @internal */
  override configuredValue(key: string): unknown {
    return suited(super.configuredValue(key), this, 0.25);
  }

  /** @internal A colour's texture goes by its place in the palette of the node's chart or series. */
  override get autoColors(): readonly Color[] {
    return elementOf(itemAround(this).legendEntry.node)?.autoColors ?? super.autoColors;
  }
}

class Swatch extends RoundedRectangle {
  protected override derived(key: string): unknown {
    const { outer } = this;
    return key.startsWith("cornerRadius") && outer instanceof Marker && !this.isTemplate
      ? outer.corner(key)
      : super.derived(key);
  }
}

export function markerTemplate(): Marker {
  const marker = new Marker().preset({
    valign: "middle",
    marginRight: 6,
    className: "ramify-legend-marker",
  });
  marker.createChild(Swatch).preset({ width: "100%", height: "100%" });
  return greyWhenOff(marker);
}
