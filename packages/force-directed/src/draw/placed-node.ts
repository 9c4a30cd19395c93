import type { Point, Size, TreeItem } from "@ramify/core";
import { circleOutline, type Transform } from "@ramify/core/internal";
import type { Content } from "./styles";

/** Where a node of one layout is, and how it was last drawn. */
export class PlacedNode {
  /** The scale that the content is drawn for. Text and outlines keep their size at any. */
  drawnScale = 1;
  /** Where the content is in the plot, once it has a place. Only this changes in a frame. */
  spot?: Transform;
  /** It is unset until the node is drawn, and while that is stale. */
  content?: Content;
  /** The nodes that it has a line to. */
  readonly neighbours = new Set<PlacedNode>();

  constructor(
    readonly item: TreeItem,
    /** What follows the node to new data. */
    readonly key: number,
    /** The radius that the value gives, before the picture is scaled to fit or zoomed. */
    readonly fullRadius: number,
    /** Whether it has children that do not show. */
    readonly isFolded: boolean,
  ) {}

  get drawnRadius(): number {
    return this.fullRadius * this.drawnScale;
  }

  /** The radius on screen. */
  get reach(): number {
    return this.drawnRadius * (this.spot?.cos ?? 1);
  }

  /** Pixels from the centre at which lines end. They pass under an opaque bubble. */
  get clearance(): number {
    return this.content?.isOpaque === false ? this.reach : 0;
  }

  get outline(): string | undefined {
    const { spot } = this;
    return spot && circleOutline(spot.x, spot.y, this.reach);
  }

  /** The direction that leads away from the node's neighbours, of no set length. */
  get openSide(): Point {
    const { spot } = this;
    const side = { x: 0, y: 0 };
    for (const { spot: other } of this.neighbours) {
      if (!other || !spot) continue;
      const length = Math.hypot(other.x - spot.x, other.y - spot.y) || 1;
      side.x += (spot.x - other.x) / length;
      side.y += (spot.y - other.y) / length;
    }
    return side;
  }

  /** Whether the node's centre is in the plot, or no more than `margin` outside. */
  isWithin(plot: Size, margin = this.reach): boolean {
    return !!this.spot && liesWithin(this.spot, plot, margin);
  }
}

export function liesWithin({ x, y }: Point, { width, height }: Size, margin = 0): boolean {
  return Math.min(x, y, width - x, height - y) >= -margin;
}
