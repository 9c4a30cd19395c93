import {
  circleSlots,
  type Box,
  type Color,
  type Paint,
  type Point,
  type Sprite,
} from "@ramify/core";
import {
  atRest,
  circleOutline,
  ElementFigure,
  fillOver,
  group,
  isCutShort,
  toPixels,
  transformBox,
  transformText,
  type Attributes,
  type Mark,
  type Transform,
} from "@ramify/core/internal";
import type { ForceDirectedNode } from "./node";
import type { ForceDirectedSeries } from "../series";

const ORIGIN: Point = { x: 0, y: 0 };

/** Pixels kept between a label's corners and the rim. */
const LABEL_INSET = 1;

/** No three characters fit in a smaller bubble, at any size that can be read. */
const LEAST_LABEL_RADIUS = 6;

/** Where a node is, how large it is drawn, and what its bubble holds. */
export class BubbleFigure extends ElementFigure {
  declare readonly sprite: ForceDirectedNode;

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

  override get painter(): Sprite {
    return this.sprite.circle;
  }

  get drawnRadius(): number {
    return this.fullRadius * this.drawnScale;
  }

  /** The radius on screen. */
  get reach(): number {
    return this.drawnRadius * (this.spot?.cos ?? 1);
  }

  /** The bubble's attributes outside every state. */
  get restingLook(): Attributes {
    const { sprite } = this;
    const read = (): Attributes => ({
      ...sprite.circle.figure.paintAttributes(),
      opacity: this.isShown ? sprite.opacity : 0,
    });
    return sprite.resolver.ownStates.length ? atRest([sprite, sprite.circle], read) : read();
  }

  /** The colour that the ring and the links take. */
  get ownColor(): Paint | undefined {
    return (this.sprite.circle.resolver.assigned("fill") as Paint | undefined) ?? this.sprite.fill;
  }

  /** The node's mark at its spot. Its content is drawn again only after a change. */
  drawAtSpot(): Mark | undefined {
    const size = 2 * this.drawnRadius;
    const mark = this.draw(ORIGIN, { width: size, height: size });
    if (!mark) return undefined;
    const attrs = { ...mark.attrs };
    attrs.transform = [transformText(this.spot!), attrs.transform].join(" ").trim() || undefined;
    return { ...mark, attrs };
  }

  override get isShown(): boolean {
    return !!this.spot && super.isShown;
  }

  override get outline(): string | undefined {
    const { spot } = this;
    return spot && circleOutline(spot.x, spot.y, this.drawnRadius * spot.cos);
  }

  override get lastExtent(): Box {
    const r = this.spot ? this.drawnRadius : 0;
    return { x: -r, y: -r, width: 2 * r, height: 2 * r };
  }

  override get backdrop(): Color {
    const { sprite } = this;
    const below = this.series.figure.backdrop;
    return sprite.circle.figure.isShown
      ? fillOver(sprite.circle, below, sprite.circle.opacity * sprite.opacity)
      : below;
  }

  override toGlobal(box: Box): Box {
    const placed = transformBox(this.placement, box);
    return this.series.figure.toGlobal(this.spot ? transformBox(this.spot, placed) : placed);
  }

  override dragBy(shift: Point): void {
    this.series.figure.dragNode(this.sprite, shift);
  }

  get isCollapsed(): boolean {
    return !!this.sprite.item && this.series.modeler.isCollapsed(this.sprite.item);
  }

  /** What the templates and the data give the node for a fill, if anything. */
  get assignedFill(): Paint | undefined {
    return (this.sprite.circle.resolver.assigned("fill") ??
      this.sprite.resolver.assigned("fill")) as Paint | undefined;
  }

  paintNode(extent: Box): Mark {
    const { sprite, drawnRadius } = this;
    const { circle } = sprite;
    const bubble = circle.figure.draw(ORIGIN, extent);
    const ring = sprite.item!.children.length > 0 && sprite.outerCircle.figure.draw(ORIGIN, extent);
    const label = this.naming !== "beside" && this.drawLabel();
    if (this.naming !== "beside") this.naming = label && !isCutShort(label) ? "inside" : "wanting";
    this.drawnZ = sprite.zIndex;
    this.clearance = bubble && circle.fillOpacity === 1 ? 0 : drawnRadius;
    return group([ring, bubble, ...this.paintChildren(), label], { class: "ramify-node" });
  }

  get series(): ForceDirectedSeries {
    return this.sprite.owner as ForceDirectedSeries;
  }

  private drawLabel(): Mark | undefined {
    const { drawnRadius: radius } = this;
    if (radius < LEAST_LABEL_RADIUS) return undefined;
    return this.sprite.label.figure.drawIn(
      circleSlots(ORIGIN, radius - LABEL_INSET, this.sprite.label.fontSize),
    );
  }

  /** The user's own content, which shrinks and grows with the bubble. */
  private paintChildren(): (Mark | undefined)[] {
    const { drawnScale: scale, fullRadius } = this;
    const room = { width: 2 * fullRadius, height: 2 * fullRadius };
    const transform = transformText({ cos: scale, sin: 0, ...ORIGIN });
    return this.childSprites
      .toSorted((a, b) => a.zIndex - b.zIndex)
      .map((child) => {
        const at = {
          x: toPixels(child.x ?? 0, room.width),
          y: toPixels(child.y ?? 0, room.height),
        };
        child.figure.forget();
        const mark = child.figure.draw(at, room);
        const { x, y, cos, sin } = child.figure.placement;
        if (mark)
          child.figure.placement = {
            x: x * scale,
            y: y * scale,
            cos: cos * scale,
            sin: sin * scale,
          };
        return mark && { ...group([mark], { transform }), key: child };
      });
  }
}
