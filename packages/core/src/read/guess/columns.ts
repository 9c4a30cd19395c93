import { isObject } from "../../base/faults/wording";
import { Diagnostics } from "../../model/rows/diagnostics";
import { Fields } from "../../model/rows/fields";
import { numberColumn } from "../../model/rows/number-column";
import { type Row, cellOf, textOf } from "../../model/rows/row";
import { namesYear } from "../stacked-header";
import { DATE_NAME, DURATION_NAME, SIZE_NAME, YEAR_NAME } from "./vocabulary";

/** The rows, a sample of them, and the columns that have no role yet. */
export interface Table {
  rows: readonly Row[];
  sample: readonly Row[];
  columns: readonly Column[];
}

/** What most cells of a column hold. An address is a URL or an e-mail address. */
type Kind = "number" | "year" | "date" | "address" | "prose" | "name";

/** What a sample of the rows shows of one column. */
export interface Column {
  key: string;
  /** The key in lower case, with a space between its words: `"parentId"` gives `"parent id"`. */
  words: string;
  kind: Kind;
  /** The text of the cell in each row of the sample. */
  byRow: string[];
  /** Those of them that are not empty. */
  cells: string[];
  distinct: Set<string>;
  /** The share of the rows that have a cell, from 0 to 1. */
  filled: number;
  /** Of a column of numbers, those of the table's first rows, with `NaN` for a gap. */
  numbers: number[];
  /** Numbers from all over that column, in rising order. */
  spread: number[];
}

const SAMPLE_SIZE = 3000;
/** This many cells tell what a column holds. */
export const TELLING_CELLS = 200;
/** The fractional parts of its multiples spread evenly, and follow no period in the rows. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** `2023`, `FY2023`, `2023/24`, `FY23-24`, or a school year such as `AY 2023-24` or `WS 2023/24`. */
const YEAR =
  /^((([ACFS]Y|[SW]S) ?)?(1[89]|20)\d\d(\.0|[-/–](\d\d|(19|20)\d\d))?|FY ?\d\d([-/–]\d\d)?)$/i;
/** Under a heading that says so, `1750`, `FY23` and `SFY 2014-2015` are years too. */
const NAMED_YEAR = /^(\p{L}{0,2}Y ?|-)?\d{1,4}(\.0|[-/–]\d{2,4})?$/iu;
/** Figures that are pooled over some years: `2019 to 2021`, or `2019-20 - 2021-22`. */
const YEARS = /^(19|20)\d\d([-/–]\d\d)? ?([-–]|to) ?(19|20)\d\d([-/–]\d\d)?$/;
const MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?";
/** `2023-12-31`, `31.12.2023`, `Dec 31, 2023`, `31-Dec-23`, `July 2004` or `Jul-04`. */
const DATE = new RegExp(
  String.raw`^((\d{4}|\d\d?)[-/.]\d{1,2}[-/.]\d{1,4}|(${MONTH} \d\d?,?|\d\d?[- ]${MONTH})[- ]\d{2,4})(\b|T)|^${MONTH}([- ]\d{4}|-\d\d)$`,
  "i",
);
/** `202405`, `20240531`, `2024-05`, `2024M05`, `2024 Q2` or `Q2 2024`. */
const PERIOD =
  /^(19|20)\d\d((0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])?|(-|-?M)(0[1-9]|1[0-2])|[- ]?[QT][1-4])$|^Q[1-4][- ]?(19|20)\d\d$/i;
