import type { Color } from "../../base/color/color";
import type { Box, Size } from "../../base/geometry/box";
import type { FlowLink, FlowNode } from "../../model/flow/flow-items";
import type { Attributes, Mark, Target } from "../../output/marks/mark";
import type { Ink } from "../../style/paint";
import type { LabelSlot } from "../labels/choose-fit";
import type { FittedLabel } from "../labels/fit-label";
import type { LabelText } from "../labels/label-text";
import type { Drawn } from "../layers/element-layer";
import type { Styles } from "../styles";
import type { LinkRoom } from "./link-labels";
import type { Tint } from "./link-paint";
import type { FlowItem, Forms, PlacedFlow } from "./placed-flow";

/** How much shows of a node that is toggled off. */
export const TOGGLED_OFF = 0.4;

/** How a node is drawn, as plain values. */
export interface FlowNodeLook {
  isShown: boolean;
  /** The fill and the stroke. */
  paint: Attributes;
  /** All attributes of the node's path but its data, unless a path cannot show all of it. */
  alone: Attributes | undefined;
  /** The colour that the fill comes to, and how much shows of it. */
  cover: { fill: Color; opacity: number } | undefined;
  /** Its name has these too. */
  opacity: number;
  cursor: string | undefined;
}

/** How a link's band is drawn, as plain values. */
export interface LinkLook<Form = object> extends Tint {
  form: Form;
  fillOpacity: number;
  /** Whether the link answers the pointer. */
  isLive: boolean;
  /** Whether its look already shows that it is pointed at. */
  isRaised: boolean;
  hasContent: boolean;
  /** The further attributes of a path that is one of a crowd, unless a path cannot show all of the link. */
  shared: Attributes | undefined;
  /** The same for a path that answers the pointer itself. */
  alone: Attributes | undefined;
}

/** A node's name, before it has a place. */
export interface Name<Form = unknown> extends LabelText {
  form: Form;
  opacity: number;
  /** Whether it shows even where it covers something. */
  isInsistent: boolean;
  /** Draws it in a slot, if that shows some of it. */
  draw(slot: LabelSlot): FittedLabel | undefined;
  /** What else it holds, around the middle of its box. */
  content?(box: Box): (Mark | undefined)[];
}

/** The few items that no look describes. They draw themselves. */
export interface OwnItems {
  /** The one that a program or a legend has marked as hovered. */
  readonly hovered: FlowItem | undefined;
  /** Notes where the items are from now on. */
  placeIn(placed: PlacedFlow): void;
  draw(item: FlowItem, room: Size): Drawn;
  /** What a link holds. A label goes where `free` has room. */
  drawContent(link: FlowLink, free: LinkRoom): Drawn;
}

/** How a flow looks. */
export interface FlowStyles<F extends Forms = Forms> extends Styles {
  /** An item's colour before states and adapters. */
  colorOf(item: FlowItem): Color | undefined;
  /** A node's fill at rest, which its links take. */
  fillOf(node: FlowNode): Ink | undefined;
  /** A layout may ask for these two, which do not depend on where anything is. */
  nodeForm(node: FlowNode): F["node"];
  linkForm(link: FlowLink): F["link"];
  nodeLook(node: FlowNode): FlowNodeLook;
  linkLook(link: FlowLink): LinkLook<F["link"]>;
  /** Whether a link may look unlike the others just now, and so leaves any path that it shares. */
  differs(link: FlowLink): boolean;
  nameOf(node: FlowNode, isOnNode?: boolean): Name<F["name"]> | undefined;
  /** The labels along the links, if there are any. */
  readonly linkLabels?: { fontSize: number; of(link: FlowLink): LabelText | undefined };
  /** Plain text as the title of a column. */
  titleOf(text: string): LabelText | undefined;
  /** Who gets the pointer's events for an item or, with none, for the room between them. */
  targetOf(item?: FlowItem): Target;
  readonly own?: OwnItems;
}
