import type { Color } from "../../base/color/color";
import type { Box, Point, Size } from "../../base/geometry/box";
import type { Emphasis } from "../emphasis";
import type { FlowLink, FlowNode } from "../../model/flow/flow-items";
import type { FlowModel } from "../../model/flow/flow-model";
import type { Mark } from "../../output/marks/mark";
import type { Paint } from "../../objects/sprites/paint";

/**
 * Where the nodes and links of a flow are in the plot, in its pixels. It is all that drawing knows of a
 * layout. `Bend` holds those of a link's own settings that shape it.
 */
export interface FlowView<Bend = unknown> {
  readonly model: FlowModel;
  /** Those that are drawn. The model lists these first, so a node's `index` is its index here too. */
  readonly nodes: readonly FlowNode[];
  readonly links: readonly FlowLink[];
  /** A link's index in `links`, or -1. */
  slotOf(link: FlowLink): number;
  /** How far the layout has moved a node for its `dx` and `dy`, if it does that itself. */
  shiftOf?(node: FlowNode): Point;
  /** The path data of a share of a node. */
  portionOf(node: FlowNode, share: number): string;

  /** A link's thickness. One that has none is not drawn, and the rest is not asked of it. */
  widthOf(link: FlowLink): number | undefined;
  /** The path data of a link's band, or of the middle `share` of it. */
  bandOf(link: FlowLink, bend: Bend, share?: number): string;
  /** The path data of the line along its middle. */
  middleOf(link: FlowLink, bend: Bend): string;
  /** The point of that line at a fraction of its way. */
  pointOn(link: FlowLink, bend: Bend, fraction: number): Point;
  boundsOf(link: FlowLink): Box;
  /** The room that a percent on one of the link's children refers to. */
  roomOf(link: FlowLink): Size;
  /** Where a gradient along the link starts and ends. */
  endsOf(link: FlowLink): [Point, Point];
  /** The topmost link at a point, or else a hairline near it. A slot with no bend is passed over. */
  linkAt(point: Point, bendAt: (slot: number) => Bend | undefined): FlowLink | undefined;
}

/** What a node or a link asks of its chart. */
export interface ElementHost<View extends FlowView = FlowView> {
  /** Unset until the data has been laid out. */
  readonly view: View | undefined;

  /** A node's fill at rest, which its links take. */
  paintOf(node: FlowNode): Paint | undefined;
}

/** For each link that is lit, by its slot, the part of it that is: above 0, and at most 1. */
export type Shares = Map<number, number>;

/** The names of the nodes of one layout, in one style. */
export interface NameLayer {
  /** The boxes of the names, as last drawn. */
  readonly boxes: readonly Box[];
  /** Notes that a node or its label changed. */
  refresh(node: FlowNode): void;
  /** Has a node's new element draw its name, so that the label knows its place. */
  adopt(node: FlowNode): void;
  /** Notes that the nodes are on their way. */
  moved(): void;
  draw(surface: Color, emphasis?: Emphasis): Mark[];
}
