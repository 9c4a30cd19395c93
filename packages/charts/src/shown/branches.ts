import type { Row, TreeItem } from "@ramify/core";
import { grouped, netOf, type Columns, type Source } from "./columns";
import type { Holder } from "./holder";

/** One row of a node: the sum of its rows of one category. */
export interface Part {
  value: number | undefined;
  category?: string;
  color?: string;
  cells: Row;
  /** The first of the rows that it stands for. */
  first?: Row;
}

/** A node of the tree that is handed on. One with no `item` is nameless, and stands for what cannot be seen. */
export interface Branch {
  item?: TreeItem;
  parent?: Branch;
  parts: Part[];
}

/** What a tree's chart can show, each node before its children. `isWhole` says that this is all of it. */
export function branchesOf(
  holder: Holder,
  columns: Columns,
): { branches: Branch[]; isWhole: boolean } {
  const { tree, omitsEmpty, lastLevel } = holder;
  const branches: Branch[] = [];
  const hasColors = tree!.items.some((item) => item.rowColor);
  let isWhole = true;
  const pending: [TreeItem, Branch?][] = childrenOf(tree!.root)
    .reverse()
    .map((item) => [item]);
  for (let next; (next = pending.pop());) {
    const [item, parent] = next;
    if (omitsEmpty && !item.size) {
      isWhole = false;
      // It may still use up a colour, give its category one, or keep its parent from taking its siblings'.
      const parts = hiddenParts([item, ...descendantsOf(item)], holder, true);
      if (item.colorIndex !== undefined || tree!.categories || hasColors)
        branches.push({ parent, parts: colored(parts, item.rowColor ?? item.colorBeneath) });
      continue;
    }
    const branch = { item, parent, parts: ownParts(item, holder, columns) };
    branches.push(branch);
    if (item.level < lastLevel) {
      for (const child of childrenOf(item).reverse()) pending.push([child, branch]);
    } else if (item.children.length) {
      isWhole = false;
      for (const side of grouped(descendantsOf(item), (each) => ownAmount(each) < 0)) {
        const parts = colored(hiddenParts(side, holder, false), item.colorBeneath);
        branches.push({ parent: branch, parts });
      }
    }
  }
  return { branches, isWhole };
}

/** The children as the data has them, with no "Other". */
function childrenOf({ children }: TreeItem): TreeItem[] {
  return children
    .flatMap((child) => (child.isGroup ? child.children : child))
    .sort((a, b) => a.index - b.index);
}

function descendantsOf(item: TreeItem): TreeItem[] {
  const all = childrenOf(item);
  for (const each of all) for (const child of childrenOf(each)) all.push(child);
  return all;
}

/** Whether an item's own rows add to its size. A parent's total only restates its children, unless in their other sign. */
const counts = (item: TreeItem): boolean =>
  !item.children.length ||
  !!item.ownValue ||
  item.spare > 0 ||
  item.value! * netOfChildren(item) < 0;

const netOfChildren = ({ children }: TreeItem): number =>
  netOf(children.map((child) => child.value ?? 0));

/** What an item is worth beside its children. */
function ownAmount(item: TreeItem): number {
  const { value = 0, children, spare } = item;
  if (!children.length) return value;
  return spare && value - netOfChildren(item);
}

function ownParts(item: TreeItem, { tree }: Holder, columns: Columns): Part[] {
  const ofRow = tree!.categories?.ofRow;
  const groups = grouped(item.sources, ([row]) => ofRow?.(row));
  const isLeaf = !item.children.length;
  const parts = groups.map((sources, i): Part => {
    const [first] = sources[0]!;
    const sum =
      isLeaf && groups.length === 1 ? item.value : netOf(sources.map(([, value]) => value));
    return {
      value: counts(item) ? sum : undefined,
      category: ofRow?.(first),
      cells: columns.rowFor(sources, i ? undefined : first),
      first,
    };
  });
  const isOwn = item.sources.length > 1 && typeof item.colorBeneath === "symbol";
  return colored(parts, item.rowColor ?? (isOwn ? item.colorBeneath : undefined));
}

/** What some items that cannot be seen add up to, by category. */
function hiddenParts(items: readonly TreeItem[], { tree }: Holder, isEmpty: boolean): Part[] {
  const ofRow = tree!.categories?.ofRow;
  const amounts = items.filter(counts).flatMap((item) => {
    const isSplit = item.merged && (typeof item.category !== "string" || item.children.length);
    const sources: readonly Source[] =
      isSplit && (!item.children.length || item.ownValue) ? item.sources : [];
    if (sources.length) return sources.map(([row, value]) => ({ category: ofRow?.(row), value }));
    const category = typeof item.category === "string" ? item.category : undefined;
    return { category, value: ownAmount(item) };
  });
  return grouped(amounts, ({ category }) => category).map((group) => ({
    value: isEmpty ? 0 : netOf(group.map(({ value }) => value)),
    category: group[0]!.category,
    cells: {},
  }));
}

/** Gives parts a colour. Rows of several colours have none, and any two colours say so. */
function colored(parts: Part[], color: TreeItem["colorBeneath"]): Part[] {
  const [first] = parts;
  if (!color || !first) return parts;
  if (typeof color !== "symbol") return parts.map((part) => ({ ...part, color: `${color}` }));
  const blank = { ...first, value: first.value && 0, color: "white" };
  return [...parts.map((part) => ({ ...part, color: "black" })), blank];
}
