import {
  circleSlots,
  Label,
  type Box,
  type Circle,
  type Color,
  type Length,
  type Paint,
  type Point,
  type Row,
  type Sprite,
  type TreeItem,
} from "@ramify/core";
import {
  atRest,
  circleOutline,
  DataElement,
  fillOver,
  FITTED_LABEL,
  fromSeries,
  group,
  isCutShort,
  kinds,
  part,
  property,
  toPixels,
  transformBox,
  transformText,
  withSeriesPaint,
  type Attributes,
  type Mark,
  type Transform,
} from "@ramify/core/internal";
import { Bubble, Ring } from "./node-parts";

/** What a node asks of its series. */
export interface NodeHost extends Sprite {
  /** An item's automatic or inherited fill. */
  unassignedFill(item: TreeItem): Paint | undefined;
  isCollapsed(item: TreeItem): boolean;
  setCollapsed(item: TreeItem, collapsed: boolean): void;
  /** Follows a drag by some pixels of the plot or, with none, ends it. */
  dragNode(node: ForceDirectedNode, shift?: Point): void;
}

const ORIGIN: Point = { x: 0, y: 0 };
/** Pixels kept between a label's corners and the rim. */
const LABEL_INSET = 1;
/** No three characters fit in a smaller bubble, at any size that can be read. */
const LEAST_LABEL_RADIUS = 6;

/** One node of a force-directed chart. Its origin is the centre of its bubble. */
export class ForceDirectedNode<R extends Row = Row> extends DataElement {
  static override readonly typeName: string = "ForceDirectedNode";

  /** The bubble. */
  @part(() => new Bubble()) declare readonly circle: Circle;
  /** The ring, which only a node with children shows. */
  @part(() => new Ring()) declare readonly outerCircle: Circle;
  /** The text on the bubble, fitted to it. Default: the name. */
  @part(() => new Label().preset({ ...FITTED_LABEL, interactionsEnabled: true }))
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
  /** @internal The radius that the value gives, before the picture is scaled to fit or zoomed. */
  fullRadius = 0;
  /** @internal The scale that the content is drawn for. Text and outlines keep their size at any. */
  drawnScale = 1;
  /** @internal Where the content is in the plot, while the node shows. Only this changes in a frame. */
  spot?: Transform;
  /** @internal Pixels from the centre at which links end. They pass under an opaque bubble. */
  clearance = 0;
  /** @internal The `zIndex` that the node was last drawn with. */
  drawnZ = 0;
  /** @internal Whether the bubble held all of its label when it was last drawn, or it stands beside it. */
  naming: "inside" | "wanting" | "beside" = "inside";

  /** The node. It is unset only on a template, which drawing never hands to an adapter. */
  override get dataItem(): TreeItem<R> {
    return super.dataItem as TreeItem<R>;
  }

  /** Whether the node is collapsed, and so in the `"active"` state. A change fires `toggled`. */
  override get isActive(): boolean {
    return this.isCollapsed;
  }
  override set isActive(collapsed: boolean) {
    if (!this.item?.children.length || collapsed === this.isCollapsed) return;
    this.switchState("active", collapsed);
    this.series.setCollapsed(this.item, collapsed);
    this.emit("toggled");
  }

  /** @internal */
  get isCollapsed(): boolean {
    return !!this.item && this.series.isCollapsed(this.item);
  }

  /** @internal */
  override get painter(): Sprite {
    return this.circle;
  }

  /** @internal */
  get drawnRadius(): number {
    return this.fullRadius * this.drawnScale;
  }

  /** @internal The radius on screen. */
  get reach(): number {
    return this.drawnRadius * (this.spot?.cos ?? 1);
  }

  /** @internal The bubble's attributes outside every state. */
  get restingLook(): Attributes {
    const read = (): Attributes => ({
      ...this.circle.paintAttributes(),
      opacity: this.isShown ? this.opacity : 0,
    });
    return this.ownStates.length ? atRest([this, this.circle], read) : read();
  }