const TIME_OF_DAY = /^([01]?\d|2[0-3]):\d\d(:[\d.]+)?( ?[ap]m)?$/i;
/** No duration is written so, whatever its column is called. */
const AM_OR_PM = /^\d\d?:[\d:]+ ?[ap]m$/i;
/** What statistics print in place of a count that is too small or too unsure to publish. */
export const WITHHELD =
  /^([<>≤≥]=? ?[\d.,]+ ?%?|[*.#?xX×/…-]{1,3}|[[(][a-z]{1,3}[\])]|n\.[a-z]\.?|n\/[a-z]|nan|#[a-z/0]+[!?]|suppressed|redacted|unknown|nfp|no data|not [a-z]+)$/i;
const ADDRESS = /^([a-z][a-z\d+]{1,9}:\/\/|www\.|[^\s@/]+@[^\s@/]+\.[a-z]+$)/i;
const LEAST_WORDS_OF_PROSE = 13;

/** Entries from all over a list, in their order. */
export function sampleOf<T>(entries: readonly T[], size = SAMPLE_SIZE): readonly T[] {
  if (entries.length <= size) return entries;
  const picks = Array.from({ length: size }, (_, i) =>
    Math.floor(((i * GOLDEN_RATIO) % 1) * entries.length),
  );
  return [...new Set(picks)].sort((a, b) => a - b).map((i) => entries[i]!);
}

/** Describes the columns that hold text or numbers, in the order of the file. */
export function tableOf(rows: readonly Row[]): Table {
  const sample = sampleOf(rows);
  const { keys } = new Fields({}, sample, new Diagnostics());
  const columns = keys.flatMap((key) => describe(key, sample, rows) ?? []);
  // A note among the rows has its text beside its heading, in the first column of figures.
  const at = columns.findIndex(({ kind }) => kind === "name") + 1;
  const [first, next] = columns.slice(at);
  if (at && first?.kind === "name" && next?.kind === "number") {
    const figures = first.byRow.filter((cell, i) => cell && /\d/.test(next.byRow[i]!));
    if (
      figures.length > 4 &&
      figures.every((cell) => /^[\d., ]+$/.test(cell) || WITHHELD.test(cell))
    )
      columns[at] = describe(first.key, sample, rows, "number")!;
  }
  return { rows, sample, columns };
}

function describe(
  key: string,
  sample: readonly Row[],
  rows: readonly Row[],
  known?: Kind,
): Column | undefined {
  const words = key
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/[\s_.-]+/g, " ")
    .trim()
    .toLowerCase();
  const isSize = SIZE_NAME.test(words);
  const given = sample.map((row) => (isSize ? firstEntry(cellOf(row, key)) : cellOf(row, key)));
  if (given.some((cell) => isObject(cell) && !(cell instanceof Date))) return undefined;
  const byRow = given.map((cell) => textOf(cell).trim());
  const cells = byRow.filter(Boolean);
  if (!cells.length) return undefined;
  const kind = known ?? kindOf(words, sampleOf(cells, TELLING_CELLS));
  if (!kind) return undefined;
  const filled = cells.length / sample.length;
  const numbers = kind === "number" ? numbersOf(rows.slice(0, TELLING_CELLS), key) : [];
  const spread = numbersOf(numbers.length ? sampleOf(sample, TELLING_CELLS) : [], key)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  return { key, words, kind, byRow, cells, distinct: new Set(cells), filled, numbers, spread };
}

/** The number in each row, with `NaN` for a gap. */
export function numbersOf(rows: readonly Row[], key: string): number[] {
  const cells = rows.map((row) => cellOf(row, key));
  const { read } = numberColumn(cells);
  return cells.map((cell) => read(cell) ?? NaN);
}

/** A chart takes the first of a list of numbers as the value. */
function firstEntry(cell: unknown): unknown {
  return Array.isArray(cell) && typeof cell[0] === "number" ? cell[0] : cell;
}

/** A column that has only withheld counts, such as `<5`, is of no kind. */
function kindOf(words: string, cells: readonly string[]): Kind | undefined {
  const mostly = (pattern: RegExp): boolean => share(cells, (cell) => pattern.test(cell)) > 0.5;
  const isSize = SIZE_NAME.test(words);
  const years = share(cells, (cell) => YEAR.test(cell) || YEARS.test(cell));
  if (YEAR_NAME.test(words) && mostly(NAMED_YEAR)) return "year";
  // No amount is written as `FY24`, and three that read like `202324` are no chance.
  if (years === 1 && cells.every((cell) => /^[CF]Y/i.test(cell))) return "year";
  if (share(cells, namesYear) === 1 && /^\d{6}$/.test(cells[0]!) && new Set(cells).size > 2)
    return "year";
  if (DATE_NAME.test(words) ? years > 0.5 : years === 1 && !isSize && !YEAR.test(words))
    return "year";

  if (!isSize && share(cells, (cell) => PERIOD.test(cell)) >= 0.9) return "date";
  if (mostly(AM_OR_PM)) return "date";
  if (
    !isSize &&
    !DURATION_NAME.test(words) &&
    share(cells, (cell) => TIME_OF_DAY.test(cell)) >= 0.5
  )
    return "date";

  const published = cells.filter((cell) => !WITHHELD.test(cell));
  const numbers = published.map(numberColumn(published).read).filter((each) => each !== undefined);
  if (!numbers.length && cells.every((cell) => /^[<≤]/.test(cell))) return undefined;
  if (share(numbers, Number.isFinite) >= (isSize ? 0.5 : 0.75)) return "number";
  if (mostly(DATE)) return "date";
  if (mostly(ADDRESS)) return "address";
  const isSentence = (cell: string): boolean =>
    !/[/;>|\\]/.test(cell) && cell.split(" ").length >= LEAST_WORDS_OF_PROSE;
  return share(cells, isSentence) > 0.5 ? "prose" : "name";
}

/** The columns that could name things. */
export function labelsOf(columns: readonly Column[]): Column[] {
  return columns.filter(
    ({ kind, words }) => kind !== "number" && kind !== "year" && !/^colou?r$/.test(words),
  );
}

/** The column that labels each row. */
export function findName(columns: readonly Column[]): string | undefined {
  const labels = labelsOf(columns);
  return (namedAsLabel(columns) ?? labels.find(({ kind }) => kind === "name") ?? labels[0])?.key;
}

export function namedAsLabel(columns: readonly Column[]): Column | undefined {
  return named(columns, /^name$/) ?? named(columns, /\b(names?|labels?|title)$/);
}

/** The first column whose name matches. */
export function named(columns: readonly Column[], name: RegExp): Column | undefined {
  return columns.find(({ words }) => name.test(words));
}

/** The table less some of its columns. */
export function without(table: Table, keys: readonly (string | undefined)[]): Table {
  const taken = new Set(keys);
  return { ...table, columns: table.columns.filter(({ key }) => !taken.has(key)) };
}

/** The share of some entries that pass a test, from 0 to 1. */
export function share<T>(
  entries: readonly T[],
  test: (entry: T, index: number) => unknown,
): number {
  return entries.length && entries.filter(test).length / entries.length;
}

/** What tells a row from others, going by some columns alone. */
export function identityOf(row: Row, keys: readonly string[]): string {
  return keys.map((key) => textOf(cellOf(row, key))).join("\n");
}

/** How many different rows there are, going by some columns alone. */
export function combinations(rows: readonly Row[], keys: readonly string[]): number {
  return new Set(rows.map((row) => identityOf(row, keys))).size;
}
