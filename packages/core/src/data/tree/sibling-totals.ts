import { textOf } from "../rows/row";
import { findTotals } from "../table/find-totals";
import type { Line } from "../table/line";
import type { Suspect } from "../table/report-totals";
import { besideTotal } from "../table/old-words";
import { BLANK } from "./read-groups";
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
    const lines = children.map(lineOf);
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

const isNamed = ({ name, fixedName }: TreeItem): boolean => !!name && fixedName !== BLANK;

/** Only a leaf can be labelled as a total. One with no name may have its label in another column. */
function labelOf(item: TreeItem): string | undefined {
  if (item.children.length) return undefined;
  const cells = isNamed(item) ? [item.name] : Object.values(item.dataContext ?? {}).map(textOf);
  return cells.find((cell) => besideTotal(cell) !== undefined);
}

function lineOf(item: TreeItem, index: number): Line {
  const { name, value, dataContext: row = {} } = item;
  const label = labelOf(item);
  const names = isNamed(item) ? [name] : label ? [label] : [];
  return {
    row,
    index,
    names,
    value,
    detail: names.length,
    label,
    beside: label && besideTotal(label),
  };
}

function suspect(item: TreeItem): Suspect {
  const { row, value, label = item.name } = lineOf(item, 0);
  return { row, name: label, value };
}

/** A total is the largest leaf, or follows the branch that it adds up, or comes last at the top. */
function mayHoldTotal(siblings: readonly TreeItem[], isTop: boolean): boolean {
  const isLabelled = (item: TreeItem | undefined): boolean => !!item && labelOf(item) !== undefined;
  let [sum, largest, before] = [0, undefined as TreeItem | undefined, siblings[0]!];
  for (const item of siblings) {
    sum += item.size;
    if (before.children.length && isLabelled(item)) return true;
    if (!item.children.length && item.size >= (largest?.size ?? 0)) largest = item;
    before = item;
  }
  return (
    isLabelled(largest) ||
    (isTop &&
      (isLabelled(before) || (siblings.length > 2 && largest ? largest.size : 0) > 0.4 * sum))
  );
}
