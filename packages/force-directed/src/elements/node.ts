import {
  Label,
  type Box,
  type Circle,
  type Length,
  type Point,
  type Row,
  type Sprite,
  type TreeItem,
} from "@ramify/core";
import {
  collaborators,
  FITTED_LABEL,
  kinds,
  SeriesElement,
  part,
  property,
  type Mark,
} from "@ramify/core/internal";
import { Bubble, Ring } from "./node-parts";
import { BubbleFigure } from "./node-figure";

const ORIGIN: Point = { x: 0, y: 0 };

/** The text on a bubble, which a theme can tell from other labels by this name. */
class BubbleLabel extends Label {
  static override readonly typeName: string = "BubbleLabel";
}

/** One node of a force-directed chart. Its origin is the centre of its bubble. */
@collaborators({ figure: BubbleFigure })
export class ForceDirectedNode<R extends Row = Row> extends SeriesElement {
  static override readonly typeName: string = "ForceDirectedNode";
  /** @internal */
  declare readonly figure: BubbleFigure;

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
    return this.figure.isCollapsed;
  }
  override set isActive(collapsed: boolean) {
    if (!this.item?.children.length || collapsed === this.figure.isCollapsed) return;
    this.switchState("active", collapsed);
    this.figure.series.modeler.setCollapsed(this.item, collapsed);
    this.emit("toggled");
  }

  override toLocal(point: Point): Point {
    const { x, y, width } = this.figure.toGlobal({ ...ORIGIN, width: 1, height: 1 });
    return { x: (point.x - x) / width, y: (point.y - y) / width };
  }

  /** @internal */
  override emit(type: string, fields?: object, event?: Parameters<Sprite["emit"]>[2]): void {
    if (type === "dragstop" && this.item) this.figure.series.figure.dragNode(this);
    super.emit(type, fields, event);
  }

  /** @internal */
  protected override derived(key: string): unknown {
    const { item } = this;
    if (item && key === "fill") return this.figure.series.modeler.unassignedFill(item);
    if (item && key === "cursor")
      return item.children.length && this.togglable ? "pointer" : "default";
    if (key !== "tooltipText") return super.derived(key);
    return [item?.name !== "" && "{name}", (!item || item.value !== undefined) && "{value}"]
      .filter(Boolean)
      .join(": ");
  }

  protected override measure(): Box {
    return this.figure.lastExtent;
  }

  protected override paint(extent: Box): Mark {
    return this.figure.paintNode(extent);
  }
}
