import type { OwnRows } from "../table/group";
import { addsUp, FLOAT_NOISE } from "../table/sum";
import { groupsTotalled } from "../table/total-words";
import type { TreeItem } from "./tree-item";

/** How a parent's own value relates to its children's. `"own"` is used whatever they hold. */
export type ParentValues = "total" | "remainder" | "ignore" | "own";

/** Rounding excuses no larger share of a sum, or a manager who counts 1 would be the total of two. */
const MOST_ROUNDING = 0.05;

export function ownRowsUnder(rule: ParentValues): OwnRows {
  return rule === "own" ? "total" : rule;
}

/**
 * Parents' values are totals, unless most of them, and two at least, are below the sum of their children.
 * `items` has each parent before its children, and each item the value of its own rows.
 */
export function inferParentValues(items: readonly TreeItem[]): "total" | "remainder" {
  let [stated, below] = [0, 0];
  if (!items.some((item) => item.value && item.children.length)) return "total";
  const sums = new Map<TreeItem, number>();
  const amountOf = (item: TreeItem): number => item.value || (sums.get(item) ?? 0);
  for (const parent of items.toReversed()) {
    const { name, value, children } = parent;
    if (!children.length) continue;
    // A child that restates the parent, or is called a total, is no part of it.
    const restates = (child: TreeItem): boolean =>
      (!!name && child.name === name && child.value === value) ||
      groupsTotalled(child.name).length > 0;
    const parts = children.filter((child) => !restates(child)).map(amountOf);
    const sum = parts.reduce((total, part) => total + part, 0);
    sums.set(parent, sum);
    if (!value) continue;
    stated++;
    const lack = 1 - Math.abs(value / sum);
    if (lack > FLOAT_NOISE && (lack > MOST_ROUNDING || !addsUp(value, parts))) below++;
  }
  return below >= 2 && below > stated / 2 ? "remainder" : "total";
}

/** The total of a tree whose parents keep their own values. It is what a treemap of the same values has. */
export function totalOfOwnValues(items: readonly TreeItem[]): number {
  const areTotals = inferParentValues(items) === "total";
  const sums = new Map<TreeItem | undefined, number>();
  for (const item of items.toReversed()) {
    const [own, beneath] = [item.value ?? 0, sums.get(item) ?? 0];
    const larger = Math.abs(own) < Math.abs(beneath) ? beneath : own;
    sums.set(item.up, (sums.get(item.up) ?? 0) + (areTotals ? larger : own + beneath));
  }
  return sums.get(undefined)!;
}
