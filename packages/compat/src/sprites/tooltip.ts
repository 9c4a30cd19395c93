import { ForceDirectedLink } from "@ramify/force-directed";
import { declare, override, type Open } from "../extend";
import { colorOfPaint, DataElement, kinds, part, property } from "@ramify/core/internal";
import { Sprite, Tooltip, type Box, type Point, type Size } from "@ramify/core";
import { fillHTML } from "./html";

/** Pixels between a tooltip and the point that it is about. */
const GAP = 10;

declare(Sprite, { tooltipHTML: property(kinds.text), tooltip: part(() => new Tooltip()) });
declare(Tooltip, {
  getFillFromObject: property(kinds.flag, true),
  getStrokeFromObject: property(kinds.flag, false),
  pointerOrientation: property(
    kinds.oneOf("horizontal", "vertical", "up", "down", "left", "right"),
  ),
});

override(
  Sprite,
  (Base) =>
    class extends Base {
      /** A sprite takes part in tooltips only if it has a text. */
      override readSetting(key: string): unknown {
        const value = super.readSetting(key);
        return key === "tooltipText" && !value && this.tooltipHTML ? " " : value;
      }
    },
);

override(
  Tooltip,
  (Base) =>
    class extends Base {
      /** Programs give the padding to the label. */
      override specifiedValue(key: string): unknown {
        const padding = key.startsWith("padding") ? this.label.configuredValue(key) : undefined;
        return padding ?? super.specifiedValue(key);
      }

      override contentFor(source: Open<Sprite>): Node | string | undefined {
        const [html, page] = [source.tooltipHTML, this.scene?.host.page];
        return html && page ? fillHTML(html, source, page) : super.contentFor(source);
      }

      protected override dressFor(source: Sprite): void {
        super.dressFor(source);
        const { fill, stroke } = source instanceof DataElement ? source.paintSource : source;
        // A line has no fill to speak of.
        const own = colorOfPaint(source instanceof ForceDirectedLink ? stroke : fill);
        if (own && this.getFillFromObject)
          this.background.preset({ fill: own, stroke: this.solidSurface });
        if (this.getStrokeFromObject) this.background.preset({ stroke: stroke ?? own });
      }

      protected override cornerFor(point: Point, size: Size, bounds: Box): Point {
        const [{ x, y }, { width, height }] = [point, size];
        // The name says where the tooltip's pointer points, so the tooltip is on the other side.
        const corners: Record<string, Point> = {
          down: { x: x - width / 2, y: y - height - GAP },
          up: { x: x - width / 2, y: y + 2 * GAP },
          left: { x: x + 2 * GAP, y: y - height / 2 },
          right: { x: x - width - GAP, y: y - height / 2 },
        };
        corners.vertical = corners[corners.down!.y < bounds.y ? "up" : "down"]!;
        corners.horizontal = corners[corners.right!.x < bounds.x ? "left" : "right"]!;
        return corners[this.pointerOrientation] ?? super.cornerFor(point, size, bounds);
      }
    },
);
