import type { Color } from "../../base/color/color";
import type { Box, Size } from "../../base/geometry/box";
import type { TreeItem } from "../../model/tree/tree-item";
import type { Attributes, Mark, Target } from "../../output/marks/mark";
import type { Rulers } from "../../text/markup/typeface";
import type { LabelText } from "../labels/label-text";
import type { Drawn } from "../layers/element-layer";
import type { LayoutNode } from "../shapes/layout-node";
import type { Shape } from "../shapes/shape";
import type { ViewLayout } from "../shapes/view-layout";
import type { Styles } from "../styles";
import type { BaseFills } from "./base-fills";
import type { LabelStyle } from "./label-style";
import type { NodeLook } from "./node-look";

/** One kind of shape that nodes have: their own, or something like the link to a parent. */
export interface NodeKind<Geometry> {
  /** What a level's list of them is called, such as `"links"`. */
  name: string;
  shape: Shape<Geometry>;
  /** Whether a node has one. Default: all do. */
  appliesTo?(node: LayoutNode<Geometry>, placed: ShownNodes<Geometry>): boolean;
}

/** The nodes of one view. */
export interface ShownNodes<Geometry> {
  readonly view: ViewLayout<Geometry>;
  /** Whether an item has children that can be reached. */
  canEnter(item: TreeItem): boolean;
}

/** The labels and bullets of one node. */
export interface NodeLabels {
  marks: Mark[];
  /** Boxes that the labels of the node's descendants have to keep out of. */
  claimed: readonly Box[];
}

/** The few nodes that no look describes, since the pointer or a program has reached them. They draw themselves. */
export interface OwnNodes<Geometry> {
  has(item: TreeItem): boolean;
  /** Whether a node may look unlike a plain one just now. */
  differs(item: TreeItem): boolean;
  /** Whether it would do so outside every state too. */
  isChanged(item: TreeItem): boolean;
  /** Whether a node has to draw itself, reached or not. */
  mustDraw(item: TreeItem): boolean;
  draw(item: TreeItem, room: Size): Drawn;
  drawLabels(item: TreeItem, claimed: readonly Box[]): NodeLabels;
  /** The fill and the stroke, if the node shows. */
  paintOf(item: TreeItem): Attributes | undefined;
  paintOver(below: Color, item: TreeItem): Color;
  outlineOf(node: LayoutNode<Geometry>): string | undefined;
  /** Notes that a node is elsewhere or, with no item, that all are in a new picture. */
  moved(item?: TreeItem): void;
}

/** How one kind of shape looks on every node. */
export interface NodeStyle<Geometry> {
  /** The look's cursor holds only if `responds` says whether a click does anything. */
  lookOf(node: LayoutNode<Geometry>, responds?: boolean, isJoined?: boolean): NodeLook<Geometry>;
  /** Who gets the pointer's events for a node's shape, or for its label. */
  targetOf(item: TreeItem, isLabel?: boolean): Target;
  /** Whether a node that is pointed at is marked by a ring. */
  isRinged(item: TreeItem): boolean;
  readonly own?: OwnNodes<Geometry>;
}

/** How a hierarchy looks. */
export interface TreeStyles<Geometry> extends Styles {
  /** The nodes' fills at rest. */
  readonly fills: BaseFills;
  readonly ruler: Rulers;
  of(kind: NodeKind<Geometry>): NodeStyle<Geometry>;
  labelsOf(item: TreeItem): LabelStyle<Geometry>;
  /** The font of a level's labels, and how far it may shrink. */
  fontOf(level: number): { size: number; least: number; family: string; isShown: boolean };
  /** A node's label, to be measured or drawn apart from its shape. `defaults` lie beneath the user's settings. */
  looseLabel(item: TreeItem, defaults?: Readonly<Record<string, unknown>>): LabelText | undefined;
  /** Markup with its placeholders filled in from an item, as plain text. */
  textOf(item: TreeItem, template: string): string;
  /** The fill and the stroke of some further lines, such as `"crossLink"`, if they show. */
  paintOf?(name: string): Attributes | undefined;
  /** A label that the chart has beside those of its levels, if the user has set it up. */
  partLabel?(name: string, item: TreeItem): LabelText | undefined;
  /** A further setting of a level, where levels have any. */
  settingOf?(level: number, key: string): unknown;
}
