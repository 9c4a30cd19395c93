import { cellOf, nameKey, textOf, type Row } from "../../model/rows/row";
import {
  groupsTotalled,
  hintsAtTotal,
  mayNameTotal,
  namesWhole,
} from "../../model/table/total-words";

/** The columns of a table that say what each row is, all in the order of the file. */
export interface LabelColumns {
  /** Every column of text, and the levels. A total may have its label in any of them. */
  all: string[];
  /** Those that place a row: the levels, the text before them, and a full column of it after them. */
  placing: string[];
  levels: readonly string[];
}

/** A cell that reads like the label of a total. */
export interface Label {
  key: string;
  text: string;
  /** Whose total it may be. `""` stands for a bare "Total". */
  groups: readonly string[];
  /** Whether it suggests a total even where it names no group, as "Total spending" and "World" do. */
  hints: boolean;
}

/** A row of a file, as the search for totals sees it. */
export interface Line {
  row: Row;
  /** Its place among all the rows. */
  index: number;
  /** None if the cell is empty or no number. */
  value: number | undefined;
  label: Label | undefined;
}

/** Columns are judged by so many rows. */
const SAMPLE = 1000;
const ENDS = 10_000;
const MOST_COLUMNS = 12;
/** Beyond this many different cells, a column repeats too few for remembering them to pay. */
export const MOST_REMEMBERED = 10_000;
/** The marks of footnotes, as in "Total3, 4". */
const NOTE_MARKS = /(?<=\p{L})[\d¹²³⁴-⁹][\d¹²³⁴-⁹, ]{0,20}$/u;

export const textAt = (row: Row, key: string): string => textOf(cellOf(row, key)).trim();

/** Some cells of a row, with none for the blanks at the end. */
export function namesAt(row: Row, keys: readonly string[]): string[] {
  const names = keys.map((key) => nameKey(textAt(row, key)));
  while (names.at(-1) === "") names.pop();
  return names;
}

/** What a row is called: its cell in the lowest level that it has. */
export const nameOf = ({ row }: Line, levels: readonly string[]): string =>
  namesAt(row, levels).at(-1) ?? "";

/** The sum of the rows that have each cell of a column. */
export function sumsBy(lines: readonly Line[], key: string): Map<string, number> {
  const sums = new Map<string, number>();
  for (const { row, value = 0 } of lines) {
    const cell = textAt(row, key);
    sums.set(cell, (sums.get(cell) ?? 0) + value);
  }
  return sums;
}

/** `keys` are all the columns but that of the values. */
export function labelColumns(
  rows: readonly Row[],
  keys: readonly string[],
  levels: readonly string[],
): LabelColumns {
  const sample = rows.length > SAMPLE ? [...rows.slice(0, SAMPLE), rows.at(-1)!] : rows;
  const cellsOf = (key: string): string[] => sample.map((row) => textAt(row, key)).filter(Boolean);
  const isText = (key: string): boolean => {
    const cells = cellsOf(key);
    return cells.filter((cell) => /\p{L}/u.test(cell)).length > cells.length / 2;
  };
  const texts = new Set(
    keys
      .slice(0, 4 * MOST_COLUMNS)
      .filter(isText)
      .slice(0, MOST_COLUMNS),
  );
  const all = keys.filter((key) => levels.includes(key) || texts.has(key));
  const last = keys.findLastIndex((key) => levels.includes(key));
  const placing = all.filter((key) => {
    const at = keys.indexOf(key);
    return at <= last || (at === last + 1 && cellsOf(key).length >= sample.length / 2);
  });
  return { all, placing, levels };
}

export function linesOf(
  rows: readonly Row[],
  { all, placing, levels }: LabelColumns,
  valueOf: (row: Row) => number | undefined,
): Line[] {
  const lines = rows.map((row, index): Line => ({
    row,
    index,
    value: valueOf(row),
    label: undefined,
  }));
  for (const key of all.filter((each) => levels.includes(each) || showsLabels(rows, each))) {
    const known = new Map<string, Label | null>();
    const isPlacing = placing.includes(key);
    for (const line of lines) {
      const cell: unknown = line.row[key];
      if (typeof cell !== "string" || !cell) continue;
      const isFull = known.size >= MOST_REMEMBERED;
      if (isFull && !mayNameTotal(cell)) continue;
      let label = known.get(cell);
      if (label === undefined) {
        label = labelOf(key, cell.trim(), isPlacing);
        if (label || !isFull) known.set(cell, label);
      }
      if (label && !(line.label && isBare(line.label) && !isBare(label))) line.label = label;
    }
  }
  return lines;
}

/** A long table that labels totals in a column does so near its top or its end too. */
export function showsLabels(rows: readonly Row[], key: string): boolean {
  if (rows.length <= 2 * ENDS) return true;
  const ends = [...rows.slice(0, ENDS), ...rows.slice(-ENDS)];
  return [...new Set(ends.map((row) => textAt(row, key)))].some((cell) => labelOf(key, cell, true));
}

export const isBare = ({ groups }: Label): boolean => groups.includes("");

/** A remark may start with "Total" too, so only a cell that places its row can hint. */
function labelOf(key: string, text: string, isPlacing: boolean): Label | null {
  if (!mayNameTotal(text)) return null;
  const plain = text.replace(NOTE_MARKS, "");
  const groups = groupsTotalled(plain);
  const hints = namesWhole(plain) || (isPlacing && hintsAtTotal(plain));
  return groups.length || hints ? { key, text, groups, hints } : null;
}
