import type { Row, TreeItem } from "@ramify/core";
import { categoryKey, ownRowOf, type TreeModel } from "@ramify/core/internal";

/**
 * The name of each node's cluster: its row's cell, or else its parent's cluster. A node that has no row of
 * its own, or only children that name one, is in the cluster that they all agree on. Any other is in none.
 */
export function clustersOf(
  { items }: TreeModel,
  cellOf: (row: Row) => unknown,
): Map<TreeItem, string> {
  const clusters = new Map<TreeItem, string>();
  const nameIn = (row: Row | undefined): string => (row ? categoryKey(cellOf(row)) : "");
  const agreed = (names: readonly (string | undefined)[]): string | undefined =>
    names.every((name) => name === names[0]) ? names[0] : undefined;
  for (const item of items) {
    const name =
      nameIn(ownRowOf(item)) ||
      (!item.children.length && agreed(item.sources.map(([row]) => nameIn(row)))) ||
      clusters.get(item.parent!);
    if (name) clusters.set(item, name);
  }
  for (const item of items.toReversed()) {
    const name = clusters.get(item) ?? agreed(item.children.map((child) => clusters.get(child)));
    if (name) clusters.set(item, name);
  }
  return clusters;
}
