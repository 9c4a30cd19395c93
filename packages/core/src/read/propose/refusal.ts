// Columns are guessed only in one plain table: a header that names them, over rows that are alike.

import { quote } from "../../base/faults/wording";
import { cellOf, textOf, type Row } from "../../model/rows/row";
import {
  combinations,
  numbersOf,
  sampleOf,
  share,
  tableOf,
  TELLING_CELLS,
  WITHHELD,
  type Column,
} from "../guess/columns";
import { isHeaded } from "../guess/grounds";
import type { Choice } from "../guess/guess-fields";
import { textAt } from "../layout/lines";
import type { FileContents } from "../read-file";
import type { Question } from "./question";

/** Remarks beside a table are on fewer than this share of its rows. */
const MOST_REMARKS = 0.4;
/** A record has at least so many times the cells of a heading. */
const FEWEST_CELLS = 3;
/** One table that is made for reading has a name of its own for nearly each row. */
const MOST_ALIKE = 0.9;
/** The heading of a section has no more. */
const MOST_WORDS = 12;
/** A summary above a table is no longer than this share of it. */
const MOST_SUMMARY = 0.05;
const MOST_SEARCHED = 3000;
const RELATIVE = /%|\b(per ?cent(age)?|per capita|average|avg|mean|ratio|rate|margin)\b/i;
/** No rate is on the scale of an amount as large as this. */
const LARGE = 10_000;
const REMEDY =
  "Save the table by itself, under one row of headings, or name its columns in dataFields.levels and dataFields.value.";

const cellsOf = (row: Row): string[] =>
  Object.values(row).flatMap((cell) => textOf(cell).trim() || []);
const isWord = (cell: string): boolean => /^\p{L}{3}/u.test(cell);

/** A question with no answers, if the columns of a sheet were guessed and it is not one plain table. */
export function refusalOf(contents: FileContents, choice: Choice): Question | undefined {
  const { data } = contents;
  const isGuessed = choice.guessed.includes("value") && choice.guessed.includes("structure");
  const cause = isGuessed && Array.isArray(data) && causeOf(data, contents, choice);
  return cause
    ? { message: `This is not one plain table: ${cause}. ${REMEDY}`, answers: [] }
    : undefined;
}

function causeOf(
  rows: Row[],
  { diagnostics }: FileContents,
  { value, by }: Choice,
): string | undefined {
  const count = (kind: string): number => diagnostics.find(({ code }) => code === kind)?.count ?? 0;
  if (count("tables-side-by-side")) return "it has tables side by side";
  if (count("table-above") > rows.length * MOST_SUMMARY)
    return "another table stands above its header";
  if (count("several-tables") && value && combinations(rows, by) < rows.length * MOST_ALIKE)
    return "it has several tables, and names come twice before the first plainly ends";
  if (count("extra-cells") > Math.max(1, rows.length * MOST_REMARKS))
    return "many rows go on past the last heading";
  if (value && /^(col\d+|\d{1,3})$/.test(value) && count("extra-cells"))
    return "its figures have no heading";
  if (startsWithRecord(rows)) return "its first row is like the others, and no header";
  const heading = value ? headerAmong(rows, value) : (headingAmong(rows) ?? preambleOf(rows));
  if (heading) return `it has headings among its rows, such as ${quote(heading)}`;
  const remark = remarkAmong(rows);
  if (remark) return `it has remarks among its rows, such as ${quote(remark)}`;
  if (value && restartsAtHalf(rows, value)) return "two tables give the same total";
  const rate = value && rateAmong(rows, value, by);
  return rate && `its rows measure unlike things, such as ${quote(rate)}`;
}

/** A word in the column of sizes, on a row that has other words over figures and no figure: a further header. */
function headerAmong(rows: readonly Row[], value: string): string | undefined {
  const { sample, columns } = tableOf(rows.slice(0, MOST_SEARCHED));
  const figures = columns.filter(({ kind }) => kind === "number");
  // Further lines of the header, above the first figure, do no harm.
  const top = isHeaded({ key: value }) ? numbersOf(sample, value).findIndex(Number.isFinite) : 0;
  const header = sample.find((row, i) => {
    const cell = textAt(row, value);
    if (i < top || !isWord(cell) || WITHHELD.test(cell)) return false;
    const cells = figures.flatMap(({ byRow }) => byRow[i] || []);
    return cells.every(isWord) && new Set(cells).size > 1;
  });
  return header && textAt(header, value);
}

