import type { Paint, Point, Size, TreeItem } from "@ramify/core";
import {
  altered,
  atRest,
  circleOutline,
  transformText,
  type Attributes,
  type Mark,
  type Transform,
} from "@ramify/core/internal";
import type { Cast } from "./cast";
import type { ForceDirectedNode } from "./elements/node";

const ORIGIN: Point = { x: 0, y: 0 };

/** Where a node is, and how it was last drawn. It follows its item to new data, and needs no element. */
export class PlacedNode {
  element?: ForceDirectedNode;
  /** The radius that the value gives, before the picture is scaled to fit or zoomed. */
  fullRadius = 0;
  /** The scale that the content is drawn for. Text and outlines keep their size at any. */
  drawnScale = 1;
  /** Where the content is in the plot, while the node shows. Only this changes in a frame. */
  spot?: Transform;
  /** Pixels from the centre at which links end. They pass under an opaque bubble. */
  clearance = 0;
  /** The `zIndex` that the node was last drawn with. */
  drawnZ = 0;
  /** Whether the bubble held all of its label when it was last drawn, or it stands beside it. */
  naming: "inside" | "wanting" | "beside" = "inside";
  /** The content, if it was drawn with no element. */
  private plain?: { at: number; mark: Mark | undefined };

  constructor(
    public item: TreeItem,
    private readonly cast: Cast,
  ) {}

  /** The node's element, made if need be. */
  get sprite(): ForceDirectedNode {
    if (this.element) return this.element;
    this.element = this.cast.makeNode(this.item);
    // Its label has to know where it was drawn.
    if (this.plain) this.content();
    return this.element;
  }

  get drawnRadius(): number {
    return this.fullRadius * this.drawnScale;
  }

  /** The radius on screen. */
  get reach(): number {
    return this.drawnRadius * (this.spot?.cos ?? 1);
  }

  get outline(): string | undefined {
    const { spot } = this;
    return spot && circleOutline(spot.x, spot.y, this.reach);
  }

  /** The bubble's attributes outside every state. */
  get restingLook(): Attributes {
    return this.cast.anyNode.readAlike(this.item, fillOf, restingLookOf);
  }

  /** The direction that leads away from the node's neighbours, of no set length. */
  get openSide(): Point {
    const { spot } = this;
    const side = { x: 0, y: 0 };
    for (const item of this.item.neighbours) {
      const other = this.cast.node(item).spot;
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

  read<T>(reader: (node: ForceDirectedNode) => T): T {
    return this.cast.anyNode.read(this.item, reader);
  }

  forget(): void {
    this.plain = undefined;
    this.element?.forgetDrawing();
  }

  /** The node's mark at its spot. Its content is drawn again only after a change. */
  draw(): Mark | undefined {
    const mark = this.content();
    if (!mark) return undefined;
    const transform = [transformText(this.spot!), mark.attrs.transform].join(" ").trim();
    return altered(mark, {
      key: this,
      attrs: { ...mark.attrs, transform: transform || undefined },
    });
  }

  private content(): Mark | undefined {
    const { cast } = this;
    const at = cast.styledAt;
    if (!this.element && this.plain?.at === at) return this.plain.mark;
    const size = 2 * this.drawnRadius;
    const mark = cast.anyNode.draw(this.item, (each) =>
      each.drawAt(ORIGIN, { width: size, height: size }),
    );
    this.plain = this.element ? undefined : { at, mark };
    return mark;
  }
}

export function liesWithin({ x, y }: Point, { width, height }: Size, margin = 0): boolean {
  return Math.min(x, y, width - x, height - y) >= -margin;
}

function fillOf({ circle }: ForceDirectedNode): Paint | undefined {
  return circle.fill;
}

function restingLookOf(node: ForceDirectedNode): Attributes {
  const read = (): Attributes => ({
    ...node.circle.paintAttributes(),
    opacity: node.isDrawable ? node.opacity : 0,
  });
  return node.ownStates.length ? atRest([node, node.circle], read) : read();
}
