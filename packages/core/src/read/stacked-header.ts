import { numberColumn } from "../model/rows/number-column";

/** The names of the columns, and the index of the last record that they take up. */
export interface StackedHeader {
  names: string[];
  end: number;
}

const [MOST_ROWS, MOST_COLUMNS] = [5, 1000];
const YEAR = /^(19|20)\d\d([-/–]\d{2,4})?( ?(\(.{1,4}\)|\*+))?$/;
const READERS = [".", ","].map((decimalSeparator) => numberColumn([], { decimalSeparator }).read);

const filled = (cells: readonly string[] = []): number => cells.filter(Boolean).length;
/** Whether a cell is a year, perhaps with a remark, or a school year such as `201920`. */
export const namesYear = (cell: string): boolean =>
  YEAR.test(cell) || (/^(19|20)\d{4}$/.test(cell) && +cell.slice(4) === +cell.slice(2, 4) + 1);
const isNumber = (cell = ""): boolean => READERS.some((read) => Number.isFinite(read(cell)));
const isFigure = (cell = ""): boolean => isNumber(cell) && !namesYear(cell);
/** A word or a year, and no mark for a missing figure. */
const isHeading = (cell = ""): boolean =>
  namesYear(cell) || READERS.every((read) => Number.isNaN(read(cell)));

/**
 * Finds the header as what stands right above the figures. It may be of several rows, with headings
 * over groups of columns: two years over their quarters, say. Where the figures do not settle it, as
 * when a row of units follows a row that names every column, there is none.
 */
export function findStackedHeader(records: readonly string[][]): StackedHeader | undefined {
  // Excel's pivot tables may have filters above their header, and any numbers in it.
  const pivot = records.findIndex(([cell]) => cell === "Row Labels");
  if (pivot > 0) return { names: records[pivot]!, end: pivot };

  const figures = figureColumns(records);
  const count = (cells: string[] = [], test: (cell?: string) => unknown): number =>
    figures.filter((i) => test(cells[i])).length;
  const body = records.findIndex(
    (cells) => count(cells, isFigure) > count(cells, isHeading) && !numbersColumns(cells),
  );
  const last = records.findLastIndex(
    (cells, i) => i < body && count(cells, isHeading) && !numbersColumns(cells),
  );
  const rows: string[][] = [];
  for (let i = last; rows.length < MOST_ROWS && count(records[i], isHeading); i--) {
    rows.unshift(records[i]!);
    // Headings that are merged downwards leave an empty row.
    if (!filled(records[i - 1]) && count(records[i - 2], isHeading) > 1) i--;
  }
  const isData = (cells: string[]): boolean => cells.length > MOST_COLUMNS || cells.some(isFigure);
  if (!rows.length || rows.some(isData)) return undefined;

  const isComplete = (cells: string[]): boolean =>
    figures.every((i) => cells[i] || !rows.some((other) => other[i]));
  const namesLabel = (cells: string[]): boolean =>
    cells.some((cell, i) => cell && !figures.includes(i));
  const kindsAmong = (cells: string[]): number => new Set(figures.map((i) => cells[i])).size;
  const [top, bottom] = [rows[0]!, rows.at(-1)!];
  const isWrapped =
    figures.length > 2 && isComplete(bottom) && namesLabel(bottom) && !namesLabel(top);
  const isFullest =
    last > 0 &&
    records
      .slice(0, last)
      .every((cells) => filled(cells) < filled(top) && count(cells, isHeading) < figures.length);
  const names = joined(rows);
  // pandas, and many statistical offices, write the heading of a group above each of its columns.
  const repeatsGroups = kindsAmong(top) < figures.length && kindsAmong(names) === figures.length;
  if (rows.length > 1 ? isComplete(top) && !isWrapped && !repeatsGroups : !isFullest)
    return undefined;

  const next = records[last + 1]!;
  // pandas puts the names of its index on a row of their own.
  const namesLabels =
    rows.length > 1 &&
    last + 1 < body &&
    filled(next) > 1 &&
    !count(next, Boolean) &&
    next.every((cell, i) => !cell || !bottom[i] || !next[i + 1]);
  if (namesLabels) next.forEach((cell, i) => (names[i] = cell || (names[i] ?? "")));
  return { names, end: last + +(namesLabels || numbersColumns(next)) };
}

/** The columns that hold mostly numbers, going by the later records. */
function figureColumns(records: readonly string[][]): number[] {
  const wide = records.filter((cells) => filled(cells) > 1);
  const later = wide.slice(Math.min(MOST_ROWS, wide.length >> 1)).slice(0, 20);
  const width = Math.min(MOST_COLUMNS, Math.max(0, ...later.map(({ length }) => length)));
  return [...Array(width).keys()].filter(
    (i) => later.filter((cells) => isFigure(cells[i])).length > later.length / 3,
  );
}

/** Statistical tables number their columns: `(1) (2) (3) (4)`. */
function numbersColumns(cells: readonly string[]): boolean {
  const numbers = cells.filter(Boolean).map((cell) => +cell.replace(/^\((\d+)\)$/, "$1"));
  return numbers.length > 3 && numbers.every((number, i) => number === i + 1);
}

/**
 * A column is named by the cells above it, from the top down. A heading over several columns is put
 * in front of their names only if some would otherwise be the same.
 */
function joined(rows: readonly string[][]): string[] {
  const width = Math.max(...rows.map(({ length }) => length));
  let names = Array.from({ length: width }, (_, i) => rows.at(-1)![i] ?? "");
  for (let level = rows.length - 2; level >= 0; level--) {
    const [cells, below] = [rows[level]!, names];
    const startsGroup = (i: number): boolean =>
      !below[i] || rows.slice(0, level + 1).some((row) => row[i]);
    const starts: number[] = [];
    below.forEach((_, i) => starts.push(startsGroup(i) ? i : (starts[i - 1] ?? 0)));
    const repeats = (name: string): boolean => below.indexOf(name) < below.lastIndexOf(name);
    const unclear = new Set(starts.filter((_, i) => below[i] && repeats(below[i])));
    names = below.map((name, i) => {
      const start = starts[i]!;
      const group = cells[start] ?? "";
      const spans = !!name && (start < i || starts[i + 1] === i);
      // A cell that is merged downwards stands on both rows.
      const isSaid = group === rows[level + 1]![i];
      return isSaid || (spans && !unclear.has(start)) ? name : `${group} ${name}`.trim();
    });
  }
  return names.map((name) => name.replace(/\s+/g, " "));
}
