import type { DataItem, TreeItem } from "@ramify/core";
import { StandIn } from "@ramify/core/internal";
import type { ForceDirectedLink } from "./elements/link";
import type { ForceDirectedNode } from "./elements/node";
import { GraphModel } from "./model/graph-model";
import { ForceDirectedLinkItem } from "./model/link-item";
import { PlacedLink } from "./placed-link";
import { PlacedNode } from "./placed-node";
import type { SeriesSettings } from "./series-settings";

/** A series' model with its places, its elements and the user's toggles, which all carry over to new data. */
export class Cast {
  model = new GraphModel();
  /** Whether each node that the user has toggled is collapsed. */
  readonly collapsed = new Map<TreeItem, boolean>();
  readonly anyNode: StandIn<TreeItem, ForceDirectedNode>;
  readonly anyLink: StandIn<ForceDirectedLinkItem, ForceDirectedLink>;
  private nodes = new Map<TreeItem, PlacedNode>();
  private links = new Map<ForceDirectedLinkItem, PlacedLink>();

  constructor(private readonly series: SeriesSettings) {
    this.anyNode = new StandIn({
      peek: (item) => this.nodes.get(item)?.element,
      of: (item) => this.node(item).sprite,
      make: (item) => this.makeNode(item),
      partsOf: (node) => [node, node.circle, node.outerCircle, node.label],
      heatedKeys: () => series.modeler.heatedKeys,
      styledAt: () => this.styledAt,
    });
    this.anyLink = new StandIn({
      peek: (item) => this.links.get(item)?.element,
      of: (item) => this.link(item).sprite,
      make: (item) => this.makeLink(item),
      partsOf: (link) => (link.hasPart("label") ? [link, link.label] : [link]),
      heatedKeys: () => series.links.template.heatRules.scales.heatedKeys,
      styledAt: () => this.styledAt,
    });
  }

  get styledAt(): number {
    return this.series.styledAt;
  }

  node(item: TreeItem): PlacedNode {
    let node = this.nodes.get(item);
    if (!node) this.nodes.set(item, (node = new PlacedNode(item, this)));
    return node;
  }

  link(item: ForceDirectedLinkItem): PlacedLink {
    let link = this.links.get(item);
    if (!link) {
      link = new PlacedLink(item, this.node(item.source), this.node(item.target), this);
      this.links.set(item, link);
    }
    return link;
  }

  /** The place of a node or a link, if it has been given one. */
  placeOf(item: TreeItem): PlacedNode | undefined;
  placeOf(item: ForceDirectedLinkItem): PlacedLink | undefined;
  placeOf(item: TreeItem | ForceDirectedLinkItem): PlacedNode | PlacedLink | undefined {
    return item instanceof ForceDirectedLinkItem ? this.links.get(item) : this.nodes.get(item);
  }

  /** Makes an element that the cast does not keep. */
  makeNode(item: TreeItem): ForceDirectedNode {
    return Object.assign(this.series.nodes.make(this.series), { item });
  }

  makeLink(item: ForceDirectedLinkItem): ForceDirectedLink {
    return Object.assign(this.series.links.make(this.series), { item });
  }

  /** The current item for a node of this or an earlier model, or for a link's source. */
  current(item: DataItem): TreeItem | undefined {
    const node = item instanceof ForceDirectedLinkItem ? item.source : (item as TreeItem);
    return this.nodes.get(node)?.item === node ? node : this.model.tree.match(node);
  }

  replace(model: GraphModel): void {
    this.carryNodes(model);
    this.carryLinks(model);
    this.anyNode.reset();
    this.anyLink.reset();
    this.model = model;
  }

  dispose(): void {
    for (const { element } of [...this.nodes.values(), ...this.links.values()]) element?.dispose();
  }

  private carryNodes({ tree }: GraphModel): void {
    const [before, toggled] = [this.nodes, new Map(this.collapsed)];
    this.nodes = new Map();
    this.collapsed.clear();
    for (const old of this.model.tree.items) {
      const node = before.get(old);
      const item = node || old.hidden || toggled.has(old) ? tree.match(old) : undefined;
      if (!item || this.nodes.has(item)) {
        node?.element?.dispose();
        continue;
      }
      item.isOff = old.isOff;
      if (node) this.nodes.set(item, Object.assign(node, { item }));
      if (node?.element) node.element.item = item;
      if (toggled.has(old)) this.collapsed.set(item, toggled.get(old)!);
    }
  }

  private carryLinks({ links }: GraphModel): void {
    const leaving = new Set(this.links.values());
    const byEnds = new Map<PlacedNode | undefined, Map<PlacedNode | undefined, PlacedLink>>();
    for (const link of leaving)
      byEnds.set(link.from, (byEnds.get(link.from) ?? new Map()).set(link.to, link));
    this.links = new Map();
    for (const item of leaving.size ? links : []) {
      const link = byEnds.get(this.nodes.get(item.source))?.get(this.nodes.get(item.target));
      if (!link || !leaving.delete(link)) continue;
      this.links.set(item, Object.assign(link, { item }));
      if (link.element) link.element.item = item;
    }
    for (const { element } of leaving) element?.dispose();
  }
}
