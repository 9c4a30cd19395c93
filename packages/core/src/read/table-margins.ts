// The rows at the top and the foot of a table that are about it, and no part of it.

import { numberColumn } from "../model/rows/number-column";
import type { Row } from "../model/rows/row";
import type { Cell } from "./cell";

/** How a note under a table announces itself. */
const CREDIT =
  /^((data )?sources?|(foot)?notes?|n\.?b\.?|key|quellen?|anmerkung(en)?|hinweis|fuentes?|fonte|notas?|bron|källa|источник|资料来源|出典|注)\s?\d?\s?[:：]|^((foot)?notes$|©|copyright\b)/i;
/** The mark of a footnote and its words, or a sentence. */
const FOOTNOTE = /^([*†‡¹²³]+ ?\p{L}|[([]?\w{1,2}[)\].]? (\S+ ){4}|(\S+ ){8})/u;
const MOST_NOTES = 200;

const { read } = numberColumn([]);
const isFigure = (cell: Cell = ""): boolean => Number.isFinite(read(cell));
const isWord = (cell: string): boolean => /\p{L}|[%$€£]/u.test(cell) && Number.isNaN(read(cell));

/**
 * Whether the record below a header goes on with it: it has a word, such as a unit, over the columns of numbers,
 * and names no row.
 */
export function isRowOfUnits([names = [], cells = [], ...below]: readonly string[][]): boolean {
  const isNumeric = (i: number): boolean =>
    below.filter((row) => row[i] && Number.isFinite(read(row[i]))).length >=
    Math.max(1, below.filter((row) => row[i] && isWord(row[i])).length * 4);
  const isUnit = (cell: string, i: number): boolean =>
    isNumeric(i) && (isWord(cell) || /^[-–]$/.test(cell));
  const namesNothing = (cell: string, i: number): boolean =>
    !cell ||
    cell.toLowerCase() === names[i]?.toLowerCase() ||
    /^([-–]|\(.*\)|\[.*\]|#\w.*)$/.test(cell);
  return cells.some(isUnit) && cells.every((cell, i) => isUnit(cell, i) || namesNothing(cell, i));
}

/**
 * Whether the record below a header goes on with it, as the answers under a survey's questions do: it names each column
 * that the header left out, and lacks the first cell, which the other rows have.
 */
export function fillsHeader([names = [], cells = [], ...below]: readonly string[][]): boolean {
  const gaps = cells.filter((_, i) => !names[i]);
  const isSetApart = !!names[0] && !cells[0] && below.length > 4 && below.every(([first]) => first);
  return isSetApart && gaps.length > 1 && gaps.every(isWord);
}

/** Whether a record has too much for a title, or for a fact about the file such as "Rows, 120". */
export const isRowOfTable = (cells: readonly Cell[]): boolean =>
  cells.filter((cell) => cell !== "").length > 2 && cells.some(isFigure);

/** Files that were joined end to end, and reports of several pages, repeat their header. */
export function repeatsHeader(cells: readonly Cell[], names: readonly string[]): boolean {
  return names.length > 1 && names.every((name, i) => `${cells[i] ?? ""}` === name);
}

/**
 * The test of whether a record heads another table: it has no figure, and over most columns of figures it has
 * other words than the header. A section that repeats the headings goes on with the same table.
 */
export function otherHeaderTest(
  header: readonly string[],
  below: readonly string[][],
): (cells: readonly Cell[]) => boolean {
  const first = below.filter((cells) => cells.filter(Boolean).length > 1).slice(0, 2);
  const figures = [...header.keys()].filter(
    (i) => first.length && first.every((cells) => isFigure(cells[i])),
  );
  return (cells) => {
    const texts = cells.map((cell) => `${cell}`.trim());
    const headings = figures.flatMap((i) => (texts[i] ? [[texts[i], header[i]!] as const] : []));
    const isNew = ([text, old]: readonly [string, string]): boolean =>
      isWord(text) && text.length > 1 && text.toLowerCase() !== old.toLowerCase();
    return (
      texts.filter(Boolean).length > 1 &&
      !texts.some(isFigure) &&
      headings.filter(isNew).length > headings.length / 2
    );
  };
}

/** How many of the last rows are notes. `gaps` has the index of each row that follows an empty one. */
export function countNotes(rows: readonly Row[], gaps: ReadonlySet<number>): number {
  const cellsAt = (i: number): string[] =>
    Object.values(rows[i]!).flatMap((cell) => `${cell}`.trim() || []);
  let first = rows.length;
  for (let i = rows.length - 1; i > Math.max(0, rows.length - MOST_NOTES); i--) {
    const cells = cellsAt(i);
    // A comma in a note that has no quotes parts it into cells.
    const isCredit = cells.some((cell, at) => at < 2 && CREDIT.test(cell));
    if (cells.length > 1 && !(isCredit && (gaps.has(i) || first < rows.length))) break;
    // Under a table of figures, whatever stands apart with a cell to a row is none of it.
    const isApart = gaps.has(i) && cellsAt(i - 1).filter(isFigure).length > 1;
    if (isCredit || isApart || FOOTNOTE.test(cells[0] ?? "")) first = i;
  }
  return first < rows.length && cellsAt(first - 1).length > 1 ? rows.length - first : 0;
}
