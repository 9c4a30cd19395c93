import { combinations, share, type Column, type Table } from "./columns";
import { CODE_FIRST_NAME, CODE_NAME, SHARE_NAME, SIZE_NAME } from "./vocabulary";

/** In fewer rows than this, a number may be a part of an id by chance. */
const FEWEST_PARTS = 20;

/** Whether a column's name, its leading zeros or its counting up leave no doubt that it names things. */
export function isNamedCode(column: Column, next: Column | undefined): boolean {
  const { words, cells, distinct } = column;
  if (cells.some((cell) => /^0\d+$/.test(cell))) return true;
  if (
    /[^a]id$/.test(words) &&
    distinct.size === cells.length &&
    cells.length > 20 &&
    cells.every((cell) => /^\d+$/.test(cell))
  )
    return true;
  // "Order number" is a code. "Number" alone is as often how many there are.
  const isHowMany =
    words === "number" ||
    /\b(number|no|#|count|sum) of\b|(^total|\b(head)?count) (number|no)$/.test(words);
  // So is a "No." that has its "%" beside it.
  if (/\b(no|number|#)$/.test(words) && next && SHARE_NAME.test(next.words)) return false;
  // An estimate over "5 yr" is no year, and nor are sums of many lengths.
  if (/\b\d (yr|year|month|week|day)$/.test(words)) return false;
  if (/ (yr|year)$/.test(words) && column.spread.at(-1)! > Math.max(1e4, column.spread[0]! * 10))
    return false;
  if ((CODE_NAME.test(words) || CODE_FIRST_NAME.test(words)) && !isHowMany) return true;
  // A program writes its index first, under no name.
  if (/^(col0|unnamed.*)$/.test(words) && next && !/^col\d+$/.test(next.words)) return true;
  return !SIZE_NAME.test(words) && numbersRows(column);
}

/** Whether the cells count up from 0 or 1. Under a name of its own, a short run may be chance. */
function numbersRows({ words, cells }: Column): boolean {
  const first = Number(cells[0]);
  const fewest = /^(|col0|unnamed.*|number|row|line)$/.test(words) ? 3 : 10;
  return cells.length >= fewest && first <= 1 && cells.every((cell, i) => +cell === first + i);
}

/** Whether whole numbers behave as codes do, and amounts do not. */
export function looksLikeCodes(column: Column, table: Table): boolean {
  const { cells, distinct } = column;
  if (cells.length < 3 || distinct.size < 2 || !cells.every((cell) => /^\d+$/.test(cell)))
    return false;
  return (
    countsUp(column) || hasFixedWidth(column) || isSerial(column) || restatesName(column, table)
  );
}

/** The number of a receipt stands on each of its rows, and the next has the next number. Or each group counts anew. */
function countsUp({ numbers }: Column): boolean {
  const steps = numbers.slice(1).map((number, i) => number - numbers[i]!);
  const ones = share(steps, (step) => step === 1);
  const neverFalls = steps.every((step) => step >= 0) && share(steps, (step) => step <= 1) > 0.9;
  return steps.length >= 50 && ones > (neverFalls ? 0.25 : 0.8);
}

/** Amounts seldom all have one length, and those that do are often round. */
function hasFixedWidth({ cells, distinct }: Column): boolean {
  const { length } = cells[0]!;
  if (length < 4 || cells.some((cell) => cell.length !== length)) return false;
  if (share([...distinct], (cell) => cell.endsWith("00")) >= 0.75) return false;
  const isSorted = cells.every((cell, i) => !i || cell >= cells[i - 1]!);
  const isRound = cells.every((cell) => cell.endsWith("0"));
  const repeats = distinct.size <= cells.length * 0.7;
  return (length > 4 && !isRound) || (cells.length > 4 && (isSorted || repeats));
}

/** Numbers that were dealt out one after another, of which some are gone. */
function isSerial({ cells, distinct }: Column): boolean {
  if (cells.length < 5 || distinct.size < cells.length) return false;
  const numbers = cells.map(Number).sort((a, b) => a - b);
  // Among hundreds of amounts, some are alike or some are far larger than most.
  if (cells.length >= 500 && numbers.at(-1)! < numbers[cells.length >> 1]! * 3) return true;
  return (
    share(numbers.slice(1), (number, i) => number === numbers[i]! + 1) >= 0.7 &&
    (numbers[0]! > 9 || cells.length > 20)
  );
}

/** Whether each number goes with one name in another column, on all of its many rows, and no other does. */
function restatesName({ key, distinct, cells }: Column, { columns, sample }: Table): boolean {
  return (
    distinct.size > 2 &&
    cells.length >= distinct.size * 2 &&
    columns.some(
      (other) =>
        other.kind === "name" &&
        other.distinct.size === distinct.size &&
        combinations(sample, [key, other.key]) === distinct.size,
    )
  );
}

/** Whether a column repeats one that is named as an id, or is a part of it, as a county's number is of a tract's. */
export function copiesCode({ key, byRow }: Column, { columns }: Table): boolean {
  return columns.some(
    (other) =>
      other.key !== key &&
      /\b(id|geoid\d*)$/.test(other.words) &&
      byRow.length > 2 &&
      other.byRow.every((cell, i) =>
        byRow.length < FEWEST_PARTS ? cell === byRow[i] : byRow[i] && cell.includes(byRow[i]),
      ),
  );
}
