import type { TreeItem } from "@ramify/core";
import { largestShown, type Navigator, type Words } from "@ramify/core/internal";
import type { PlacedGraph } from "../draw/placed-graph";

/**
 * Walks the nodes that show. Going inward from a node leads to the row of its children and other
 * neighbours. A network has no parents to go back to, so the way in is remembered.
 */
export class GraphNavigator implements Navigator<TreeItem> {
  readonly flow = "down";
  /** The nodes that were gone into, latest last. */
  private readonly trail: TreeItem[] = [];

  constructor(
    private readonly words: Words,
    /** Those of the graphs that are drawn. */
    private readonly layouts: () => readonly PlacedGraph[],
  ) {}

  peers(item?: TreeItem): readonly TreeItem[] {
    const from = item && this.cameFrom(item);
    if (from) return this.onward(from);
    // While the row is the same array, the plot keeps what it has made for screen readers.
    const rows = this.layouts().map(({ tops }) => tops);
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
    return this.layouts().flatMap(({ nodes }) => [...nodes.keys()]);
  }

  follow(item: TreeItem): TreeItem | undefined {
    const own = this.layoutOf(item);
    for (let each: TreeItem | undefined = item; own && each; each = each.parent) {
      const match = own.model.tree.match(each);
      if (match && own.nodes.has(match)) return match;
    }
    return this.peers()[0];
  }

  describe(item: TreeItem): string {
    const { words } = this;
    return words.translate(
      "%1: %2, %3%. Links: %4",
      item.name,
      words.number(item.valueShown ?? 0),
      words.number(+item.percentShown.toPrecision(3), false),
      words.number(this.neighbours(item).length, false),
    );
  }

  summary(): string {
    const { words } = this;
    const items = this.reachable();
    const links = this.layouts().reduce((count, each) => count + each.links.size, 0);
    const largest = largestShown(items);
    return words.translate(
      "Network chart. Nodes: %1. Links: %2. Largest: %3.",
      words.number(items.length, false),
      words.number(links, false),
      largest.name || words.number(largest.valueShown),
    );
  }

  level(item: TreeItem): number {
    return item.level + 1;
  }

  expanded(item: TreeItem): boolean | undefined {
    return item.children.length ? !this.layoutOf(item)?.nodes.get(item)?.isFolded : undefined;
  }

  private neighbours(item: TreeItem): readonly TreeItem[] {
    const others = this.layoutOf(item)?.nodes.get(item)?.neighbours ?? [];
    return [...others].map((node) => node.item);
  }

  /** An item of earlier data has the same owner as those that follow it. */
  private layoutOf({ owner }: TreeItem): PlacedGraph | undefined {
    return this.layouts().find(({ model }) => model.tree.root.owner === owner);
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
