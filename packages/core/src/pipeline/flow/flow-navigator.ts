import type { FlowItem as Item, PlacedFlow } from "../../draw/flow/placed-flow";
import { FlowNode, type FlowLink } from "../../model/flow/flow-items";
import { largestShown } from "../../model/items/parts";
import type { Navigator } from "../navigator";
import type { Words } from "../options";

/** How the nodes and links of a layout follow one another. */
export interface Course extends Pick<Navigator, "flow" | "mirrored"> {
  /** The prompt that describes the chart, with places for its nodes, its links and the largest. */
  summary: string;
  columns: readonly (readonly FlowNode[])[];
  /** Those that show, in the order in which they meet the node. */
  linksAt(node: FlowNode, side: "incoming" | "outgoing"): readonly FlowLink[];
  shows(link: FlowLink): boolean;
}

/** Walks a flow: along a column, and from a node into one of its links and on to the next. */
export class FlowNavigator implements Navigator<Item> {
  /** The face of the node from which the focus went into a link. Its links are the peers. */
  private side: "incoming" | "outgoing" = "outgoing";
  /** The link that last had the focus, which is the one to go back into. */
  private lastLink?: FlowLink;
  private readonly columns: Course["columns"];
  private readonly columnOfNode = new Map<FlowNode | undefined, number>();
  readonly flow: Navigator["flow"];
  readonly mirrored?: boolean;

  constructor(
    private readonly words: Words,
    private readonly placed: PlacedFlow,
    private readonly course: Course,
  ) {
    ({ columns: this.columns, flow: this.flow, mirrored: this.mirrored } = course);
    this.columns.forEach((nodes, column) =>
      nodes.forEach((node) => this.columnOfNode.set(node, column)),
    );
  }

  peers(item?: Item): readonly Item[] {
    if (!item || item instanceof FlowNode) return this.columns[this.columnOf(item)] ?? [];
    const { from, to } = item;
    return from && (this.side === "outgoing" || !to)
      ? this.course.linksAt(from, "outgoing")
      : this.course.linksAt(to!, "incoming");
  }

  inward(item: Item): Item | undefined {
    return item instanceof FlowNode ? this.leave(item, "outgoing") : (this.lastLink = item).to;
  }

  outward(item: Item): Item | undefined {
    return item instanceof FlowNode ? this.leave(item, "incoming") : (this.lastLink = item).from;
  }

  reachable(): readonly Item[] {
    return this.columns.flat();
  }

  follow(item: Item): Item | undefined {
    const match = this.placed.model.match(item);
    if (
      match instanceof FlowNode ? this.columnOfNode.has(match) : match && this.course.shows(match)
    )
      return match;
    return item instanceof FlowNode ? this.peers()[0] : this.follow((item.from ?? item.to)!);
  }

  describe(item: Item): string {
    const { words } = this;
    const value = words.number(item.valueShown);
    const percent = words.number(+item.percentShown.toPrecision(3), false);
    if (item instanceof FlowNode) {
      if (item.hidden) return words.translate("%1 hidden", item.name);
      const text = words.translate("%1: %2, %3%", item.name, value, percent);
      const sides = item.unevenSides?.map((side) => words.number(side));
      return sides ? `${text}. ${words.translate("In %1, out %2", ...sides)}` : text;
    }
    const { from, to } = item;
    const name = !from
      ? words.translate("Into %1", to!.name)
      : !to
        ? words.translate("Out of %1", from.name)
        : words.translate("From %1 to %2", from.name, to.name);
    return words.translate("%1: %2, %3%", name, value, percent);
  }

  summary(): string {
    const { words, placed } = this;
    const largest = largestShown(placed.nodes);
    return words.translate(
      this.course.summary,
      words.number(placed.nodes.length, false),
      words.number(placed.links.filter((link) => this.course.shows(link)).length, false),
      this.describe(largest),
    );
  }

  level(item: Item): number {
    return this.columnOf(item instanceof FlowNode ? item : (item.from ?? item.to)) + 1;
  }

  /** Where no link leads on, the next column does, so that every node can be reached. */
  private leave(node: FlowNode, side: "incoming" | "outgoing"): Item | undefined {
    this.side = side;
    const links = this.course.linksAt(node, side);
    if (links.length) return links.find((link) => link === this.lastLink) ?? links[0];
    const column = this.columnOf(node);
    const ahead =
      side === "outgoing"
        ? this.columns.slice(column + 1)
        : this.columns.slice(0, column).reverse();
    return ahead.find((nodes) => nodes.length)?.[0];
  }

  private columnOf(node: FlowNode | undefined): number {
    return this.columnOfNode.get(node) ?? 0;
  }
}
