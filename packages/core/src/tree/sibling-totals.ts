import { findTotals } from "../table/find-totals";
import type { Line } from "../table/line";
import type { Suspect } from "../table/report-totals";
import { besideTotal } from "../table/total-words";
import type { TreeItem } from "./tree-item";

/** Finds the leaves of a tree that restate their siblings, such as the last line of `du -c`. */
export class SiblingTotals {
  readonly certain: Suspect[] = [];
  readonly doubtful: Suspect[] = [];

  /** Takes them out of a parent's children, whose values must be final. */
  removeFrom(parent: TreeItem): void {
    const { children } = parent;
    const isTop = !parent.up;
    if (children.length < 2 || !mayHoldTotal(children, isTop)) return;
    const lines = children.map(({ name, value, dataContext, children }, index): Line => {
      const beside = children.length ? undefined : besideTotal(name);
      const label = beside === undefined ? undefined : name;
      return { row: dataContext ?? {}, index, names: [name], value, detail: 1, label, beside };
    });
    // Among thousands of families some sums agree by chance, so below the top it takes a label.
    const found = findTotals(lines, {
      hasFixedLevels: true,
      marks: isTop ? undefined : ["labelled", "worded"],
    });
    const leaves = (some: readonly Line[]): TreeItem[] =>
      some.map(({ index }) => children[index]!).filter((item) => !item.children.length);
    const totals = new Set(leaves(found.certain));
    for (const item of totals) this.certain.push(suspect(item));
    if (isTop) for (const item of leaves(found.doubtful)) this.doubtful.push(suspect(item));
    parent.children = children.filter((child) => !totals.has(child));
  }
}

function suspect({ dataContext: row, name, value }: TreeItem): Suspect {
  return { row, name, value };
}

/** A total is the largest leaf, or follows the branch that it adds up, or comes last at the top. */
function mayHoldTotal(siblings: readonly TreeItem[], isTop: boolean): boolean {
  const isLabelled = (item: TreeItem | undefined): boolean =>
    !!item && !item.children.length && besideTotal(item.name) !== undefined;
  let [sum, largest, before] = [0, undefined as TreeItem | undefined, siblings[0]!];
  for (const item of siblings) {
    sum += item.size;
    if (before.children.length && isLabelled(item)) return true;
    if (!item.children.length && item.size >= (largest?.size ?? 0)) largest = item;
    before = item;
  }
  return isLabelled(largest) || (isTop && (isLabelled(before) || (largest?.size ?? 0) > 0.4 * sum));
}
