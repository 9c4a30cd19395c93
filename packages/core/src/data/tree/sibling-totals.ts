import type { Diagnostics } from "../rows/diagnostics";
import type { Group, OwnRows } from "../table/group";
import { mayRestate, proveInTree } from "../table/prove-totals";
import { reportTotals, type Suspect } from "../table/report-totals";
import { BLANK } from "./read-groups";
import type { TreeItem } from "./tree-item";

interface ItemGroup extends Group {
  item: TreeItem;
}

/**
 * Takes the nodes that restate their siblings out of a tree, such as the last line of `du -c`, and says
 * whether there were any. `items` starts with the root, and has each parent before its children.
 */
export function leaveOutTotals(
  items: readonly TreeItem[],
  ownRows: OwnRows,
  diagnostics: Diagnostics,
): boolean {
  const isSuspect = (item: TreeItem): boolean =>
    !!item.up && !item.children.length && mayRestate(nameOf(item), nameOf(item.up));
  if (!items.some(isSuspect)) return false;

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
  const found = proveInTree(groups.get(items[0]!)!, ownRows);
  const [proved, doubtful] = [found.proved, found.doubtful].map((some) =>
    (some as ItemGroup[]).map(({ item }) => item),
  ) as [TreeItem[], TreeItem[]];
  // Deep in a tree, a large file or function that is called "all" or "sum" is just that.
  const inDoubt = doubtful.filter((item) => !item.parent && !item.children.length);
  reportTotals(proved.flatMap(suspectsIn), inDoubt.flatMap(suspectsIn), diagnostics);

  const gone = new Set(proved);
  for (const parent of new Set(proved.map((item) => item.up!)))
    parent.children = parent.children.filter((child) => !gone.has(child));
  return gone.size > 0;
}

const nameOf = ({ name, fixedName }: TreeItem): string => (fixedName === BLANK ? "" : name);

function suspectsIn(item: TreeItem): Suspect[] {
  return item.sources.map(([row, value]) => ({ row, value, names: [item.name] }));
}
