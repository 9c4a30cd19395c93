import type { Diagnostics } from "../rows/diagnostics";
import type { Row } from "../rows/row";
import type { Group, OwnRows } from "../table/group";
import { proveInTree, type Totals } from "../table/prove-totals";
import { reportTotals, type Suspect } from "../table/report-totals";
import { hintsAtTotal, mayNameTotal, namesTotal } from "../table/total-words";
import { hasSuspects, nameOf } from "./suspects";
import type { TreeItem } from "./tree-item";

interface ItemGroup extends Group {
  items: TreeItem[];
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
  {
    diagnostics,
    totalRows = new Set(),
  }: { diagnostics: Diagnostics; totalRows?: ReadonlySet<Row> },
): boolean {
  const before = unfiltered ? findTotals(unfiltered, ownRows).proved : [];
  const rows = before.flatMap(({ sources }) => sources.map(([row]) => row));
  const known = withRows(new Set([...totalRows, ...rows]), items);
  detach(known);
  const { proved, doubtful } = findTotals(items, ownRows);
  detach(proved);
  // Deep in a tree, a large file or function that is called "all" or "sum" is just that.
  const inDoubt = doubtful.filter(
    (item) => !item.children.length && (!item.parent || hintsAtTotal(item.name)),
  );
  const totals = [...known, ...proved];
  reportTotals(totals.flatMap(suspectsIn), inDoubt.flatMap(suspectsIn), diagnostics);
  return totals.length > 0;
}

function findTotals(items: readonly TreeItem[], ownRows: OwnRows): Totals<TreeItem> {
  if (!hasSuspects(items)) return { proved: [], doubtful: [] };
  const groups = new Map<TreeItem, ItemGroup>();
  for (const item of items.toReversed()) {
    const { value, merged } = item;
    groups.set(item, {
      items: [item],
      name: nameOf(item),
      children: withTotalsJoined(item.children.map((child) => groups.get(child)!)),
      amounts: value === undefined ? [] : (merged?.values ?? [value]),
    });
  }
  const { proved, doubtful } = proveInTree(groups.get(items[0]!)!, ownRows);
  const itemsOf = (group: Group): TreeItem[] => (group as ItemGroup).items;
  return { proved: proved.flatMap(itemsOf), doubtful: doubtful.flatMap(itemsOf) };
}

/** The "Subtotal" lines of several sections are one group, as in a table, and together restate the rest. */
function withTotalsJoined(siblings: readonly ItemGroup[]): readonly ItemGroup[] {
  if (!siblings.some(({ name }) => mayNameTotal(name))) return siblings;
  const joined = new Map<unknown, ItemGroup[]>();
  for (const group of siblings) {
    const key = !group.children.length && namesTotal(group.name) ? group.name : group;
    if (!joined.get(key)?.push(group)) joined.set(key, [group]);
  }
  return [...joined.values()].map((same) =>
    same.length === 1
      ? same[0]!
      : {
          ...same[0]!,
          items: same.flatMap(({ items }) => items),
          amounts: same.flatMap(({ amounts }) => amounts),
        },
  );
}

/** What a filter has left of some totals. There is none where it left nothing else, and so asked for them. */
function withRows(rows: ReadonlySet<Row>, items: readonly TreeItem[]): TreeItem[] {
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

function suspectsIn(item: TreeItem): Suspect[] {
  return item.sources.map(([row, value]) => ({ row, value, names: [item.name] }));
}