/** Whether several headings come again in their own columns, on rows that are no header. */
function startsWithRecord(rows: readonly Row[]): boolean {
  const sample = sampleOf(rows);
  const recurs = (key: string): boolean =>
    /^\P{L}|\d/u.test(key) && share(sample, (row) => textAt(row, key) === key) > 0.02;
  const keys = Object.keys(rows[0] ?? {});
  // Ages and weeks head their columns in order.
  const isNumbered = (key: string): boolean =>
    /^\d+$/.test(key) &&
    [-2, 2].some((step) => [step / 2, step].every((by) => keys.includes(`${+key + by}`)));
  return keys.filter((key) => recurs(key) && !isNumbered(key)).length > 1;
}

/** A sentence on a row of its own, with more of the table below it. */
function remarkAmong(rows: readonly Row[]): string | undefined {
  const lines = rows.slice(0, MOST_SEARCHED).map(cellsOf);
  const end = lines.findLastIndex(({ length }) => length > 1);
  return lines.find(
    ([text, other], i) => i < end && text && !other && text.split(" ").length > MOST_WORDS,
  )?.[0];
}

/** Whether the heading of the sizes comes again where the rows above it add up to as much as those below. */
function restartsAtHalf(rows: readonly Row[], value: string): boolean {
  const at = rows.findIndex((row) => cellOf(row, value) === value);
  const sum = (some: readonly Row[]): number =>
    numbersOf(some, value).reduce((total, each) => total + (each || 0), 0);
  return at > 1 && Math.abs(sum(rows.slice(0, at)) / sum(rows.slice(at)) - 1) < 1e-3;
}

/** Rows that are counted must all be records. Headings have a cell or two, and the first is on top, or they end in a colon. */
function headingAmong(rows: readonly Row[]): string | undefined {
  const lines = sampleOf(rows).map(cellsOf);
  const sizes = lines.map(({ length }) => length);
  const [first = 0, most] = [sizes[0], Math.max(...sizes)];
  if (first <= 2 && sizes.includes(first, 1) && most >= first * FEWEST_CELLS)
    return lines[0]!.at(-1);
  return lines.find(
    ([text = "", other]) => !other && most >= FEWEST_CELLS && text.endsWith(":"),
  )?.[0];
}

/** Facts about a table, such as its unit, may stand under its header. They have words where it has figures. */
function preambleOf(rows: readonly Row[]): string | undefined {
  const { columns } = tableOf(rows.slice(0, MOST_SEARCHED));
  const figures = columns.filter(({ kind }) => kind === "number");
  const hasOddWord = ({ byRow: [first = "", ...rest] }: Column): boolean =>
    isWord(first) && !rest.includes(first);
  return figures.length && figures.every(hasOddWord) ? columns[0]!.byRow[0] : undefined;
}

/** A row that is named as a rate and holds one, in a short list of amounts, or several in a long one: key figures. */
function rateAmong(rows: readonly Row[], value: string, by: string[]): string | undefined {
  const numbers = rows.length > MOST_SEARCHED ? [] : numbersOf(rows, value);
  const most = Math.max(0, ...numbers.filter(Number.isFinite));
  const isRate = (row: Row, i: number): unknown =>
    textAt(row, value).endsWith("%")
      ? most > 100
      : most >= LARGE && numbers[i]! % 1 && Math.abs(numbers[i]!) <= 100;
  const names = rows
    .slice(0, numbers.length)
    .filter(isRate)
    .flatMap((row) => by.map((key) => textAt(row, key)))
    .filter((name) => RELATIVE.test(name));
  return rows.length <= TELLING_CELLS || new Set(names).size > 2 ? names[0] : undefined;
}
