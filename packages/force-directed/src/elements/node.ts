import {
  Label,
  circleSlots,
  type Box,
  type Circle,
  type Length,
  type Point,
  type Row,
  type Sprite,
  type TreeItem,
  type Color,
  type Paint,
} from "@ramify/core";
import {
  FITTED_LABEL,
  kinds,
  SeriesElement,
  part,
  property,
  circleOutline,
  drawHatching,
  fillOver,
  group,
  isCutShort,
  isNegative,
  toPixels,
  transformBox,
  transformText,
  type Mark,
} from "@ramify/core/internal";
import { Bubble, Ring } from "./node-parts";
import type { ForceDirectedSeries } from "../series";
import type { PlacedNode } from "../placed-node";

/** Pixels kept between a label's corners and the rim. */
const LABEL_INSET = 1;

/** No three characters fit in a smaller bubble, at any size that can be read. */
const LEAST_LABEL_RADIUS = 6;

const ORIGIN: Point = { x: 0, y: 0 };

/** The text on a bubble, which a theme can tell from other labels by this name. */
class BubbleLabel extends Label {
  static override readonly typeName: string = "BubbleLabel";
}

/** One node of a force-directed chart. Its origin is the centre of its bubble. */
export class ForceDirectedNode<R extends Row = Row> extends SeriesElement {
  static override readonly typeName: string = "ForceDirectedNode";

  /** The bubble. */
  @part(() => new Bubble()) declare readonly circle: Circle;
  /** The ring, which only a node with children shows. */
  @part(() => new Ring()) declare readonly outerCircle: Circle;
  /** The text on the bubble, fitted to it. Default: the name. */
  @part(() => new BubbleLabel().preset({ ...FITTED_LABEL, interactionsEnabled: true }))
  declare readonly label: Label<R>;
  /** Where the node starts, or a fixed one stays: pixels or a percent of the plot's width. */
  @property(kinds.length, undefined, "layout") declare x: Length | undefined;
  /** See `x`. */
  @property(kinds.length, undefined, "layout") declare y: Length | undefined;
  /** Whether a click collapses or expands a node with children. Default `true`. */
  @property(kinds.flag, true) declare togglable: boolean;
  /** Whether the node can be dragged. Default `true`. */
  @property(kinds.flag, true) declare draggable: boolean;
  /** Markup shown while the node is hovered or focused. Default: the name and the value. */
  @property(kinds.text) declare tooltipText: string | undefined;

  /** @internal */
  declare item: TreeItem | undefined;

  /** The node. It is unset only on a template, which drawing never hands to an adapter. */
  override get dataItem(): TreeItem<R> {
    return super.dataItem as TreeItem<R>;
  }

  /** Whether the node is collapsed, and so in the `"active"` state. A change fires `toggled`. */
  override get isActive(): boolean {
    return this.isFolded;
  }
  override set isActive(collapsed: boolean) {
    if (!this.item?.children.length || collapsed === this.isFolded) return;
    this.switchState("active", collapsed);
    this.ownerSeries.modeler.setCollapsed(this.item, collapsed);
    this.emit("toggled");
  }

  override toLocal(point: Point): Point {
    const { x, y, width } = this.toGlobalBox({ ...ORIGIN, width: 1, height: 1 });
    return { x: (point.x - x) / width, y: (point.y - y) / width };
  }

  /** @internal */
  override emit(type: string, fields?: object, event?: Parameters<Sprite["emit"]>[2]): void {
    if (type === "dragstop" && this.item) this.ownerSeries.dragNode(this);
    super.emit(type, fields, event);
  }

  /** @internal */
  protected override derived(key: string): unknown {
    const { item } = this;
    if (item && key === "fill") return this.ownerSeries.modeler.unassignedFill(item);
    if (item && key === "cursor")
      return item.children.length && this.togglable ? "pointer" : "default";
    if (key !== "tooltipText") return super.derived(key);
    return [item?.name !== "" && "{name}", (!item || item.value !== undefined) && "{value}"]
      .filter(Boolean)
      .join(": ");
  }

  protected override measure(): Box {
    return this.lastExtent;
  }

  protected override paint(extent: Box): Mark {
    return this.paintNode(extent);
  }

  /** @internal Unset on a template, and for a node that has left the data. */
  get currentPlace(): PlacedNode | undefined {
    const { item } = this;
    return item && this.ownerSeries.modeler.cast.placeOf(item);
  }

