import type {
  Box,
  Circle,
  Color,
  Label,
  Length,
  Paint,
  Point,
  Row,
  Sprite,
  TreeItem,
} from "@ramify/core";
import {
  fillOver,
  FITTED_LABEL,
  group,
  isCutShort,
  kinds,
  part,
  property,
  SeriesElement,
  toPixels,
  transformBox,
  transformText,
  type Mark,
} from "@ramify/core/internal";
import { assemble, labelSlotsIn, mayHoldLabel, tooltipOf } from "../draw/bubble";
import type { PlacedNode } from "../draw/placed-node";
import type { Content } from "../draw/styles";
import { ITEM_OPTIONS } from "../pipeline/options";
import type { GraphSite } from "./graph-site";
import { Bubble, BubbleLabel, Ring } from "./node-parts";

const ORIGIN: Point = { x: 0, y: 0 };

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
  @property(...ITEM_OPTIONS.x) declare x: Length | undefined;
  /** See `x`. */
  @property(...ITEM_OPTIONS.y) declare y: Length | undefined;
  /** Whether a click collapses or expands a node with children. Default `true`. */
  @property(kinds.flag, true) declare togglable: boolean;
  /** Whether the node can be dragged. Default `true`. */
  @property(kinds.flag, true) declare draggable: boolean;
  /** Markup shown while the node is hovered or focused. Default: the name and the value. */
  @property(kinds.text) declare tooltipText: string | undefined;

  /** @internal */
  declare item: TreeItem | undefined;
  /** What the last painting found of the bubble and its label. */
  private paintedAs = { isOpaque: true, holdsName: true };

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
    this.ownerSeries.pipeline.view.setCollapsed(this.item, collapsed);
    this.emit("toggled");
  }

  override toLocal(point: Point): Point {
    const { x, y, width } = this.toGlobalBox({ ...ORIGIN, width: 1, height: 1 });
    return { x: (point.x - x) / width, y: (point.y - y) / width };
  }

  /** @internal */
  override emit(type: string, fields?: object, event?: Parameters<Sprite["emit"]>[2]): void {
    if (type === "dragstop" && this.item) this.ownerSeries.pipeline.view.drop();
    super.emit(type, fields, event);
  }

  /** @internal */
  protected override derived(key: string): unknown {
    const { item } = this;
    if (item && key === "fill") return this.ownerSeries.pipeline.styles.fills.unassigned(item);
    if (item && key === "cursor")
      return item.children.length && this.togglable ? "pointer" : "default";
    return key === "tooltipText" ? tooltipOf(item) : super.derived(key);
  }

  protected override measure(): Box {
    return this.lastExtent;
  }

  protected override paint(extent: Box): Mark {
    const { circle } = this;
    const bubble = circle.drawAt(ORIGIN, extent);
    const [ring, label] = [this.drawRing(extent), this.drawLabel()];
    this.paintedAs = {
      isOpaque: !!bubble && circle.fillOpacity === 1,
      holdsName: !!label && !isCutShort(label),
    };
    const ground = (): Color => this.backdropColor;
    return assemble(this.currentPlace!, { ring, bubble, label }, ground, this.paintChildren());
  }

  /** @internal Unset on a template, and for a node that does not show. */
  get currentPlace(): PlacedNode | undefined {
    const { item } = this;
    return item && this.ownerSeries.pipeline.lastLayout?.nodes.get(item);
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
    if (this.item) this.ownerSeries.pipeline.view.drag(this.item, shift);
  }

  /** @internal */
  get isFolded(): boolean {
    return !!this.item && this.ownerSeries.pipeline.view.isCollapsed(this.item);
  }

  /** @internal What the templates and the data give a node for a fill, if anything. */
  assignedFill(item: TreeItem): Paint | undefined {
    const fill = this.circle.assignedValue("fill", item) ?? this.assignedValue("fill", item);
    return fill as Paint | undefined;
  }

  /** @internal Catches up with a new picture, in which the node may have been folded or resized. */
  followView(): void {
    this.switchState("active", this.isFolded, 0);
    this.forgetDrawing();
  }

  /** @internal */
  drawContent(): Content {
    const size = 2 * this.drawnRadius;
    const mark = this.drawAt(ORIGIN, { width: size, height: size });
    return { mark, zIndex: this.zIndex, ...this.paintedAs };
  }

  /** @internal */
  get ownerSeries(): GraphSite {
    return this.owner as GraphSite;
  }

  /** @internal */
  protected drawRing(extent: Box): Mark | undefined {
    return this.item!.children.length ? this.outerCircle.drawAt(ORIGIN, extent) : undefined;
  }

  /** @internal */
  protected drawLabel(): Mark | undefined {
    const { drawnRadius: radius, label } = this;
    return mayHoldLabel(radius) ? label.drawIn(labelSlotsIn(radius, label.fontSize)) : undefined;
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
