import type { Box, FlowNode, Length, Paint, Point, Row } from "@ramify/core";
import {
  atRest,
  centerOf,
  clamp,
  DataElement,
  group,
  kinds,
  NO_BOX,
  part,
  property,
  readableOn,
  rectangleOutline,
  toPixels,
  type Mark,
} from "@ramify/core/internal";
import { drawContent } from "./content";
import type { ElementHost } from "./host";
import { NameLabel } from "./name-label";

/** How much shows of a node that is toggled off. */
const DIMMED = 0.4;

/** A node of a Sankey diagram: a bar as long as its value, with its name beside it. */
export class SankeyNode<R extends Row = Row> extends DataElement {
  static override readonly typeName: string = "SankeyNode";

  /** The bar's thickness in a horizontal diagram. Default 10. */
  @property(kinds.length, 10, "layout") declare width: Length | undefined;
  /** The bar's thickness in a vertical diagram. Default 10. */
  @property(kinds.length, 10, "layout") declare height: Length | undefined;
  /** A shift to the right in pixels. The node's links and name go along. Default 0. */
  @property(kinds.number, 0, "layout") declare dx: number;
  /** The same downwards. */
  @property(kinds.number, 0, "layout") declare dy: number;
  /** Whether the node can be dragged along its column. Default `true`. */
  @property(kinds.flag, true) declare draggable: boolean;
  /** The name beside the bar. */
  @part(() => new NameLabel()) declare readonly nameLabel: NameLabel;

  /** @internal */
  declare item: FlowNode | undefined;
  /** @internal */
  host?: ElementHost;

  /** The node. It is unset only on a template, which drawing never hands to an adapter. */
  override get dataItem(): FlowNode<R> {
    return this.item as FlowNode<R>;
  }

  /** @internal */
  override get isShown(): boolean {
    return this.lastExtent !== NO_BOX && super.isShown;
  }

  /** @internal However small its value, a bar is drawn a pixel long. */
  override get lastExtent(): Box {
    const view = this.host?.view;
    const bar = this.item && view?.barOf(this.item);
    if (!view || !bar) return NO_BOX;
    const { vertical } = view.frame;
    const least = Math.max(
      1,
      toPixels(vertical ? this.minWidth : this.minHeight, view.size.height) ?? 0,
    );
    if (bar.y1 - bar.y0 >= least) return view.boxOf(bar);
    const y0 = clamp(
      (bar.y0 + bar.y1 - least) / 2,
      Math.min(0, bar.y0),
      Math.max(view.size.height, bar.y1) - least,
    );
    return view.boxOf({ ...bar, y0, y1: y0 + least });
  }

  /** @internal */
  override get outline(): string | undefined {
    const box = this.lastExtent;
    return box === NO_BOX ? undefined : rectangleOutline(box);
  }

  /** @internal The fill with adapters, but whatever state the node is in. */
  get restingFill(): Paint | undefined {
    return atRest([this], () => this.fill);
  }

  /** @internal */
  override dragBy(shift: Point): void {
    this.host?.moveNode(this.dataItem, shift);
  }

  protected override derived(key: string): unknown {
    const { item, host } = this;
    if (!item) return super.derived(key);
    if (key === "fill") return host?.automaticColor(item);
    if (key === "opacity") return item.hidden ? DIMMED : undefined;
    if (key === "cursor") {
      return this.clickable && this.listens("hit") && this.specified("togglable") !== false
        ? "pointer"
        : this.draggable
          ? "grab"
          : undefined;
    }
    const isOutlined =
      key === "stroke" && (this.configured("strokeWidth") || this.adapter.isEnabled("strokeWidth"));
    return super.derived(key) ?? (isOutlined ? readableOn(this.surface) : undefined);
  }

  protected override measure(): Box {
    return this.lastExtent;
  }

  protected override pivot(extent: Box): Point {
    return centerOf(extent);
  }

  protected override paint(extent: Box): Mark {
    const attrs = { d: this.outline, class: "ramify-node", ...this.paintAttributes() };
    const bar: Mark = { tag: "path", attrs };
    if (!this.childSprites.length) return bar;
    const pointAt = (across: number, down: number): Point => ({
      x: extent.x + extent.width * across,
      y: extent.y + extent.height * down,
    });
    return group([bar, ...drawContent(this.childSprites, extent, pointAt)]);
  }
}
