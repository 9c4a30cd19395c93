import type { FlowNode, FlowLink } from "../flow/flow-items";
import { isFlowNode } from "../flow/flow-kinds";
import type { DataItem, Source } from "../rows/data-item";
import type { Row } from "../rows/row";
import { TreeItem } from "../tree/tree-item";

const NONE: readonly never[] = [];

/** The items that one is made of: a parent's children, or the links on both sides of a node. */
export function piecesOf(item: DataItem): readonly DataItem[] {
  if (item instanceof TreeItem) return item.children;
  return isFlowNode(item) ? [...item.outgoing, ...item.incoming] : NONE;
}

/** The item and all that it is made of, to any depth. */
export function withPieces(item: DataItem): DataItem[] {
  const all = [item];
  for (const each of all) for (const piece of piecesOf(each)) all.push(piece);
  return all;
}

/**
 * The rows that add up to an item's value. A parent's own row is among them only where it counts
 * beside the children, since a total would count them twice.
 */
export function sourcesBehind(item: DataItem): readonly Source[] {
  if (isFlowNode(item)) return linksBehind(item).flatMap((link) => link.sources);
  if (!(item instanceof TreeItem) || !item.children.length) return item.sources;
  const sources: Source[] = [];
  const queue = [item];
  for (const each of queue) {
    if (!each.children.length || each.ownValue)
      for (const source of each.sources) sources.push(source);
    if (each.ownValue !== "whole") for (const child of each.children) queue.push(child);
  }
  return sources;
}

/** The one row that is about this item and no other, if there is one. */
export function ownRowOf(item: DataItem): Row | undefined {
  if (isFlowNode(item)) return item.ownRow;
  const { merged } = item;
  return merged && (merged.rows.length > 1 || merged.isLeftOver) ? undefined : item.dataContext;
}

/** The rows that say something of an item that has none of its own. A link's row speaks of its source. */
export function rowsAbout(item: DataItem): Row[] {
  const isListed = isFlowNode(item) && !item.outgoing[0]?.merged;
  return (isListed ? item.sources : sourcesBehind(item)).map(([row]) => row);
}

function linksBehind({
  incoming,
  outgoing,
  addsSides,
  isStage,
  pin,
}: FlowNode): readonly FlowLink[] {
  if (isStage) return pin ? incoming : outgoing;
  if (addsSides) return [...new Set([...outgoing, ...incoming])];
  const amountOf = (links: readonly FlowLink[]): number =>
    Math.abs(links.reduce((sum, link) => sum + (link.value ?? 0), 0));
  // Both sides of a balanced node add the same numbers, in another order.
  return !outgoing.length || amountOf(incoming) > amountOf(outgoing) * (1 + 1e-12)
    ? incoming
    : outgoing;
}
