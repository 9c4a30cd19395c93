import type { Color, FlowNode, Paint, Point } from "@ramify/core";
import type { View } from "../view";

/** What a node or a link asks of its diagram. */
export interface ElementHost {
  /** Unset until the data has been laid out. */
  readonly view: View | undefined;
  automaticColor(node: FlowNode): Color;
  /** A node's fill at rest, which its links take. */
  paintOf(node: FlowNode): Paint | undefined;
  /** Follows a drag, given in the plot's pixels. */
  moveNode(node: FlowNode, shift: Point): void;
}
