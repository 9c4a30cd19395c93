import { override, attached, type Untyped } from "../extend";
import type { Box, Circle, LabelSlot, Paint, DataItem, Size, TreeItem } from "@ramify/core";
import { readableOn, toPixels, type Mark } from "@ramify/core/internal";
// The sizes, colours, rings and labels of a force-directed chart's nodes.
import { ForceDirectedNode, ForceDirectedSeries } from "@ramify/force-directed";
import { cellFor } from "../items/fields";
import { conventions } from "../new-objects";
import { addDefaults } from "../namespace/themes";
import { ROOM } from "./asked-labels";

/** Where no row has a value, a node's is only a count of rows. */
const hasNoValues = ({ tree }: ForceDirectedSeries["pipeline"]["model"]): boolean =>
  attached(tree, "has no values", () => tree.items.every((item) => cellFor(item, "value") == null));

/** Radii rise in a line from `minRadius` at a value of zero. A percent is of the mean of the two sides. */
function radiiOf(series: ForceDirectedSeries, { width, height }: Size): (item: TreeItem) => number {
  const [least, most] = [series.minRadius, series.maxRadius].map((limit) =>
    Math.max(0, toPixels(limit, (width + height) / 2)),
  ) as [number, number];
  const { items } = series.pipeline.model.tree;
  const largest = hasNoValues(series.pipeline.model)
    ? 0
    : items.reduce((max, { size }) => Math.max(max, size), 0);
  return ({ sizeShown }) => least + (largest && (sizeShown / largest) * (most - least));
}

override(
  ForceDirectedSeries,
  (Base) =>
    class extends Base {
      protected override gatherOptions() {
        const options = super.gatherOptions();
        options.sizing = (size) => {
          const radiusOf = radiiOf(this, size);
          return (item) => ({
            radius: radiusOf(item),
            padding: (item.sprite as Untyped).paddingRadius,
          });
        };
        // Under the pointer, the other nodes stay as they are.
        if (this.configuredValue("dimmedOpacity") === undefined) options.dimmedOpacity = undefined;
        return options;
      }

      // A parent never takes its children's colour.
      override itemsRead(items: readonly DataItem[]): void {
        super.itemsRead(items);
        for (const item of items) (item as TreeItem).colorBeneath = undefined;
      }
    },
);

const { circle, outerCircle } = new ForceDirectedNode();

override(
  outerCircle.constructor as typeof Circle,
  (Base) =>
    class extends Base {
      /** A ring follows the circle's radius, and a leaf has one only on request. */
      protected override derived(key: string): unknown {
        const { item, circle, drawnRadius } = (this.owner ?? {}) as Partial<ForceDirectedNode>;
        if (key === "disabled") return item?.children.length === 0;
        const value = super.derived(key);
        if (key !== "radius" || !item) return value;
        return (value as number) + toPixels(circle!.radius, drawnRadius!) - drawnRadius!;
      }
    },
);

override(
  circle.constructor as typeof Circle,
  (Base) =>
    class extends Base {
      /** A stroke's width is enough to outline the bubbles, in their own colour. */
      protected override derived(key: string): unknown {
        const isOutlined = key === "stroke" && this.specifiedValue("strokeWidth");
        return (
          super.derived(key) ??
          (isOutlined ? (this.owner as ForceDirectedNode).ownColor : undefined)
        );
      }
    },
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

/** Dresses a label that its bubble does not confine, and gives its place. */
function placeFreely(node: ForceDirectedNode): LabelSlot | undefined {
  const { label, drawnRadius: radius } = node;
  const side = { top: -1, bottom: 1 }[label.valign as string] ?? 0;
  // The edge of the label that lies at the middle of the bubble.
  const lean = (edge: string): number => LEANS[label.configuredValue(edge) as string] ?? 0;
  const [across, down] = [lean("horizontalCenter"), lean("verticalCenter")];
  const isMoved = side || across || down || label.dx || label.dy;
  if (!isMoved && (label.truncate || label.hideOversized || (label.wrap && !label.maxWidth)))
    return undefined;
  const size = label.extentIn(ROOM);
  const x = label.dx + across * size.width;
  const y = label.dy + (side ? side * (radius + size.height / 2 + 2) : down * size.height);
  // Beyond its bubble, the text needs the bubble's colour behind it, or the page's ink.
  const isOutside = Math.hypot(x, y) > radius;
  const overflows = !isOutside && size.width > 2 * radius;
  label
    .preset({
      fill: isOutside ? readableOn(node.solidSurface) : undefined,
      stroke: overflows ? node.backdropColor : undefined,
      strokeWidth: 2.5,
    })
    .forgetDrawing();
  return { x, y, width: Math.max(size.width, 5), height: size.height };
}

override(
  ForceDirectedNode,
  (Base) =>
    class extends Base {
      /** The circle's own fill is the circle's alone. The ring, the links and the children keep the node's. */
      override get ownColor(): Paint | undefined {
        return this.fill;
      }

      override assignedFill(item: TreeItem): Paint | undefined {
        return this.assignedValue("fill", item) as Paint | undefined;
      }

      protected override drawRing(extent: Box): Mark | undefined {
        return this.outerCircle.drawAt({ x: 0, y: 0 }, extent);
      }

      protected override drawLabel(): Mark | undefined {
        if (!this.label.text) return undefined;
        const slot = placeFreely(this);
        return slot ? this.label.drawIn([slot]) : super.drawLabel();
      }
    },
);
