import type { DataItem, ListTemplate, Sprite, TreeItem } from "@ramify/core";
import type { ForceDirectedLink } from "./elements/link";
import type { ForceDirectedNode } from "./elements/node";
import { ForceDirectedLinkItem } from "./model/link-item";
import { GraphModel } from "./model/graph-model";

interface Lists extends Sprite {
  readonly nodes: ListTemplate<ForceDirectedNode>;
  readonly links: ListTemplate<ForceDirectedLink>;
}

/** A series' model with its elements and the user's toggles, which all carry over to new data. */
export class Cast {
  model = new GraphModel();
  /** Whether each node that the user has toggled is collapsed. */
  readonly collapsed = new Map<TreeItem, boolean>();
  private links = new Map<ForceDirectedLinkItem, ForceDirectedLink>();

  constructor(private readonly series: Lists) {}

  nodeOf(item: TreeItem): ForceDirectedNode {
    item.element ??= Object.assign(this.series.nodes.make(this.series), { item });
    return item.element as ForceDirectedNode;
  }

  linkOf(item: ForceDirectedLinkItem): ForceDirectedLink {
    if (!this.links.has(item))
      this.links.set(item, Object.assign(this.series.links.make(this.series), { item }));
    return this.links.get(item)!;
  }

  /** The current item for a node of this or an earlier model, or for a link's source. */
  current(item: DataItem): TreeItem | undefined {
    const node = item instanceof ForceDirectedLinkItem ? item.source : (item as TreeItem);
    return (node.element?.item as TreeItem | undefined) === node
      ? node
      : this.model.tree.match(node);
  }

  replace(model: GraphModel): void {
    const toggled = new Map(this.collapsed);
    const oldLinks = new Map<unknown, Map<unknown, ForceDirectedLink>>();
    for (const [{ source, target }, link] of this.links)
      oldLinks.set(
        source.element,
        (oldLinks.get(source.element) ?? new Map()).set(target.element, link),
      );

    this.collapsed.clear();
    for (const old of this.model.tree.items) {
      const { element } = old;
      const item = element || old.hidden || toggled.has(old) ? model.tree.match(old) : undefined;
      old.element = undefined;
      if (!item || item.element) {
        element?.dispose();
        continue;
      }
      Object.assign(item, { element, isOff: old.isOff });
      if (element) element.item = item;
      if (toggled.has(old)) this.collapsed.set(item, toggled.get(old)!);
    }

    const leaving = new Set(this.links.values());
    this.links = new Map();
    for (const item of model.links) {
      const link = oldLinks.get(item.source.element)?.get(item.target.element);
      if (link && leaving.delete(link)) this.links.set(item, Object.assign(link, { item }));
    }
    for (const link of leaving) link.dispose();
    this.model = model;
  }

  dispose(): void {
    for (const { element } of this.model.tree.items) element?.dispose();
    for (const link of this.links.values()) link.dispose();
  }
}
