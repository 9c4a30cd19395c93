import { FlowNode, type FlowLink, type Sprite } from "@ramify/core";
import type { Navigator } from "@ramify/core/internal";
import { max, sum } from "./layout/graph";
import type { Bar } from "./layout/layout";
import type { View } from "./view";

type Item = FlowNode | FlowLink;

/** Walks a diagram: along a column, and from a node into one of its links and on to the next. */
export class FlowNavigator implements Navigator<Item> {
  /** The face of the node from which the focus went into a link. Its links are the peers. */
  private side: "incoming" | "outgoing" = "outgoing";
  /** The link that last had the focus, which is the one to go back into. */
  private lastLink?: FlowLink;
  private readonly columns: FlowNode[][];

  constructor(
    private readonly chart: Sprite,
    private readonly view: View,
  ) {
    const { nodes, graph, settled } = view;
    const barOf = (node: FlowNode): Bar => settled.bars[node.index]!;
    this.columns = graph.columns.map(() => []);
    for (const node of nodes.toSorted((a, b) => barOf(a).y0 - barOf(b).y0)) {
      this.columns[barOf(node).column]!.push(node);
    }
  }

  get flow(): Navigator["flow"] {
    return this.view.frame.vertical ? "down" : this.mirrored ? "left" : "right";
  }

  get mirrored(): boolean {
    return this.view.frame.mirror !== undefined;
  }

  peers(item?: Item): readonly Item[] {
    if (!item || item instanceof FlowNode) return this.columns[this.columnOf(item)] ?? [];
    const { from, to } = item;
    return from && (this.side === "outgoing" || !to)
      ? this.linksAt(from, "outgoing")
      : this.linksAt(to!, "incoming");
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
    const { view } = this;
    const match = view.model.match(item);
    if (match instanceof FlowNode ? view.barOf(match) : match && this.shows(match)) return match;
    return item instanceof FlowNode ? this.peers()[0] : this.follow((item.from ?? item.to)!);
  }

  describe(item: Item): string {
    const { chart } = this;
    const value = chart.formatNumber(item.value);
    if (item instanceof FlowNode) {
      if (item.hidden) return chart.translate("%1 hidden", item.name);
      const total = sum(this.peers(item), (peer) => (peer.hidden ? 0 : peer.size / item.size));
      return chart.translate("%1: %2, %3%", item.name, value, this.percent(1 / total));
    }
    const { from, to, size } = item;
    const name = !from
      ? chart.translate("Into %1", to!.name)
      : !to
        ? chart.translate("Out of %1", from.name)
        : chart.translate("From %1 to %2", from.name, to.name);
    return chart.translate("%1: %2, %3%", name, value, this.percent(size / (from ?? to)!.size));
  }

  summary(): string {
    const { chart, view } = this;
    const most = max(view.nodes, (node) => node.size);
    const largest = view.nodes.find((node) => node.size === most)!;
    return chart.translate(
      "Sankey diagram. Nodes: %1. Links: %2. Largest: %3.",
      chart.formatNumber(view.nodes.length, false),
      chart.formatNumber(view.graph.links.length, false),
      this.describe(largest),
    );
  }

  level(item: Item): number {
    return this.columnOf(item instanceof FlowNode ? item : (item.from ?? item.to)) + 1;
  }

  /** Where no link leads on, the next column does, so that every node can be reached. */
  private leave(node: FlowNode, side: "incoming" | "outgoing"): Item | undefined {
    this.side = side;
    const links = this.linksAt(node, side);
    if (links.length) return links.find((link) => link === this.lastLink) ?? links[0];
    const column = this.columnOf(node);
    const ahead =
      side === "outgoing"
        ? this.columns.slice(column + 1)
        : this.columns.slice(0, column).reverse();
    return ahead.find((nodes) => nodes.length)?.[0];
  }

  /** In the order in which they are stacked. */
  private linksAt(node: FlowNode, side: "incoming" | "outgoing"): FlowLink[] {
    const { graph, links } = this.view;
    return graph.nodes[node.index]?.[side].map((hop) => links[hop.link.index]!) ?? [];
  }

  private shows(link: FlowLink): boolean {
    return !!this.view.settled.routes[this.view.slotOf(link)];
  }

  private columnOf(node: FlowNode | undefined): number {
    return (node && this.view.barOf(node)?.column) ?? 0;
  }

  private percent(share: number): string {
    return this.chart.formatNumber(+(share * 100).toPrecision(3), false);
  }
}
