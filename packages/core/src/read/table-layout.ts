import { looseName } from "../model/rows/fields";
import { numberColumn } from "../model/rows/number-column";
import { csvRecords } from "./csv-records";
import { namesYear } from "./stacked-header";

/** In order of preference: a comma is the likeliest of them to be part of a cell. */
const DELIMITERS = ["\t", ";", "|", ","];
/** R's `write.table` puts each name in quotes, and a space between. */
const WRITTEN_BY_R = /^"[^"\r\n]*"( "[^"\r\n]*")+\r?\n/;
/** How many records the layout is judged by. */
export const SAMPLE_RECORDS = 100;
const [MOST_TITLE_LINES, MOST_TITLE_CELLS] = [30, 4];
const MOST_COMPARED_COLUMNS = 20;

/** The delimiter that gives the most records the same number of cells. */
export function detectDelimiter(text: string): string {
  if (WRITTEN_BY_R.test(text.slice(0, 20_000))) return " ";
  let best = { delimiter: ",", score: 0 };
  for (const delimiter of DELIMITERS) {
    const counts = new Map<number, number>();
    let seen = 0;
    try {
      for (const { length } of csvRecords(text.slice(0, 200_000), delimiter)) {
        if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
        if (++seen === SAMPLE_RECORDS) break;
      }
    } catch {
      // A wrong delimiter, or the end of the sample, can break a quote. The records before it count.
    }
    // A ragged table still has its delimiter in every record.
    const score = [...counts.values()].reduce(
      (sum, count) => sum + count,
      Math.max(0, ...counts.values()),
    );
    if (score > best.score) best = { delimiter, score };
  }
  return best.delimiter;
}

const filled = (cells: readonly string[]): number => cells.filter(Boolean).length;
const reach = (cells: readonly string[]): number => cells.findLastIndex(Boolean) + 1;
const isNumber = (cell: string | undefined): boolean =>
  Number.isFinite(numberColumn([cell]).read(cell));
/** Text that is neither a number nor a mark for a missing one. */
const isWord = (cell: string): boolean => Number.isNaN(numberColumn([cell]).read(cell));

/** The index of the record that holds most of the expected field names, or -1. */
export function recordNaming(records: readonly string[][], expected: readonly string[]): number {
  const names = new Set(expected.map(looseName));
  const hits = records
    .slice(0, MOST_TITLE_LINES)
    .map((cells) =>
      filled(cells) > 1 ? new Set(cells.map(looseName).filter((name) => names.has(name))).size : 0,
    );
  const most = Math.max(1, ...hits);
  return hits.indexOf(most);
}

/** Where a table starts below any title lines, and whether its first record names the columns. */
export function findHeader(
  records: readonly string[][],
  expected: readonly string[] = [],
): { start: number; named: boolean } {
  const reaches = records.map(reach).filter(Boolean);
  const usual = reaches.slice(reaches.length >> 1).sort((a, b) => b - a)[reaches.length >> 2] ?? 0;
  const wide = records.findIndex(
    (cells) => reach(cells) >= usual && filled(cells) >= Math.min(2, usual),
  );
  const wideIsText = !records[wide]?.some(isNumber);
  const isTitle = (cells: string[], i: number): boolean =>
    i < wide &&
    (filled(cells) <= 1 ||
      wideIsText ||
      (!filled(records[i + 1]!) && filled(cells) <= MOST_TITLE_CELLS));
  const start = Math.max(
    0,
    records.findIndex((cells, i) => !isTitle(cells, i)),
  );

  const naming = recordNaming(records, expected);
  // Further down, a match is only a cell that happens to read like a field name.
  const belowGroups =
    naming === start + 1 && records[start]!.includes("") && !records[start]!.some(isNumber);
  if (naming >= 0 && (naming <= Math.max(start, wide) || belowGroups))
    return { start: naming, named: true };
  if (expected.some((name) => /^col\d+$/.test(name))) return { start, named: false };
  if (naming !== start && isRowOfGroups(records, start)) return { start: start + 1, named: true };
  // What follows an empty row may be another table, with the same headings.
  const gap = records.findIndex((cells, i) => i > start + 2 && !filled(cells));
  const block = records.slice(start, gap < 0 ? undefined : gap);
  return { start, named: hasNames(records, start) && !isLikeTheRest(block) };
}

/** Cells merged over several columns are saved with gaps, above a header that has none. */
function isRowOfGroups(records: readonly string[][], start: number): boolean {
  const [groups = [], names = [], ...rest] = records.slice(start, start + 20);
  const cells = names.slice(0, reach(names));
  return (
    cells.some((_, i) => groups[i - 1] && !groups[i]) &&
    cells.every(Boolean) &&
    ![...groups, ...cells].some(isNumber) &&
    cells.some((cell, i) => isWord(cell) && rest.some((row) => isNumber(row[i])))
  );
}

/** A first record is data if it has a number, other than a year or one over words, and no text above a column of numbers. */
function hasNames(records: readonly string[][], start: number): boolean {
  const [first = [], ...rest] = records.slice(start, start + 20);
  const overNumbers = first.some(
    (cell, i) => cell && !isNumber(cell) && rest.some((cells) => isNumber(cells[i])),
  );
  const isOverWords = (i: number): boolean =>
    rest.filter((cells) => cells[i]).length > 4 && !rest.some((cells) => isNumber(cells[i]));
  return (
    overNumbers ||
    first.every(
      (cell, i) =>
        !isNumber(cell) || isOverWords(i) || (namesYear(cell) && (i > 0 || first.every(isNumber))),
    )
  );
}

/** Words that head a column far more often than they stand in one. */
const HEADING =
  /\b(id|name|label|title|parent|child|from|to|source|target|type|kind|class|category|group|level|item|value)s?\b/i;

/**
 * Whether a first record of text is a row like those below it. At least half of its cells come
 * again: in their own column, or in another that holds the same things, as both ends of links do.
 */
function isLikeTheRest([first = [], ...below]: readonly string[][]): boolean {
  // Files that were joined end to end repeat their header.
  const rest = below.filter((cells) => cells.some((cell, i) => cell && cell !== first[i]));
  const columns = first
    .slice(0, MOST_COMPARED_COLUMNS)
    .map((cell, i) => ({ cell, values: new Set(rest.map((cells) => cells[i]).filter(Boolean)) }))
    .filter(({ cell }) => cell);
  if (first.some((cell) => HEADING.test(cell))) return false;
  if (columns.length < 2) return isInOrder([first, ...rest].map(([cell = ""]) => cell));
  const recurring = columns.filter(({ cell, values: own }) =>
    columns.some(
      ({ values }) =>
        values.has(cell) && (values === own || [...own].some((value) => values.has(value))),
    ),
  );
  const headsNumbers = columns.some(({ values }) => values.size && [...values].every(isNumber));
  return !headsNumbers && recurring.length * 2 >= columns.length;
}

/** A header is first in the alphabet by chance at most, so a list that is in order from its top has none. */
function isInOrder(cells: readonly string[]): boolean {
  const follows = (cell: string, i: number): boolean =>
    !i || cells[i - 1]!.localeCompare(cell, "en") <= 0;
  return (
    cells.length >= 20 && follows(cells[1]!, 1) && cells.filter(follows).length > cells.length * 0.9
  );
}
