import type { Diagnostics } from "../rows/diagnostics";
import type { Row } from "../rows/row";
import { netOf, reportOmitted, type Omitted } from "../rows/signs";
import type { ParentValues } from "./parent-values";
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
 * nothing. A stated total above them holds no longer. `items` has each parent before its children.
 */
export function omitNegatives(
  items: readonly TreeItem[],
  rule: ParentValues,
  rows: readonly Row[],
  diagnostics: Diagnostics,
): void {
  const omitted: Omitted[] = [];
  const [gone, reduced] = [new Set<TreeItem>(), new Set<TreeItem | undefined>()];
  for (const item of items.toReversed()) {
    const { name, value = 0, children } = item;
    if (children.length) item.children = children.filter((child) => !gone.has(child));
    const isVoid = rule === "ignore" ? children.length > 0 : rule === "total" && reduced.has(item);
    if (value < 0 && !isVoid) omitted.push({ name, value, rows: item.sources.map(([row]) => row) });
    if (value < 0 || isVoid) {
      Object.assign(item, { value: undefined, size: 0, merged: undefined });
      reduced.add(item.up);
    }
    if (!item.children.length && (value < 0 || isVoid || (children.length && !item.dataContext)))
      gone.add(item);
  }
  reportOmitted(omitted, rows, diagnostics);
}