  /** @internal */
  override get paintSource(): Sprite {
    return this.circle;
  }

  /** @internal */
  get drawnRadius(): number {
    return this.currentPlace?.drawnRadius ?? 0;
  }

  /** @internal The colour that the ring and the links take. */
  get ownColor(): Paint | undefined {
    return (this.circle.assignedValue("fill") as Paint | undefined) ?? this.fill;
  }

  /** @internal */
  override get isDrawable(): boolean {
    return !!this.currentPlace?.spot && super.isDrawable;
  }

  /** @internal */
  override get outlinePath(): string | undefined {
    return this.currentPlace?.outline;
  }

  /** @internal */
  override get lastExtent(): Box {
    const r = this.currentPlace?.spot ? this.drawnRadius : 0;
    return { x: -r, y: -r, width: 2 * r, height: 2 * r };
  }

  /** @internal */
  override get backdropColor(): Color {
    const below = this.ownerSeries.backdropColor;
    return this.circle.isDrawable
      ? fillOver(this.circle, below, this.circle.opacity * this.opacity)
      : below;
  }

  /** @internal */
  override toGlobalBox(box: Box): Box {
    const placed = transformBox(this.lastPlacement, box);
    const spot = this.currentPlace?.spot;
    return this.ownerSeries.toGlobalBox(spot ? transformBox(spot, placed) : placed);
  }

  /** @internal */
  override followDrag(shift: Point): void {
    this.ownerSeries.dragNode(this, shift);
  }

  /** @internal */
  get isFolded(): boolean {
    return !!this.item && this.ownerSeries.modeler.isCollapsed(this.item);
  }

  /** @internal What the templates and the data give the node for a fill, if anything. */
  get assignedFill(): Paint | undefined {
    return (this.circle.assignedValue("fill") ?? this.assignedValue("fill")) as Paint | undefined;
  }

  /** @internal */
  paintNode(extent: Box): Mark {
    const { drawnRadius } = this;
    const { circle } = this;
    const place = this.currentPlace!;
    const bubble = circle.drawAt(ORIGIN, extent);
    const ring = this.item!.children.length > 0 && this.outerCircle.drawAt(ORIGIN, extent);
    const label = place.naming !== "beside" && this.drawLabel();
    if (place.naming !== "beside")
      place.naming = label && !isCutShort(label) ? "inside" : "wanting";
    place.drawnZ = this.zIndex;
    place.clearance = bubble && circle.fillOpacity === 1 ? 0 : drawnRadius;
    const hatching =
      bubble &&
      this.ownerSeries.modeler.hasNegatives &&
      isNegative(this.item!) &&
      drawHatching([{ outline: circleOutline(0, 0, drawnRadius), fill: this.backdropColor }]);
    // The parts keep their SVG elements when the node gets its sprite.
    for (const [key, mark] of Object.entries({ ring, bubble, hatching, label }))
      if (mark) mark.key = key;
    return group([ring, bubble, hatching, ...this.paintChildren(), label], {
      class: "ramify-node",
    });
  }

  /** @internal */
  get ownerSeries(): ForceDirectedSeries {
    return this.owner as ForceDirectedSeries;
  }

  private drawLabel(): Mark | undefined {
    const { drawnRadius: radius } = this;
    if (radius < LEAST_LABEL_RADIUS) return undefined;
    return this.label.drawIn(circleSlots(ORIGIN, radius - LABEL_INSET, this.label.fontSize));
  }

  /** The user's own content, which shrinks and grows with the bubble. */
  private paintChildren(): (Mark | undefined)[] {
    const { drawnScale: scale, fullRadius } = this.currentPlace!;
    const room = { width: 2 * fullRadius, height: 2 * fullRadius };
    const transform = transformText({ cos: scale, sin: 0, ...ORIGIN });
    return this.childSprites
      .toSorted((a, b) => a.zIndex - b.zIndex)
      .map((child) => {
        const at = {
          x: toPixels(child.x ?? 0, room.width),
          y: toPixels(child.y ?? 0, room.height),
        };
        child.forgetDrawing();
        const mark = child.drawAt(at, room);
        const { x, y, cos, sin } = child.lastPlacement;
        if (mark)
          child.lastPlacement = {
            x: x * scale,
            y: y * scale,
            cos: cos * scale,
            sin: sin * scale,
          };
        return mark && { ...group([mark], { transform }), key: child };
      });
  }
}
