import type { Navigator } from "../chart/navigator";
import type { Sprite } from "../sprites/sprite";
import type { TreeItem } from "../tree/tree-item";
import type { TreeModel } from "../tree/tree-model";
import type { LayoutNode } from "./layout-node";

/** What the navigator reads from its chart. */
export interface TreeSight {
  chart: Sprite;
  model(): TreeModel;
  /** The placed nodes of the current view, level by level, starting with the one that fills it. */
  nodes(): readonly LayoutNode<unknown>[];
  nodeOf(item: TreeItem): LayoutNode<unknown> | undefined;
  /** Goes up one view if there is one, and gives the item that was left. */
  back(): TreeItem | undefined;
}

/** Walks the nodes of a hierarchy that are in view. */
export class TreeNavigator implements Navigator<TreeItem> {
  flow: Navigator["flow"] = "down";
  private readonly rows = new WeakMap<LayoutNode<unknown>, TreeItem[]>();

  constructor(private readonly sight: TreeSight) {}

  peers(item?: TreeItem): readonly TreeItem[] {
    return this.below((item && this.sight.nodeOf(item)?.parent) ?? this.sight.nodes()[0]);
  }

  inward(item: TreeItem): TreeItem | undefined {
    return this.below(this.sight.nodeOf(item))[0];
  }

  outward(item: TreeItem): TreeItem | undefined {
    const parent = this.sight.nodeOf(item)?.parent;
    return parent?.parent && parent.item;
  }

  reachable(): readonly TreeItem[] {
    return this.sight
      .nodes()
      .slice(1)
      .map((node) => node.item);
  }

  follow(item: TreeItem): TreeItem | undefined {
    for (let each: TreeItem | undefined = item; each; each = each.up) {
      const match = this.sight.model().match(each);
      if (match && this.sight.nodeOf(match)?.parent) return match;
    }
    return this.peers()[0];
  }

  describe({ name, value, percent }: TreeItem): string {
    return this.sight.chart.translate(
      "%1: %2, %3%",
      name,
      this.number(value),
      this.number(+percent.toPrecision(3)),
    );
  }

  summary(): string {
    const { chart } = this.sight;
    const peers = this.peers();
    const largest = peers.reduce((most, item) => (item.size > most.size ? item : most));
    const total = this.number(this.sight.nodes()[0]!.item.value);
    return chart.translate(
      "Hierarchy chart. Items: %1. Total: %2. Largest: %3.",
      this.number(peers.length),
      total,
      this.describe(largest),
    );
  }

  level(item: TreeItem): number {
    return item.level + 1;
  }

  expanded(item: TreeItem): boolean | undefined {
    return item.children.length ? !!this.sight.nodeOf(item)?.isOpen : undefined;
  }

  back(): TreeItem | undefined {
    return this.sight.back();
  }

  private number(value: number | undefined): string {
    return this.sight.chart.formatNumber(value);
  }

  private below(node: LayoutNode<unknown> | undefined): readonly TreeItem[] {
    if (!node?.isOpen) return [];
    if (!this.rows.has(node))
      this.rows.set(
        node,
        node.children.filter((child) => child.geometry).map((child) => child.item),
      );
    return this.rows.get(node)!;
  }
}
