import type { Box, FlowNode, Length, Point, Row, Sprite } from "@ramify/core";
import {
  clamp,
  FlowNodeElement,
  kinds,
  NO_BOX,
  part,
  property,
  rectangleOutline,
  toPixels,
  type ElementHost,
} from "@ramify/core/internal";
import { NameLabel } from "./name-label";
import type { View } from "../view";

/** A node of a Sankey diagram: a bar as long as its value, with its name beside it. */
export class SankeyNode<R extends Row = Row> extends FlowNodeElement<R> {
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
  declare elementHost?: ElementHost<View> & {
    /** Follows a drag, given in the plot's pixels. */
    moveNode(node: FlowNode, shift: Point): void;
  };

  /** @internal */
  override get drawnParts(): readonly Sprite[] {
    return [this, this.nameLabel, this.nameLabel.label];
  }

  /** @internal However small its value, a bar is drawn a pixel long. */
  override get lastExtent(): Box {
    const view = this.elementHost?.view;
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
  override get outlinePath(): string | undefined {
    const box = this.lastExtent;
    return box === NO_BOX ? undefined : rectangleOutline(box);
  }

  /** @internal */
  override followDrag(shift: Point): void {
    this.elementHost?.moveNode(this.item!, shift);
  }
}
