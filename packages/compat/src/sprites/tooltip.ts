import { ForceDirectedLink } from "@ramify/force-directed";
import { around, declare, type Open } from "../extend";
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

// Programs give the padding to the label.
around(Tooltip, "specifiedValue", (self, inner, key: string) =>
  key.startsWith("padding") ? (self.label.configuredValue(key) ?? inner()) : inner(),
);

// A sprite takes part in tooltips only if it has a text.
around(Sprite, "readSetting", (self, inner, key: string) =>
  key === "tooltipText" && !inner() && self.tooltipHTML ? " " : inner(),
);

around(Tooltip, "contentFor", (self, inner, source: Open<Sprite>) => {
  const [html, page] = [source.tooltipHTML, self.scene?.host.page];
  return html && page ? fillHTML(html, source, page) : inner();
});

around(Tooltip, "dressFor", (self, inner, source: Sprite) => {
  inner();
  const { fill, stroke } = source instanceof DataElement ? source.paintSource : source;
  // A line has no fill to speak of.
  const own = colorOfPaint(source instanceof ForceDirectedLink ? stroke : fill);
  if (own && self.getFillFromObject)
    self.background.preset({ fill: own, stroke: self.solidSurface });
  if (self.getStrokeFromObject) self.background.preset({ stroke: stroke ?? own });
});

around(
  Tooltip,
  "cornerFor",
  (self, inner, { x, y }: Point, { width, height }: Size, bounds: Box) => {
    // The name says where the tooltip's pointer points, so the tooltip is on the other side.
    const corners: Record<string, Point> = {
      down: { x: x - width / 2, y: y - height - GAP },
      up: { x: x - width / 2, y: y + 2 * GAP },
      left: { x: x + 2 * GAP, y: y - height / 2 },
      right: { x: x - width - GAP, y: y - height / 2 },
    };
    corners.vertical = corners[corners.down!.y < bounds.y ? "up" : "down"]!;
    corners.horizontal = corners[corners.right!.x < bounds.x ? "left" : "right"]!;
    return corners[self.pointerOrientation] ?? inner();
  },
);
