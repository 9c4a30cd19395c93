import type { TreeItem } from "@ramify/core";
import type { ForceDirectedLinkItem } from "./link-item";
import type { GraphModel } from "./graph-model";

/** What is left of a model without its hidden and collapsed branches. */
export class VisibleGraph {
  /** Each after its parent. */
  readonly items: TreeItem[] = [];
  /** Those of the top level. */
  readonly tops: TreeItem[] = [];
  readonly links: ForceDirectedLinkItem[];
  private readonly linked = new Map<TreeItem, TreeItem[]>();

  constructor({ tree, links }: GraphModel, isCollapsed: (item: TreeItem) => boolean) {
    for (const item of tree.items) {
      const { parent } = item;
      if (item.hidden || (parent && (!this.has(parent) || isCollapsed(parent)))) continue;
      this.items.push(item);
      if (!parent) this.tops.push(item);
      this.linked.set(item, []);
    }
    this.links = links.filter((link) => this.shows(link));
    for (const { source, target } of this.links) {
      if (source === target) continue;
      this.linked.get(source)!.push(target);
      this.linked.get(target)!.push(source);
    }
  }

  has(item: TreeItem): boolean {
    return this.linked.has(item);
  }

  shows(link: ForceDirectedLinkItem): boolean {
    return !link.hidden && this.has(link.source) && this.has(link.target);
  }

  /** The parent, the children, and then the other nodes that an item is linked to. */
  neighbours(item: TreeItem): readonly TreeItem[] {
    // Two nodes may have a line each way.
    return [...new Set(this.linked.get(item))];
  }
}
