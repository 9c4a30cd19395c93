import type { Point, Size, Sprite } from "@ramify/core";
import { group, project, type Mark, type ZoomTransform } from "@ramify/core/internal";
import { drawLinks } from "./elements/draw-links";
import type { ForceDirectedLink } from "./elements/link";
import type { ForceDirectedNode } from "./elements/node";
import { RING_REACH } from "./elements/node-parts";

/** One frame's worth of what a picture is drawn from. */
export interface Frame {
  /** Where a node is in the unzoomed plot. */
  positionOf(node: ForceDirectedNode): Point;
  /** How far the graph is scaled down to fit. */
  scale: number;
  zoom: ZoomTransform;
  plot: Size;
  isMoving: boolean;
  joinsLinks: boolean;
  /** The node that is pointed at, its neighbours, and the opacity of the rest. */
  focus?: { node: ForceDirectedNode; neighbours: Set<Sprite | undefined>; dimmed: number };
}

/** How far a moving node's content may be stretched before it is drawn again for its new size. */
const MOST_STRETCH = 1.3;

/** Draws the nodes and links that show. From one frame to the next it writes positions alone. */
export class Picture {
  private nodes: readonly ForceDirectedNode[] = [];
  private links: readonly ForceDirectedLink[] = [];
  private drawnScale = 0;
  private lastLevel = 1;

  constructor(private readonly series: Sprite) {}

  show(nodes: readonly ForceDirectedNode[], links: readonly ForceDirectedLink[]): void {
    for (const node of this.nodes) node.spot = undefined;
    this.nodes = nodes;
    this.links = links;
  }

  draw(frame: Frame): Mark {
    const { series } = this;
    const { zoom, plot, focus } = frame;
    const scale = frame.scale * zoom.level;
    const drawnScale = this.scaleToDraw(scale, frame);

    const inView = this.nodes.filter((node) => {
      const { x, y } = project(zoom, frame.positionOf(node));
      if (node.drawnScale !== drawnScale) node.forget();
      node.drawnScale = drawnScale;
      node.spot = { x, y, cos: scale / drawnScale, sin: 0 };
      // A node's own content may be larger than its bubble.
      const reach = node.fullRadius * scale + RING_REACH + 100 * scale;
      return zoom.level <= 1 || Math.min(x, y, plot.width - x, plot.height - y) > -reach;
    });
    const nodes = stacked(inView).map((node) =>
      node.drawAtSpot(
        !focus || node === focus.node || focus.neighbours.has(node) ? 1 : focus.dimmed,
      ),
    );
    const links = drawLinks(stacked(this.links), {
      series,
      room: plot,
      joins: frame.joinsLinks,
      focus: focus && {
        isLit: ({ source, target }) => source === focus.node || target === focus.node,
        dimmed: focus.dimmed,
      },
    });
    return group([group(links), group(nodes)]);
  }

  /** Fitting every label is too much for each frame, so content is stretched until motion pauses. */
  private scaleToDraw(scale: number, { zoom, isMoving }: Frame): number {
    const { series } = this;
    const isZooming = zoom.level !== this.lastLevel && !!series.scene?.animates;
    this.lastLevel = zoom.level;
    const stretch = Math.max(scale / this.drawnScale, this.drawnScale / scale);
    if (!(isMoving || isZooming) || stretch > MOST_STRETCH) this.drawnScale = scale;
    else if (isZooming) series.scene?.afterDraw(() => series.touch("paint", series));
    return this.drawnScale;
  }
}

function stacked<T extends Sprite>(sprites: readonly T[]): readonly T[] {
  return sprites.some((sprite) => sprite.zIndex)
    ? sprites.toSorted((a, b) => a.zIndex - b.zIndex)
    : sprites;
}
