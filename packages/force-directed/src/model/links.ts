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
import type { Connection } from "./connection";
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
): Iterable<Connection> {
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
      if (target) yield { source: item, target };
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

/** One line for each pair of nodes that no branch joins. It runs as the pair's first link does. */
export function linesOf(connections: readonly Connection[]): ForceDirectedLinkItem[] {
  const lines: [source: TreeItem, target: TreeItem, connections: Connection[]][] = [];
  const pairs = new Map<TreeItem, Map<TreeItem, Connection[]>>();
  for (const connection of connections) {
    const { source, target } = connection;
    if (!source || !target || source === target) continue;
    if (target.parent === source || source.parent === target) continue;
    let shared = pairs.get(source)?.get(target) ?? pairs.get(target)?.get(source);
    if (!shared) {
      shared = [];
      pairs.set(source, (pairs.get(source) ?? new Map()).set(target, shared));
      lines.push([source, target, shared]);
    }
    shared.push(connection);
  }
  return lines.map((line) => new ForceDirectedLinkItem(...line));
}
