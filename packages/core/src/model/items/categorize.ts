import { isFlowLink, isFlowNode } from "../flow/flow-kinds";
import { MIXED, type DataItem } from "../rows/data-item";
import type { Fields, Reader } from "../rows/fields";
import { categoryKey, type Row } from "../rows/row";
import type { ReadOptions } from "../rows/values";
import { TreeItem } from "../tree/tree-item";
import type { Categorized } from "./contents";
import { ownRowOf, piecesOf } from "./makeup";

/** The category of a row whose cell is empty. */
export const NO_CATEGORY = "";

/** Reads the field that `colorBy` names. */
export class CategoryReader {
  private readonly filled = new Map<Row, string>();

  private constructor(private readonly cellOf: Reader) {}

  /** There is none where the nodes go by their names, or the rows lack the field. */
  static for(fields: Fields, { colorBy }: ReadOptions): CategoryReader | undefined {
    const cellOf = colorBy && colorBy !== "name" && fields.readerFor("colorBy", colorBy);
    return cellOf ? new CategoryReader(cellOf) : undefined;
  }

  readonly of = (row: Row): string =>
    (this.filled.size && this.filled.get(row)) || categoryKey(this.cellOf(row));

  /** Where the field is one of a table's levels, a blank cell may stand for the name above it. */
  noteLevels(
    levels: readonly Reader[],
    namesOf: (row: Row, index: number) => readonly string[],
    rows: readonly Row[],
  ): void {
    const { key } = this.cellOf;
    const level = key === undefined ? -1 : levels.findIndex((each) => each.key === key);
    if (level < 0) return;
    rows.forEach((row, index) => {
      if (!this.of(row)) this.filled.set(row, categoryKey(namesOf(row, index)[level]));
    });
  }
}

/** Gives each item its `category`. `items` has each before those that it is made of. */
export function categorize(
  items: readonly DataItem[],
  rows: readonly Row[],
  { colorBy }: ReadOptions,
  reader: CategoryReader | undefined,
): Categorized | undefined {
  if (colorBy === "name") return byName(items);
  if (!reader) return undefined;

  const used = new Set<string>();
  const ofRow = (row: Row): string => {
    const category = reader.of(row);
    used.add(category);
    return category;
  };
  // Where only the nodes' rows have the field, the links are of no category.
  const linksLackIt = items.every(
    (item) => !isFlowLink(item) || item.sources.every(([row]) => !reader.of(row)),
  );
  const handedDown = new Map<DataItem | undefined, string>();
  for (const item of items) {
    const row = ownRowOf(item);
    const inherited =
      item instanceof TreeItem && handedDown.size ? handedDown.get(item.up) : undefined;
    const stated = (row && reader.of(row)) || undefined;
    const category = stated ?? inherited;
    if (item instanceof TreeItem && item.children.length) {
      if (category) handedDown.set(item, category);
      item.category = stated;
    } else if (category && (stated || !item.merged)) item.category = category;
    if (item.category) used.add(item.category as string);
  }
  for (const item of items.toReversed()) {
    if (item.category || (isFlowLink(item) && linksLackIt)) continue;
    const pieces = piecesOf(item).filter((piece) => !("size" in piece) || piece.size);
    const hasOwnRows =
      item instanceof TreeItem ? !item.children.length || item.ownValue : !isFlowNode(item);
    const all = new Set([
      ...pieces.flatMap((piece) => piece.category ?? []),
      ...(hasOwnRows && (item.merged || !pieces.length)
        ? item.sources.map(([row]) => ofRow(row))
        : []),
    ]);
    if (!all.size)
      for (const piece of piecesOf(item)) if (piece.category !== undefined) all.add(piece.category);
    item.category = all.size > 1 ? MIXED : ([...all][0] ?? NO_CATEGORY);
    if (item.category === NO_CATEGORY) used.add(NO_CATEGORY);
  }

  const names = new Set<string>();
  for (let i = 0; i < rows.length && names.size < used.size; i++) {
    const name = reader.of(rows[i]!);
    if (used.has(name)) names.add(name);
  }
  // The blank comes last, as in a sorted table.
  names.delete(NO_CATEGORY);
  return { names: used.has(NO_CATEGORY) ? [...names, NO_CATEGORY] : [...names], ofRow: reader.of };
}

function byName(items: readonly DataItem[]): Categorized {
  const names = new Set<string>();
  for (const item of items) {
    if (isFlowLink(item) || (item instanceof TreeItem && !item.up)) continue;
    names.add((item.category = categoryKey(item.name)));
  }
  return { names: [...names] };
}
