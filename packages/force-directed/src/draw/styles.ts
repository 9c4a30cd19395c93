import type { Color, TreeItem } from "@ramify/core";
import type {
  Attributes,
  BaseFills,
  LabelLook,
  LabelText,
  Mark,
  Styles,
  Target,
} from "@ramify/core/internal";
import type { ForceDirectedLinkItem } from "../model/link-item";
import type { Arrow } from "./link-course";

/** How a node is drawn, at any size. */
export interface BubbleLook {
  /** The attributes of the node's group. There are none if it does not show. */
  group: Attributes | undefined;
  bubble: Attributes | undefined;
  /** With no `stroke-width`, the ring takes one that suits the bubble. */
  ring: Attributes | undefined;
  /** The bubble's fill and stroke alone. */
  paint: Attributes;
  /** The colour that shows behind the label. */
  ground: Color;
  /** Whether links can pass under the bubble unseen. */
  isOpaque: boolean;
}

/** A node's mark around the origin, and what the rest of the picture needs to know of it. */
export interface Content {
  mark: Mark | undefined;
  zIndex: number;
  isOpaque: boolean;
  /** Whether the bubble holds all of its label. */
  holdsName: boolean;
}

/** The few nodes that no look describes, since the pointer or a program has reached them. They draw themselves. */
export interface OwnBubbles {
  /** Whether a node draws itself. */
  has(item: TreeItem): boolean;
  /** Whether it may look unlike a plain one just now. */
  differs(item: TreeItem): boolean;
  /** Whether it would do so outside every state too. */
  isChanged(item: TreeItem): boolean;
  draw(item: TreeItem): Content;
  /** Notes that all are in a new picture. */
  moved(): void;
}

export interface BubbleStyle {
  /** Whether the nodes are nothing but bubbles, and so can share paths. */
  readonly areBare: boolean;
  /** A node's look: as it is now or, with `isResting`, outside every state. */
  lookOf(item: TreeItem, isResting?: boolean): BubbleLook;
  /** A node's label on its bubble or, with no `ground`, beside it. */
  labelOf(item: TreeItem, ground?: Color): LabelText | undefined;
  /** Who gets the pointer's events for a node, or for one of its parts. */
  targetOf(item: TreeItem, part?: "circle" | "outerCircle" | "label"): Target;
  readonly own?: OwnBubbles;
}

/** How a line is drawn, wherever its nodes are. */
export interface LineLook {
  /** The line with no path data, perhaps inside the groups of its filters. There is none if it does not show. */
  mark: Mark | undefined;
  arrow: Arrow;
  width: number;
  zIndex: number;
  hasLabel: boolean;
}

export interface LineStyle {
  lookOf(item: ForceDirectedLinkItem): LineLook;
  labelOf(item: ForceDirectedLinkItem): LabelText | undefined;
  targetOf(item: ForceDirectedLinkItem): Target;
}

/** How a graph looks. */
export interface GraphStyles extends Styles {
  /** The nodes' fills at rest. */
  readonly fills: BaseFills;
  readonly nodes: BubbleStyle;
  readonly links: LineStyle;
  /** That of a cluster's name, if it shows. */
  readonly clusterLabel: LabelLook | undefined;
}

export const CLUSTER_LABEL = {
  fontSize: 13,
  fontWeight: 600,
  truncate: true,
  interactionsEnabled: false,
};

/** The settings of a label that lies on the chart's surface: a halo against the lines under it. */
export function haloOn(backdrop: Color | string): Record<string, unknown> {
  return { stroke: backdrop, strokeWidth: 3, strokeOpacity: 0.85 };
}
