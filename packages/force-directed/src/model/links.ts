import type { FlowLink, TreeItem } from "@ramify/core";
import type { TreeModel } from "@ramify/core/internal";
import type { Connection } from "./connection";
import { ForceDirectedLinkItem } from "./link-item";

/** Two nodes, and the link rows between them. */
interface Pair {
  source: TreeItem;
  target: TreeItem;
  links: FlowLink[];
}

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
  const lines: Pair[] = [];
  const pairs = new Map<TreeItem, Map<TreeItem, Pair>>();
  connections.forEach(({ source, target, link }) => {
    if (!source || !target || (source === target && !directed)) return;
    if (target.parent === source || source.parent === target) return;
    let pair =
      pairs.get(source)?.get(target) ?? (directed ? undefined : pairs.get(target)?.get(source));
    if (!pair) {
      lines.push((pair = { source, target, links: [] }));
      pairs.set(source, (pairs.get(source) ?? new Map()).set(target, pair));
    }
    if (link) pair.links.push(link);
  });
  return lines.map(({ source, target, links }) => {
    const line = new ForceDirectedLinkItem(source, target, links);
    if (source === target) line.shape = "loop";
    else if (directed && pairs.get(target)?.has(source)) line.shape = "bent";
    return line;
  });
}
