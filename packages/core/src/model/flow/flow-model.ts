import { checkLimit, type Limits } from "../../base/faults/limits";
import type { Categorized, Contents } from "../items/contents";
import { nameKey, type Row } from "../rows/row";
import { netOf } from "../rows/signs";
import { add, FlowLink, FlowNode, numbered } from "./flow-items";

/** One way through the stage columns, and how much of the table takes it. */
export interface Journey {
  links: FlowLink[];
  value: number;
}

/** The nodes and links of one reading of the data. */
export class FlowModel implements Contents {
  rows: readonly Row[] = [];
  categories?: Categorized;
  /** By first appearance in a link that has a size. Then come the others that are drawn, and the rest. */
  nodes: FlowNode[] = [];
  /** In row order, those of no size included. */
  links: FlowLink[] = [];
  /** The names of the stage columns, if the data has those. One that a function reads has `""`. */
  stages: readonly string[] = [];
  /** Known only for stage columns. */
  journeys?: Journey[];
  /** Whether a node's value is the sum of its two sides, and not the larger. */
  addsSides = false;
  /** Whether the drawn nodes keep the order in which rows name them, with or without a size. */
  ordersByMention = false;
  /** Every node and link of any period, sized by its mean share. There is none without periods. */
  usual?: FlowModel;

  private readonly nodesById = new Map<string, FlowNode>();
  private readonly nodesByName = new Map<string, FlowNode>();
  private readonly idRepeats = new Map<string, number>();
  private readonly pairs = new Map<FlowNode | undefined, Map<FlowNode | undefined, FlowLink[]>>();
  /** By the first shared link of a pair of nodes, those of the other categories. */
  private readonly laterTwins = new Map<FlowLink, Map<string | undefined, FlowLink>>();
  private linksById?: Map<string, FlowLink>;

  constructor(private readonly limits: Partial<Limits> = {}) {}

  /** A model with the same rules, and no items. */
  emptyCopy(): FlowModel {
    const { addsSides, ordersByMention, stages } = this;
    return Object.assign(new FlowModel(this.limits), { addsSides, ordersByMention, stages });
  }

  /** The node with an id, or else the first with that name. */
  node(idOrName: string): FlowNode | undefined {
    const key = nameKey(idOrName);
    return this.nodesById.get(key) ?? this.nodesByName.get(key) ?? this.nodesById.get(key.trim());
  }

  get everything(): readonly (FlowNode | FlowLink)[] {
    return [...this.nodes, ...this.links];
  }

  /** The links that hold each row once: of a row that flows through stages, its first. */
  get firstLinks(): FlowLink[] {
    return this.links.filter(({ from }) => !(from?.isStage && from.pin));
  }

  /** The sum of the rows. */
  get total(): number {
    const { firstLinks } = this;
    return valueOf(firstLinks, sizeOf(firstLinks));
  }

  byId(id: string): FlowNode | FlowLink | undefined {
    return this.nodesById.get(nameKey(id)) ?? this.link(id);
  }

  link(id: string): FlowLink | undefined {
    return (this.linksById ??= new Map(this.links.map((link) => [link.id, link]))).get(id);
  }

  linksBetween(from: FlowNode | undefined, to: FlowNode | undefined): readonly FlowLink[] {
    return this.pairs.get(from)?.get(to) ?? [];
  }

  /** The item that stands for one of another model. */
  match<Item extends FlowNode | FlowLink>(item: Item): Item | undefined {
    const found =
      item instanceof FlowNode ? this.nodesById.get(nameKey(item.id)) : this.link(item.id);
    return found as Item | undefined;
  }

  /** An id that is taken gets a number. */
  addNode(wanted: string, name: string): FlowNode {
    checkLimit(this.limits, "nodes", this.nodes.length + 1, "nodes");
    const key = nameKey(wanted);
    let repeat = this.idRepeats.get(key) ?? 1;
    while (this.nodesById.has(numbered(key, repeat))) this.idRepeats.set(key, ++repeat);
    const node = new FlowNode(numbered(wanted, repeat), name);
    this.nodes.push(node);
    this.nodesById.set(numbered(key, repeat), node);
    if (!this.nodesByName.has(nameKey(name))) this.nodesByName.set(nameKey(name), node);
    return node;
  }

