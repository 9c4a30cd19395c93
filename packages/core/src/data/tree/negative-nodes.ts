import type { Diagnostics } from "../rows/diagnostics";
import type { Row } from "../rows/row";
import { netOf, reportOmitted, type Omitted } from "../rows/signs";
import type { TreeItem } from "./tree-item";

/** Sizes each node by the net of its own rows. Its children have not been added yet. */
export function netOwnRows(items: readonly TreeItem[]): void {
  for (const item of items) {
    item.value &&= netOf(item.value, item.size);
    item.size = Math.abs(item.value ?? 0);
  }
}

/**
 * Takes out the rows of each node whose own net is negative, and the nodes that are then left with
 * nothing. `items` has each parent before its children.
 */
export function omitNegatives(
  items: readonly TreeItem[],
  rows: readonly Row[],
  diagnostics: Diagnostics,
): void {
  const omitted: Omitted[] = [];
  const gone = new Set<TreeItem>();
  for (const item of items.toReversed()) {
    const { name, value = 0, children } = item;
    if (children.length) item.children = children.filter((child) => !gone.has(child));
    if (value < 0) {
      omitted.push({ name, value, rows: item.sources.map(([row]) => row) });
      Object.assign(item, { value: undefined, size: 0, merged: undefined });
    }
    if (!item.children.length && (value < 0 || (children.length && !item.dataContext)))
      gone.add(item);
  }
  reportOmitted(omitted, rows, diagnostics);
}
