import type { Box, Point, Size } from "../../base/geometry/box";
import type { FlowLink, FlowNode } from "../../model/flow/flow-items";
import type { FlowModel } from "../../model/flow/flow-model";

export type FlowItem = FlowNode | FlowLink;

/** Those settings of its nodes, links and names that only one kind of chart knows, such as a link's tension. */
export interface Forms {
  node: unknown;
  link: object;
  name: unknown;
}

/** For each link that is lit, by its slot, the part of it that is: above 0, and at most 1. */
export type Shares = Map<number, number>;

/** Where the nodes and links of a flow are in the plot, in its pixels. It is all that drawing knows of a layout. */
export abstract class PlacedFlow<F extends Forms = Forms> {
  /** Those that are drawn. The model lists these first, so a node's `index` is its index here too. */
  readonly nodes: readonly FlowNode[];
  readonly links: readonly FlowLink[];
  /** Below 1 while the names fade in. */
  labelOpacity = 1;

  private readonly slots = new Map<FlowLink, number>();

  constructor(
    readonly model: FlowModel,
    readonly plot: Size,
  ) {
    this.nodes = model.nodes.filter((node) => node.isDrawn);
    this.links = model.links.filter((link) => link.size);
    this.links.forEach((link, slot) => this.slots.set(link, slot));
  }

  /** A link's index in `links`, or -1. */
  slotOf(link: FlowLink): number {
    return this.slots.get(link) ?? -1;
  }

  has(node: FlowNode): boolean {
    return this.nodes[node.index] === node;
  }

  /** The path data of a node that it has, or of the middle `share` of it. */
  abstract outlineOf(node: FlowNode, form: F["node"], share?: number): string;
  abstract extentOf(node: FlowNode, form: F["node"]): Box;

  /** A link's thickness. One that has none is not drawn, and the rest is not asked of it. */
  abstract widthOf(link: FlowLink): number | undefined;
  /** The path data of a link's band, or of the middle `share` of it. */
  abstract bandOf(link: FlowLink, form: F["link"], share?: number): string;
  /** The path data of the line along its middle. */
  abstract middleOf(link: FlowLink, form: F["link"]): string;
  /** The point of that line at a fraction of its way. */
  abstract pointOn(link: FlowLink, form: F["link"], fraction: number): Point;
  abstract boundsOf(link: FlowLink): Box;
  /** The room that a percent on one of the link's children refers to. */
  abstract roomOf(link: FlowLink): Size;
  /** Where a gradient along the link starts and ends. */
  abstract endsOf(link: FlowLink): [Point, Point];
  /** The topmost link at a point, or else a hairline near it. A slot with no form is passed over. */
  abstract linkAt(
    point: Point,
    formAt: (slot: number) => F["link"] | undefined,
  ): FlowLink | undefined;
}
