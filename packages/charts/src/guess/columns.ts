import { numberColumn, type Row } from "@ramify/core";
import { cellOf, isEmpty, isObject, textOf } from "@ramify/core/internal";

/** What a sample of the rows shows of one column. */
export interface Column {
  key: string;
  /** The key in lower case, with a space between its words: `"parentId"` gives `"parent id"`. */
  words: string;
  /** The cells that are not empty, as text. */
  cells: string[];
  distinct: Set<string>;
  /** The share of the rows that have a cell, from 0 to 1. */
  filled: number;
  /** Whether nearly all cells are numbers. */
  numeric: boolean;
}

const SAMPLE_SIZE = 3000;
/** The fractional parts of its multiples spread evenly, and follow no period in the rows. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** Rows from all over a table. */
export function sampleOf(rows: readonly Row[]): readonly Row[] {
  if (rows.length <= SAMPLE_SIZE) return rows;
  const pick = (_: unknown, i: number): Row =>
    rows[Math.floor(((i * GOLDEN_RATIO) % 1) * rows.length)]!;
  return [...new Set(Array.from({ length: SAMPLE_SIZE }, pick))];
}

/** Describes the columns that hold text or numbers, in the order of the file. */
export function columnsOf(sample: readonly Row[], keys: readonly string[]): Column[] {
  return keys.flatMap((key) => {
    const given = sample.map((row) => cellOf(row, key)).filter((cell) => !isEmpty(cell));
    if (!given.length || given.some(isObject)) return [];
    const numbers = given.map(numberColumn(given).read).filter((value) => value !== undefined);
    const cells = given.map((cell) => textOf(cell).trim());
    return {
      key,
      words: key
        .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
        .replace(/[\s_.-]+/g, " ")
        .trim()
        .toLowerCase(),
      cells,
      distinct: new Set(cells),
      filled: cells.length / sample.length,
      numeric: share(numbers, Number.isFinite) >= (VALUE_WORDS.test(key) ? 0.5 : 0.75),
    };
  });
}

export const VALUE_WORDS =
  /\b(values?|size|count|amount|total|sum|weight|revenue|sales|bytes|pop|population|quantity|qty|freq|frequency|volume)\b/i;

/** The share of some entries that pass a test, from 0 to 1. */
export function share<T>(entries: readonly T[], test: (entry: T) => unknown): number {
  return entries.length && entries.filter(test).length / entries.length;
}

/** The first column whose name matches. */
export function named(columns: readonly Column[], name: RegExp): Column | undefined {
  return columns.find(({ words }) => name.test(words));
}

/** How many different rows there are, going by some columns alone. */
export function combinations(sample: readonly Row[], keys: readonly string[]): number {
  return new Set(sample.map((row) => keys.map((key) => textOf(cellOf(row, key))).join("\n"))).size;
}
