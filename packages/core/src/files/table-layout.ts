import { looseName } from "../data/fields";
import { numberColumn } from "../data/number-column";
import { csvRecords } from "./csv-records";

/** In order of preference: a comma is the likeliest of them to be part of a cell. */
const DELIMITERS = ["\t", ";", "|", ","];
/** How many records the layout is judged by. */
export const SAMPLE_RECORDS = 100;
const MOST_TITLE_LINES = 30;

/** The delimiter that gives the most records the same number of cells. */
export function detectDelimiter(text: string): string {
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
    i < wide && (filled(cells) <= 1 || wideIsText || !filled(records[i + 1]!));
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
  return { start, named: hasNames(records, start) };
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

/** A first record is data if it has a number, other than a year, and no text above a column of numbers. */
function hasNames(records: readonly string[][], start: number): boolean {
  const [first = [], ...rest] = records.slice(start, start + 20);
  const overNumbers = first.some(
    (cell, i) => cell && !isNumber(cell) && rest.some((cells) => isNumber(cells[i])),
  );
  return (
    overNumbers ||
    first.every(
      (cell, i) =>
        !isNumber(cell) || (/^(19|20)\d\d$/.test(cell) && (i > 0 || first.every(isNumber))),
    )
  );
}
