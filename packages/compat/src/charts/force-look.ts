import { addDefaults } from "../namespace/themes";
// The sizes, colours, rings and labels of a force-directed chart's nodes.
import { ForceDirectedNode, ForceDirectedSeries } from "@ramify/force-directed";
import type { Size, TreeItem } from "@ramify/core";
import { readableOn, toPixels, type Mark } from "@ramify/core/internal";
import { around, aroundGetter, attached } from "../extend";
import { cellFor, componentOf } from "../items/fields";
import { conventions } from "../new-objects";
import { ROOM } from "./asked-labels";

/** Where no row has a value, a node's is only a count of rows. */
const hasNoValues = ({ modeler: { tree } }: ForceDirectedSeries): boolean =>
  attached(tree, "has no values", () => tree.items.every((item) => cellFor(item, "value") == null));

/** Radii rise in a line from `minRadius` at a value of zero. A percent is of the mean of the two sides. */
function radiiOf(series: ForceDirectedSeries, { width, height }: Size): (item: TreeItem) => number {
  const [least, most] = [series.minRadius, series.maxRadius].map((limit) =>
    Math.max(0, toPixels(limit, (width + height) / 2)),
  ) as [number, number];
  const { items } = series.modeler.tree;
  const largest = hasNoValues(series) ? 0 : items.reduce((max, { size }) => Math.max(max, size), 0);
  return ({ sizeShown }) => least + (largest && (sizeShown / largest) * (most - least));
}

around(new ForceDirectedSeries().arrangement.constructor, "update", (_, inner, request) => {
  const first: TreeItem | undefined = request.members[0]?.key.item;
  const radiusOf = first && radiiOf(componentOf(first) as ForceDirectedSeries, request.size);
  for (const member of request.members) {
    const { key: place } = member;
    place.fullRadius = radiusOf!(place.item);
    member.radius = place.fullRadius + place.sprite.paddingRadius;
  }
  return inner();
});

// A parent never takes its children's colour.
around(ForceDirectedSeries, "itemsRead", (_, _inner, items: TreeItem[]) => {
  for (const item of items) item.colorBeneath = undefined;
});

// Under the pointer, the other nodes stay as they are.
around(ForceDirectedSeries, "focusOn", (self, inner) =>
  self.configuredValue("dimmedOpacity") === undefined ? undefined : inner(),
);

// The circle's own fill is the circle's alone. The ring, the links and the children keep the node's.
aroundGetter(ForceDirectedNode, "ownColor", (self) => self.fill);
aroundGetter(ForceDirectedNode, "assignedFill", (self) => self.assignedValue("fill"));

// A ring follows the circle's radius, and a leaf has one only on request.
around(new ForceDirectedNode().outerCircle.constructor, "derived", (self, inner, key: string) => {
  if (key === "disabled") return self.datum?.children.length === 0;
  if (key !== "radius" || !self.datum) return inner();
  const { circle, drawnRadius } = self.owner;
  return inner() + toPixels(circle.radius, drawnRadius) - drawnRadius;
});
around(ForceDirectedNode, "paintNode", (self, inner, extent) => {
  const mark: Mark = inner();
  const ring = !self.item!.children.length && self.outerCircle.drawAt({ x: 0, y: 0 }, extent);
  return ring ? { ...mark, children: [{ ...ring, key: "ring" }, ...mark.children!] } : mark;
});

// A stroke's width is enough to outline the bubbles, in their own colour.
around(
  new ForceDirectedNode().circle.constructor,
  "derived",
  (self, inner, key: string) =>
    inner() ??
    (key === "stroke" && self.specifiedValue("strokeWidth") ? self.outer.ownColor : undefined),
);

const LEANS: Record<string, number> = { left: 0.5, top: 0.5, right: -0.5, bottom: -0.5 };

// A node has no label and no tooltip until it is given a text.
addDefaults({
  ForceDirectedSeries: { outsideLabels: false },
  ForceDirectedNode: { tooltipText: "" },
  BubbleLabel: { text: "" },
});
// A label shows even where it is wider than its bubble, or stands above or below it.
conventions.push((node) => {
  if (node instanceof ForceDirectedNode)
    node.label.preset({ wrap: false, truncate: false, hideOversized: false, minCharacters: 1 });
});
around(ForceDirectedNode, "drawLabel", (self, inner) => {
  const { label } = self;
  const { drawnRadius: radius } = self;
  const side = { top: -1, bottom: 1 }[label.valign as string] ?? 0;
  // The edge of the label that lies at the middle of the bubble.
  const lean = (edge: string): number => LEANS[label.configuredValue(edge) as string] ?? 0;
  const [across, down] = [lean("horizontalCenter"), lean("verticalCenter")];
  const isMoved = side || across || down || label.dx || label.dy;
  if (!isMoved && (label.truncate || label.hideOversized || (label.wrap && !label.maxWidth)))
    return inner();
  const size = label.extentIn(ROOM);
  const x = label.dx + across * size.width;
  const y = label.dy + (side ? side * (radius + size.height / 2 + 2) : down * size.height);
  // Beyond its bubble, the text needs the bubble's colour behind it, or the page's ink.
  const isOutside = Math.hypot(x, y) > radius;
  const overflows = !isOutside && size.width > 2 * radius;
  label
    .preset({
      fill: isOutside ? readableOn(self.solidSurface) : undefined,
      stroke: overflows ? self.backdropColor : undefined,
      strokeWidth: 2.5,
    })
    .forgetDrawing();
  return label.drawIn([
    {
      x,
      y,
      width: Math.max(size.width, 5),
      height: size.height,
    },
  ]);
});
