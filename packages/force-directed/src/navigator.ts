import type { Sprite, TreeItem } from "@ramify/core";
import { largestShown, numberText, type Navigator, type TreeModel } from "@ramify/core/internal";
import type { VisibleGraph } from "./model/visible-graph";
import { ForceDirectedNode } from "./elements/node";

/** What the navigator reads from each series. */
export interface Walkable {
  readonly tree: TreeModel;
  readonly graph: VisibleGraph;
}

/**
 * Walks the nodes that show. Going inward from a node leads to the row of its children and other
 * neighbours. A network has no parents to go back to, so the way in is remembered.
 */
export class GraphNavigator implements Navigator<TreeItem> {
  readonly flow = "down";
  /** The nodes that were gone into, latest last. */
  private readonly trail: TreeItem[] = [];

  constructor(
    private readonly chart: Sprite,
    private readonly series: () => readonly Walkable[],
  ) {}

  peers(item?: TreeItem): readonly TreeItem[] {
    const from = item && this.cameFrom(item);
    if (from) return this.onward(from);
    // While the row is the same array, the plot keeps what it has made for screen readers.
    const rows = this.series().map(({ graph }) => graph.tops);
    return rows.length === 1 ? rows[0]! : rows.flat();
  }

  inward(item: TreeItem): TreeItem | undefined {
    const from = this.cameFrom(item);
    const row = this.onward(item);
    if (row.length) this.trail.push(item);
    return row.find((next) => next !== from) ?? row[0];
  }

  outward(item: TreeItem): TreeItem | undefined {
    const from = this.cameFrom(item);
    this.trail.pop();
    return from;
  }

  reachable(): readonly TreeItem[] {
    return this.series().flatMap(({ graph }) => graph.items);
  }

  follow(item: TreeItem): TreeItem | undefined {
    const own = this.series().find((series) => series === (item.owner as unknown));
    for (let each: TreeItem | undefined = item; own && each; each = each.parent) {
      const match = own.tree.match(each);
      if (match && own.graph.has(match)) return match;
    }
    return this.peers()[0];
  }

  describe(item: TreeItem): string {
    const { chart } = this;
    return chart.translate(
      "%1: %2, %3%. Links: %4",
      item.name,
      numberText(chart, item.valueShown ?? 0),
      numberText(chart, +item.percentShown.toPrecision(3), false),
      numberText(chart, this.neighbours(item).length, false),
    );
  }

  summary(): string {
    const { chart } = this;
    const items = this.reachable();
    const links = this.series().reduce((count, { graph }) => count + graph.links.length, 0);
    const largest = largestShown(items);
    return chart.translate(
      "Network chart. Nodes: %1. Links: %2. Largest: %3.",
      numberText(chart, items.length, false),
      numberText(chart, links, false),
      largest.name || numberText(chart, largest.valueShown),
    );
  }

  level(item: TreeItem): number {
    return item.level + 1;
  }

  expanded(item: TreeItem): boolean | undefined {
    return item.children.length ? !(item.sprite as ForceDirectedNode).isFolded : undefined;
  }

  private neighbours(item: TreeItem): readonly TreeItem[] {
    return (item.owner as unknown as Walkable).graph.neighbours(item);
  }

  private onward(item: TreeItem): TreeItem[] {
    return this.neighbours(item).filter((other) => other !== item.parent);
  }

  /** The node whose row an item was reached in. A jump or new data may have cut the trail short. */
  private cameFrom(item: TreeItem): TreeItem | undefined {
    const { trail } = this;
    while (trail.length && !this.onward(trail.at(-1)!).includes(item)) trail.pop();
    return trail.at(-1) ?? item.parent;
  }
}
