import { isFlowLink, isFlowNode } from "../flow/flow-kinds";
import { MIXED, type DataItem, type Part, type Source } from "../rows/data-item";
import type { Row } from "../rows/row";
import { netOf } from "../rows/signs";
import { TreeItem } from "../tree/tree-item";
import type { Contents } from "./contents";
import { piecesOf, sourcesBehind, withPieces } from "./makeup";

/** The rows of a category, their net, and the room that they take. */
export interface CategoryMakeup extends Part {
  sources: Source[];
}

/**
 * What each category is made of. A row that several items share, as the links of a journey do, counts once.
 * Given the `hidden` categories, it leaves out those and all else that is toggled off.
 */
export function makeupByCategory(
  all: readonly Contents[],
  hidden?: ReadonlySet<unknown>,
): Map<string, CategoryMakeup> {
  const found = new Map<string, CategoryMakeup & { firstIn: Map<Row, DataItem> }>();
  for (const contents of all) {
    const { categories, everything } = contents;
    if (!categories) continue;
    const { names, ofRow } = categories;
    for (const name of names)
      if (!found.has(name)) found.set(name, { value: 0, size: 0, sources: [], firstIn: new Map() });
    const isOff = (item: DataItem): boolean => item.isOff || !!hidden?.has(item.category);
    const gone = hidden && rowsGone(everything, isOff);
    const reduced = hidden && contents.reducedBy?.(isOff);
    for (const item of everything) {
      const { category, merged } = item;
      if (category === undefined || hidden?.has(category)) continue;
      // Where the pieces have categories, they speak for their own rows.
      const isSplit = ofRow && piecesOf(item).some((piece) => piece.category !== undefined);
      const nets = new Map<CategoryMakeup, number>();
      for (const source of isSplit ? (merged ? item.sources : []) : sourcesBehind(item)) {
        const [row] = source;
        const value = (merged ? undefined : reduced?.get(item)?.value) ?? source[1];
        const name = category === MIXED ? ofRow!(row) : category;
        const entry = found.get(name);
        if (!entry || hidden?.has(name) || gone?.(item, row)) continue;
        if ((entry.firstIn.get(row) ?? item) !== item) continue;
        entry.firstIn.set(row, item);
        entry.sources.push(source);
        nets.set(entry, (nets.get(entry) ?? 0) + value);
      }
      for (const [entry, net] of nets) {
        entry.value += net;
        entry.size += Math.abs(net);
      }
    }
  }
  return new Map(
    [...found].map(([name, { value, size, sources }]) => [
      name,
      { value: netOf(value, size), size, sources },
    ]),
  );
}

/** Tells whether toggles have taken a row out of an item. */
function rowsGone(
  items: readonly DataItem[],
  isOff: (item: DataItem) => boolean,
): (item: DataItem, row: Row) => boolean {
  const gone = new Set<DataItem>();
  for (const item of items)
    if (isOff(item) && !gone.has(item)) for (const each of withPieces(item)) gone.add(each);
  const rows = new Set<Row>();
  for (const item of gone)
    if (item instanceof TreeItem) for (const [row] of item.sources) rows.add(row);
  const lostAt = new Map<DataItem | undefined, Set<Row>>();
  for (const link of [...gone].filter(isFlowLink)) {
    for (const end of [link.from, link.to]) {
      if (!lostAt.has(end)) lostAt.set(end, new Set());
      for (const [row] of link.sources) lostAt.get(end)!.add(row);
    }
  }
  return (item, row) =>
    gone.has(item) || rows.has(row) || (isFlowNode(item) && !!lostAt.get(item)?.has(row));
}
