import type { Point, Sprite } from "@ramify/core";
import {
  altered,
  circleOutline,
  drawHatching,
  ElementLayer,
  group,
  isNegative,
  project,
  transformText,
  unproject,
  type Attributes,
  type Join,
  type Mark,
  type ZoomTransform,
} from "@ramify/core/internal";
import { drawLinks } from "./elements/draw-links";
import type { PlacedLink } from "./placed-link";
import type { PlacedNode } from "./placed-node";
import type { GraphModel } from "./model/graph-model";
import type { SeriesSettings } from "./series-settings";

/** A network of more nodes than this shows its progress, and has its bubbles joined. */
export const CROWD = 1000;

/** Whether the nodes of a series are many, and nothing but bubbles. */
export function isCrowd(series: SeriesSettings, model: GraphModel, shown: number): boolean {
  if (
    shown <= Math.max(CROWD, series.maxElements) ||
    !model.isNetwork ||
    series.modeler.ledger.hasLinks
  )
    return false;
  const { template } = series.nodes;
  return (
    !template.children.length &&
    !template.circle.unadaptedValue("disabled") &&
    !template.hasPart("filters")
  );
}

/**
 * The bubbles and lines of a large network, drawn once for the unzoomed plot, and joined by paint. A pan or
 * a zoom then changes one transform. The nodes must be at their unzoomed spots when it is made.
 */
export class Crowd {
  private readonly layer: ElementLayer<PlacedNode>;
  private readonly content: Mark;
  private zoom: ZoomTransform = { level: 1, x: 0, y: 0 };
  private last?: Mark;

  constructor(nodes: readonly PlacedNode[], links: readonly PlacedLink[], series: Sprite) {
    const circles = new Map(
      nodes.map((node) => [node, { x: node.spot!.x, y: node.spot!.y, radius: node.reach }]),
    );
    // Plain nodes of one colour have the very same look.
    const byLook = new Map<Attributes, Join<PlacedNode>>();
    const outline = (node: PlacedNode): string => {
      const { x, y, radius } = circles.get(node)!;
      return circleOutline(x, y, radius);
    };
    const joinFor = (look: Attributes): Join<PlacedNode> => ({
      key: JSON.stringify(look),
      draw: (some) => ({ ...look, class: "ramify-nodes", d: some.map(outline).join("") }),
    });
    const away = (node: PlacedNode, point: Point): number => {
      const { x, y, radius } = circles.get(node)!;
      return Math.hypot(x - point.x, y - point.y) - radius;
    };
    this.layer = new ElementLayer(nodes, {
      joinOf(node) {
        const look = node.restingLook;
        return byLook.get(look) ?? byLook.set(look, joinFor(look)).get(look);
      },
      // A node that differs is drawn again above the crowd, which stays as it is.
      drawAlone: () => ({ mark: undefined }),
      keyOf: (node) => node,
      pick: (some, at) => {
        const point = unproject(this.zoom, series.toLocal(at));
        return some.reduce((a, b) => (away(b, point) < away(a, point) ? b : a)).sprite;
      },
    });
    const lines = drawLinks(links, series, true).map((mark) =>
      altered(mark, { attrs: { ...mark.attrs, "vector-effect": "non-scaling-stroke" } }),
    );
    const negative = nodes.filter(({ item }) => item.value! < 0 && isNegative(item));
    const hatching = drawHatching(
      negative.map((node) => ({
        outline: outline(node),
        fill: node.read((each) => each.backdropColor),
      })),
    );
    this.content = group([group(lines), group(this.layer.drawJoined()), hatching]);
  }

  draw(zoom: ZoomTransform): Mark {
    if (this.last && zoom === this.zoom) return this.last;
    this.zoom = zoom;
    const transform = transformText({ cos: zoom.level, sin: 0, ...project(zoom, { x: 0, y: 0 }) });
    return (this.last = group([this.content], { transform }));
  }
}
