import { countHas } from "../rows/diagnostics";
import type { Fields, Reader } from "../rows/fields";
import { isEmpty, setCell, textOf, type Row } from "../rows/row";
import type { ReadOptions } from "../rows/values";
import { fillDown } from "./fill-down";
import { applyFilter } from "./filter";
import { findTotals, type TotalRules, type Totals } from "./find-totals";
import { linesOf, type Line } from "./line";
import { mayHoldTotals, SAMPLE } from "./may-hold-totals";
import { reportTotals, type Suspect } from "./report-totals";

/** A row's names from the top. An empty one stands for a blank cell. */
export type NamesOf = (row: Row, index: number) => readonly string[];

/** A table as it is meant. Its rows keep their places, so that a message can count them as a user does. */
export interface Table {
  namesOf: NamesOf;
  /** Whether a row is to be read: it passes the filter, and is no total. */
  keeps(index: number): boolean;
  /** Whether the totals showed a tree in a single column. */
  isPivot?: boolean;
}

export interface TableRules extends TotalRules {
  /** Reads a row's number and warns of nothing. Without it there can be no totals. */
  numberOf?: (row: Row) => number | undefined;
  /** Withdraws a label that the caller knows to be a name. */
  isName?: (line: Line) => boolean;
}

/** If fewer than this share of the rows that pass a filter are not totals, the totals were asked for. */
const FEW = 0.1;

/** Fills down the blank levels of a table, leaves out its totals, and applies the filter. */
export function tidyTable(
  fields: Fields,
  levels: readonly Reader[],
  options: ReadOptions,
  rules: TableRules,
): Table {
  const { filter, diagnostics } = options;
  const { rows } = fields;
  const { namesOf, filledRows } = filledLevels(fields, levels, options, rules);
  const { numberOf, isName } = rules;
  const search = (indices: readonly number[]): Totals => {
    const linesAt = (some: readonly number[]): Line[] => {
      const lines = linesOf(rows, some, namesOf, numberOf!);
      if (isName) for (const line of lines.filter(isName)) line.label = line.beside = undefined;
      return lines;
    };
    const isWanted = numberOf && options.subtotals !== "keep";
    return isWanted && mayHoldTotals(indices, (i) => numberOf(rows[i]!), linesAt, rules)
      ? findTotals(linesAt(indices), rules)
      : { certain: [], doubtful: [] };
  };

  // Totals are sought before filtering, while they still add up, and after, in case only then they do.
  let indices = rows.map((_, i) => i);
  let { certain, doubtful, paths } = search(indices);
  const passes = filter && applyFilter(filter, filledRows(), fields, diagnostics);
  if (passes) {
    indices = indices.filter((i) => passes[i]);
    certain = certain.filter(({ index }) => passes[index]);
    if (indices.length - certain.length < FEW * indices.length) [certain, paths] = [[], undefined];
    const found = new Set(certain.map(({ index }) => index));
    const again = search(indices.filter((i) => !found.has(i)));
    [certain, doubtful, paths] = [
      certain.concat(again.certain),
      again.doubtful,
      paths ?? again.paths,
    ];
  }
  reportTotals(suspects(certain), suspects(doubtful), diagnostics);

  const totals = new Set(certain.map(({ index }) => index));
  const pathAt = paths && new Map([...paths].map(([{ index }, path]) => [index, path]));
  return {
    namesOf: pathAt ? (row, i) => pathAt.get(i) ?? namesOf(row, i) : namesOf,
    keeps: (i) => (!passes || passes[i]!) && !(totals.size && totals.has(i)),
    isPivot: !!paths,
  };
}

function suspects(lines: readonly Line[]): Suspect[] {
  return lines
    .toSorted((a, b) => a.index - b.index)
    .map(({ row, label, names, value }) => ({ row, value, name: label ?? names.at(-1) ?? "" }));
}

/** The names of each row with blanks filled down, and the rows as a filter should then see them. */
function filledLevels(
  fields: Fields,
  levels: readonly Reader[],
  { fillDown: setting, diagnostics }: ReadOptions,
  { isUnordered }: TableRules,
): { namesOf: NamesOf; filledRows(): readonly Row[] } {
  const { rows } = fields;
  const written = (row: Row): string[] => {
    const names = levels.map((cellOf) => textOf(cellOf(row)).trim());
    while (names.at(-1) === "") names.pop();
    return names;
  };
  const hasBlank = (row: Row): boolean => levels.some((cellOf) => isEmpty(cellOf(row)));
  if (!(setting ?? (!isUnordered && rows.slice(0, SAMPLE).some(hasBlank))))
    return { namesOf: written, filledRows: () => rows };

  // A chart may show fewer levels than the table has. The next column then tells a member from a total.
  const lastKey = levels.at(-1)?.key;
  const nextKey = lastKey === undefined ? undefined : fields.keys[fields.keys.indexOf(lastKey) + 1];
  const hasMore = (i: number): boolean =>
    !!setting || (nextKey !== undefined && /^\s*\p{L}/u.test(textOf(rows[i]![nextKey])));
  const table = rows.map(written);
  const filled = fillDown(table, levels.length, hasMore, !!setting);
  for (const i of setting ? [] : filled) {
    diagnostics.add(
      "filled-down",
      rows[i],
      (count) =>
        `${countHas(count)} a blank level that was filled from the row above, as in a pivot table (first: row ${i + 1}). ` +
        "Set fillDown to true to confirm that, or to false to keep the blanks.",
    );
  }
  const withNames = (row: Row, i: number): Row => {
    const copy = { ...row };
    levels.forEach(
      ({ key }, level) => key && isEmpty(row[key]) && setCell(copy, key, table[i]![level]),
    );
    return copy;
  };
  return {
    namesOf: (_, i) => table[i]!,
    filledRows: () => rows.map((row, i) => (filled.has(i) ? withNames(row, i) : row)),
  };
}
