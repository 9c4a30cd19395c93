import type { TreeItem } from "@ramify/core";
import {
  isEmpty,
  nameKey,
  quote,
  textOf,
  type Diagnostics,
  type Fields,
  type TreeModel,
} from "@ramify/core/internal";
import { ForceDirectedLinkItem } from "./link-item";

/** The link from each parent to each of its children. */
export function branchLinks({ items }: TreeModel): ForceDirectedLinkItem[] {
  return items.flatMap((item) => (item.parent ? new ForceDirectedLinkItem(item.parent, item) : []));
}

/** The links that rows ask for in their `linkWith` field. */
export function* crossLinks(
  { items }: TreeModel,
  fields: Fields,
  diagnostics: Diagnostics,
): Iterable<ForceDirectedLinkItem> {
  const idsOf = fields.reader("linkWith");
  if (!idsOf) return;
  // A node with no id answers to its name, unless that is another's id.
  const byId = new Map<string, TreeItem>();
  for (const item of items.toReversed())
    if (item.givenId === undefined) byId.set(nameKey(item.name), item);
  for (const item of items) if (item.givenId !== undefined) byId.set(nameKey(item.givenId), item);

  for (const item of items) {
    const row = item.dataContext;
    for (const id of row ? [idsOf(row)].flat() : []) {
      if (isEmpty(id)) continue;
      const target = byId.get(nameKey(textOf(id)));
      if (target) yield new ForceDirectedLinkItem(item, target);
      else
        diagnostics.add(
          "unknown-link",
          row,
          (count) =>
            `${count === 1 ? "1 link leads" : `${count} links lead`} to an id that no node has and went undrawn ` +
            `(first: from ${quote(item.name || item.id)} to ${quote(id)}). Correct the id, or add that node.`,
        );
    }
  }
}

/** The first link of each pair of different nodes, whichever way it runs. */
export function* distinct(links: Iterable<ForceDirectedLinkItem>): Iterable<ForceDirectedLinkItem> {
  const linked = new Map<TreeItem, Set<TreeItem>>();
  for (const link of links) {
    const { source, target } = link;
    if (source === target || link.isBranch || source.parent === target) continue;
    if (linked.get(source)?.has(target) || linked.get(target)?.has(source)) continue;
    linked.set(source, (linked.get(source) ?? new Set<TreeItem>()).add(target));
    yield link;
  }
}
