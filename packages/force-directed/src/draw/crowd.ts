import type { Point } from "@ramify/core";
import {
  altered,
  circleOutline,
  drawHatching,
  ElementLayer,
  group,
  isNegative,
  transformText,
  unproject,
  UNZOOMED,
  type Join,
  type Mark,
  type ZoomTransform,
} from "@ramify/core/internal";
import { drawLines, type LinePlot } from "./lines";
import type { PlacedLink } from "./placed-link";
import type { PlacedNode } from "./placed-node";
import type { BubbleLook } from "./styles";

/**
 * The bubbles and lines of a large network, drawn once for the unzoomed plot, and joined by paint. A pan or
 * a zoom then changes one transform. The nodes must be at their unzoomed spots when it is made.
 */
export class Crowd {
  private readonly content: Mark;
  private zoom = UNZOOMED;
  private last?: Mark;

  constructor(nodes: readonly PlacedNode[], links: readonly PlacedLink[], plot: LinePlot) {
    const style = plot.styles.nodes;
    const circles = new Map(
      nodes.map((node) => [node, { x: node.spot!.x, y: node.spot!.y, radius: node.reach }]),
    );
    // Plain nodes of one colour have the very same look.
    const byLook = new Map<BubbleLook, Join<PlacedNode>>();
    const outline = (node: PlacedNode): string => {
      const { x, y, radius } = circles.get(node)!;
      return circleOutline(x, y, radius);
    };
    const joinFor = (look: BubbleLook): Join<PlacedNode> => {
      const attrs = { ...look.paint, opacity: look.group ? look.group.opacity : 0 };
      return {
        key: JSON.stringify(attrs),
        draw: (some) => ({ ...attrs, class: "ramify-nodes", d: some.map(outline).join("") }),
      };
    };
    const away = (node: PlacedNode, point: Point): number => {
      const { x, y, radius } = circles.get(node)!;
      return Math.hypot(x - point.x, y - point.y) - radius;
    };
    // A node that differs is drawn again above the crowd, which stays as it is.
    const bubbles = new ElementLayer(nodes, {
      joinOf({ item }) {
        const look = style.lookOf(item, true);
        return byLook.get(look) ?? byLook.set(look, joinFor(look)).get(look);
      },
      drawAlone: () => ({ mark: undefined }),
      keyOf: ({ key }) => key,
      pick: (some, at) => {
        const point = unproject(this.zoom, plot.toLocal(at));
        return style.targetOf(
          some.reduce((a, b) => (away(b, point) < away(a, point) ? b : a)).item,
        );
      },
    });
    const lines = drawLines(links, plot, true).map((mark) =>
      altered(mark, { attrs: { ...mark.attrs, "vector-effect": "non-scaling-stroke" } }),
    );
    const negative = nodes.filter(({ item }) => item.value! < 0 && isNegative(item));
    const hatching = drawHatching(
      negative.map((node) => ({ outline: outline(node), fill: style.lookOf(node.item).ground })),
    );
    this.content = group([group(lines), group(bubbles.drawJoined()), hatching]);
  }

  draw(zoom: ZoomTransform): Mark {
    if (this.last && zoom === this.zoom) return this.last;
    this.zoom = zoom;
    const transform = transformText({ cos: zoom.level, sin: 0, x: zoom.x, y: zoom.y });
    return (this.last = group([this.content], { transform }));
  }
}