  /** @internal The colour that the ring and the links take. */
  get ownColor(): Paint | undefined {
    return (this.circle.assigned("fill") as Paint | undefined) ?? this.fill;
  }

  /** @internal What the templates and the data give the node for a fill, if anything. */
  get assignedFill(): Paint | undefined {
    return (this.circle.assigned("fill") ?? this.assigned("fill")) as Paint | undefined;
  }

  /** @internal */
  dataValue(key: string): unknown {
    return this.fromData(key);
  }

  /** @internal The node's mark at its spot. Its content is drawn again only after a change. */
  drawAtSpot(): Mark | undefined {
    const size = 2 * this.drawnRadius;
    const mark = this.draw(ORIGIN, { width: size, height: size });
    if (!mark) return undefined;
    const attrs = { ...mark.attrs };
    attrs.transform = [transformText(this.spot!), attrs.transform].join(" ").trim() || undefined;
    return { ...mark, attrs };
  }

  /** @internal */
  override get isShown(): boolean {
    return !!this.spot && super.isShown;
  }

  /** @internal */
  override get outline(): string | undefined {
    const { spot } = this;
    return spot && circleOutline(spot.x, spot.y, this.drawnRadius * spot.cos);
  }

  /** @internal */
  override get lastExtent(): Box {
    const r = this.spot ? this.drawnRadius : 0;
    return { x: -r, y: -r, width: 2 * r, height: 2 * r };
  }

  /** @internal */
  override get backdrop(): Color {
    const below = this.series.backdrop;
    return this.circle.isShown
      ? fillOver(this.circle, below, this.circle.opacity * this.opacity)
      : below;
  }

  /** @internal */
  override toGlobal(box: Box): Box {
    const placed = transformBox(this.placement, box);
    return this.series.toGlobal(this.spot ? transformBox(this.spot, placed) : placed);
  }

  override toLocal(point: Point): Point {
    const { x, y, width } = this.toGlobal({ ...ORIGIN, width: 1, height: 1 });
    return { x: (point.x - x) / width, y: (point.y - y) / width };
  }

  /** @internal */
  override dragBy(shift: Point): void {
    this.series.dragNode(this, shift);
  }

  /** @internal */
  override emit(type: string, fields?: object, event?: Parameters<Sprite["emit"]>[2]): void {
    if (type === "dragstop" && this.item) this.series.dragNode(this);
    super.emit(type, fields, event);
  }

  /** @internal */
  override callbacks(): ReturnType<Sprite["callbacks"]> {
    return withSeriesPaint(super.callbacks(), this.item && this.series);
  }

  /** @internal */
  override assigned(key: string): unknown {
    return super.assigned(key) ?? fromSeries(this, this.series, key);
  }

  /** @internal */
  protected override derived(key: string): unknown {
    const { item } = this;
    if (item && key === "fill") return this.series.unassignedFill(item);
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
    const { circle, drawnRadius } = this;
    const bubble = circle.draw(ORIGIN, extent);
    const ring = this.item!.children.length > 0 && this.outerCircle.draw(ORIGIN, extent);
    const label = this.naming !== "beside" && this.drawLabel();
    if (this.naming !== "beside") this.naming = label && !isCutShort(label) ? "inside" : "wanting";
    this.drawnZ = this.zIndex;
    this.clearance = bubble && circle.fillOpacity === 1 ? 0 : drawnRadius;
    return group([ring, bubble, ...this.paintChildren(), label], { class: "ramify-node" });
  }

  private drawLabel(): Mark | undefined {
    const { drawnRadius: radius } = this;
    if (radius < LEAST_LABEL_RADIUS) return undefined;
    return this.label.drawIn(circleSlots(ORIGIN, radius - LABEL_INSET, this.label.fontSize));
  }

  private get series(): NodeHost {
    return this.owner as NodeHost;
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
        child.forget();
        const mark = child.draw(at, room);
        const { x, y, cos, sin } = child.placement;
        if (mark)
          child.placement = { x: x * scale, y: y * scale, cos: cos * scale, sin: sin * scale };
        return mark && { ...group([mark], { transform }), key: child };
      });
  }
}