  /** `category` is for one of the links into which `colorBy` splits a pair of nodes. */
  addLink(from: FlowNode | undefined, to: FlowNode | undefined, category?: string): FlowLink {
    checkLimit(this.limits, "links", this.links.length + 1, "links");
    let targets = this.pairs.get(from);
    if (!targets) this.pairs.set(from, (targets = new Map()));
    const twins = targets.get(to);
    const link = new FlowLink(from, to, category ?? (twins?.length ?? 0) + 1);
    link.index = this.links.length;
    if (twins) twins.push(link);
    else targets.set(to, [link]);
    this.links.push(link);
    from?.outgoing.push(link);
    to?.incoming.push(link);
    return link;
  }

  /** The one link that all the rows of a category share between two nodes. It is made on first use. */
  sharedLink(from: FlowNode | undefined, to: FlowNode | undefined, category?: string): FlowLink {
    const [first] = this.linksBetween(from, to);
    const known =
      first?.category === category ? first : first && this.laterTwins.get(first)?.get(category);
    if (known) return known;
    const link = Object.assign(this.addLink(from, to, category), { category });
    if (first)
      this.laterTwins.set(first, (this.laterTwins.get(first) ?? new Map()).set(category, link));
    return link;
  }

  removeLinks(gone: ReadonlySet<FlowLink>): void {
    const kept = (links: FlowLink[]): FlowLink[] => links.filter((link) => !gone.has(link));
    this.links = kept(this.links);
    for (const node of this.nodes)
      Object.assign(node, { incoming: kept(node.incoming), outgoing: kept(node.outgoing) });
    for (const targets of this.pairs.values())
      for (const [to, twins] of targets) targets.set(to, kept(twins));
  }

  /** Puts the links of each category together, so that it can be followed through a node. */
  groupLinks(categories: readonly unknown[]): void {
    const places = new Map(categories.map((category, place) => [category, place]));
    const inOrder = (a: FlowLink, b: FlowLink): number =>
      places.get(a.category)! - places.get(b.category)!;
    this.links.sort(inOrder).forEach((link, index) => (link.index = index));
    for (const node of this.nodes)
      for (const side of [node.incoming, node.outgoing]) side.sort(inOrder);
  }

  /** Orders the nodes and gives them their values, once every link has its size. */
  finish(): void {
    const order = new Set<FlowNode>();
    for (const { from, to, size } of this.links) {
      if (size && from) order.add(from);
      if (size && to) order.add(to);
    }
    const drawn = this.nodes.filter((node) => node.isAlwaysDrawn || order.has(node));
    this.nodes = [...new Set([...(this.ordersByMention ? [] : order), ...drawn, ...this.nodes])];
    this.nodes.forEach((node, index) => {
      node.index = index;
      node.addsSides = this.addsSides;
      const [sizeIn, sizeOut] = [sizeOf(node.incoming), sizeOf(node.outgoing)];
      const [received, sent] = [valueOf(node.incoming, sizeIn), valueOf(node.outgoing, sizeOut)];
      node.size = node.combine(sizeIn, sizeOut);
      // Every row of a stage's node comes in, though it may end there.
      node.value = node.isStage ? (node.pin ? received : sent) : node.combine(received, sent);
    });
  }
}

function sizeOf(links: readonly FlowLink[]): number {
  return links.reduce((sum, link) => add(sum, link.size), 0);
}

/** The net of some links, whose sizes add up to `size`. */
function valueOf(links: readonly FlowLink[], size: number): number {
  return netOf(
    links.reduce((sum, link) => add(sum, link.value ?? 0), 0),
    size,
  );
}
