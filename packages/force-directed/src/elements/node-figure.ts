import {
  circleSlots,
  type Box,
  type Color,
  type Paint,
  type Point,
  type Sprite,
} from "@ramify/core";
import {
  circleOutline,
  drawHatching,
  ElementFigure,
  fillOver,
  group,
  isCutShort,
  isNegative,
  toPixels,
  transformBox,
  transformText,
  type Mark,
} from "@ramify/core/internal";
import type { ForceDirectedNode } from "./node";
import type { ForceDirectedSeries } from "../series";
import type { PlacedNode } from "../placed-node";

const ORIGIN: Point = { x: 0, y: 0 };

/** Pixels kept between a label's corners and the rim. */
const LABEL_INSET = 1;

/** No three characters fit in a smaller bubble, at any size that can be read. */
const LEAST_LABEL_RADIUS = 6;

/** What a node's bubble holds, at the size and the spot that its place gives. */
export class BubbleFigure extends ElementFigure {
  declare readonly sprite: ForceDirectedNode;

  /** Unset on a template, and for a node that has left the data. */
  get place(): PlacedNode | undefined {
    const { item } = this.sprite;
    return item && this.series.modeler.cast.placeOf(item);
  }

  override get painter(): Sprite {
    return this.sprite.circle;
  }

  get drawnRadius(): number {
    return this.place?.drawnRadius ?? 0;
  }

  /** The colour that the ring and the links take. */
  get ownColor(): Paint | undefined {
    return (this.sprite.circle.assignedValue("fill") as Paint | undefined) ?? this.sprite.fill;
  }

  override get isShown(): boolean {
    return !!this.place?.spot && super.isShown;
  }

  override get outline(): string | undefined {
    return this.place?.outline;
  }

  override get lastExtent(): Box {
    const r = this.place?.spot ? this.drawnRadius : 0;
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
    const spot = this.place?.spot;
    return this.series.figure.toGlobal(spot ? transformBox(spot, placed) : placed);
  }

  override dragBy(shift: Point): void {
    this.series.figure.dragNode(this.sprite, shift);
  }

  get isCollapsed(): boolean {
    return !!this.sprite.item && this.series.modeler.isCollapsed(this.sprite.item);
  }

  /** What the templates and the data give the node for a fill, if anything. */
  get assignedFill(): Paint | undefined {
    return (this.sprite.circle.assignedValue("fill") ?? this.sprite.assignedValue("fill")) as
      Paint | undefined;
  }

  paintNode(extent: Box): Mark {
    const { sprite, drawnRadius } = this;
    const { circle } = sprite;
    const place = this.place!;
    const bubble = circle.figure.draw(ORIGIN, extent);
    const ring = sprite.item!.children.length > 0 && sprite.outerCircle.figure.draw(ORIGIN, extent);
    const label = place.naming !== "beside" && this.drawLabel();
    if (place.naming !== "beside")
      place.naming = label && !isCutShort(label) ? "inside" : "wanting";
    place.drawnZ = sprite.zIndex;
    place.clearance = bubble && circle.fillOpacity === 1 ? 0 : drawnRadius;
    const hatching =
      bubble &&
      this.series.modeler.hasNegatives &&
      isNegative(sprite.item!) &&
      drawHatching([{ outline: circleOutline(0, 0, drawnRadius), fill: this.backdrop }]);
    // The parts keep their SVG elements when the node gets its sprite.
    for (const [key, mark] of Object.entries({ ring, bubble, hatching, label }))
      if (mark) mark.key = key;
    return group([ring, bubble, hatching, ...this.paintChildren(), label], {
      class: "ramify-node",
    });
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
    const { drawnScale: scale, fullRadius } = this.place!;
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
