import type { TreeItem } from "@ramify/core";
import type { TreeModel } from "@ramify/core/internal";
import type { Connection } from "./connection";
import { ForceDirectedLinkItem } from "./link-item";

/** The link from each parent to each of its children. */
export function branchLinks({ items }: TreeModel): ForceDirectedLinkItem[] {
  return items.flatMap((item) => (item.parent ? new ForceDirectedLinkItem(item.parent, item) : []));
}

/**
 * One line for each pair of nodes that no branch joins. It runs as the pair's first link does. Where
 * the lines are `directed`, each way has its own, and so has a link from a node to itself.
 */
export function linesOf(
  connections: readonly Connection[],
  directed: boolean,
): ForceDirectedLinkItem[] {
  const lines: [source: TreeItem, target: TreeItem, connections: Connection[]][] = [];
  const pairs = new Map<TreeItem, Map<TreeItem, Connection[]>>();
  for (const connection of connections) {
    const { source, target } = connection;
    if (!source || !target || (source === target && !directed)) continue;
    if (target.parent === source || source.parent === target) continue;
    let shared =
      pairs.get(source)?.get(target) ?? (directed ? undefined : pairs.get(target)?.get(source));
    if (!shared) {
      shared = [];
      pairs.set(source, (pairs.get(source) ?? new Map()).set(target, shared));
      lines.push([source, target, shared]);
    }
    shared.push(connection);
  }
  return lines.map(([source, target, shared]) => {
    const shape = source === target ? "loop" : pairs.get(target)?.has(source) ? "bent" : "straight";
    return Object.assign(new ForceDirectedLinkItem(source, target, shared), { shape } as const);
  });
}
