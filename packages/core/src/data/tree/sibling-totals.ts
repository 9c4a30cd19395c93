import type { Diagnostics } from "../rows/diagnostics";
import type { Group, OwnRows } from "../table/group";
import { mayRestate, proveInTree, type Totals } from "../table/prove-totals";
import { reportTotals, type Suspect } from "../table/report-totals";
import { BLANK } from "./read-groups";
import type { TreeItem } from "./tree-item";

interface ItemGroup extends Group {
  item: TreeItem;
}

/**
 * Takes the nodes that restate their siblings out of a tree, such as the last line of `du -c`, and says
 * whether there were any. `items` starts with the root, and has each parent before its children.
 * `unfiltered` is the same for all the rows, among which totals still add up.
 */
export function leaveOutTotals(
  items: readonly TreeItem[],
  unfiltered: readonly TreeItem[] | undefined,
  ownRows: OwnRows,
  diagnostics: Diagnostics,
): boolean {
  const known = unfiltered ? withRowsOf(findTotals(unfiltered, ownRows).proved, items) : [];
  detach(known);
  const { proved, doubtful } = findTotals(items, ownRows);
  detach(proved);
  // Deep in a tree, a large file or function that is called "all" or "sum" is just that.
  const inDoubt = doubtful.filter((item) => !item.parent && !item.children.length);
  const totals = [...known, ...proved];
  reportTotals(totals.flatMap(suspectsIn), inDoubt.flatMap(suspectsIn), diagnostics);
  return totals.length > 0;
}

function findTotals(items: readonly TreeItem[], ownRows: OwnRows): Totals<TreeItem> {
  const isSuspect = (item: TreeItem): boolean =>
    !!item.up && !item.children.length && mayRestate(nameOf(item), nameOf(item.up));
  if (!items.some(isSuspect)) return { proved: [], doubtful: [] };

  const groups = new Map<TreeItem, ItemGroup>();
  for (const item of items.toReversed()) {
    const { value, merged } = item;
    groups.set(item, {
      item,
      name: nameOf(item),
      children: item.children.map((child) => groups.get(child)!),
      amounts: value === undefined ? [] : (merged?.values ?? [value]),
    });
  }
  const { proved, doubtful } = proveInTree(groups.get(items[0]!)!, ownRows);
  const itemOf = (group: Group): TreeItem => (group as ItemGroup).item;
  return { proved: proved.map(itemOf), doubtful: doubtful.map(itemOf) };
}

/** What a filter has left of some totals. There is none where it left nothing else, and so asked for them. */
function withRowsOf(totals: readonly TreeItem[], items: readonly TreeItem[]): TreeItem[] {
  const rows = new Set<unknown>(totals.flatMap(({ sources }) => sources.map(([row]) => row)));
  const found = new Set<TreeItem>();
  for (const item of rows.size ? items.toReversed() : []) {
    const { children, dataContext } = item;
    const isTotal = dataContext ? rows.has(dataContext) : children.length > 0;
    if (isTotal && children.every((child) => found.has(child))) found.add(item);
  }
  const hasOthers = items.some((item) => !item.children.length && !found.has(item));
  return hasOthers ? [...found].reverse() : [];
}

function detach(items: readonly TreeItem[]): void {
  const gone = new Set(items);
  for (const parent of new Set(items.map((item) => item.up!)))
    parent.children = parent.children.filter((child) => !gone.has(child));
}

const nameOf = ({ name, fixedName }: TreeItem): string => (fixedName === BLANK ? "" : name);

function suspectsIn(item: TreeItem): Suspect[] {
  return item.sources.map(([row, value]) => ({ row, value, names: [item.name] }));
}
