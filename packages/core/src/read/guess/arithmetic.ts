// How a column of numbers follows from the others.

import type { Column } from "./columns";

/** Columns that are worked out from one another stand close together. */
const [MOST_TERMS, MOST_FACTORS] = [4, 8];
/** Fewer rows than this fit a formula by chance. */
const FEWEST_ROWS = 3;

/** Whether each row is the one before it plus or minus other columns, read from the top or the bottom. */
export function isRunning(column: Column, columns: readonly Column[]): boolean {
  const { numbers } = column;
  const others = nearest(column, columns, MOST_TERMS).map((other) => other.numbers);
  const steps = numbers.flatMap((number, i) => {
    const change = number - numbers[i - 1]!;
    return change ? { i, change } : [];
  });
  const explains = (signs: number[], back: number, terms = others): boolean =>
    mostFit(steps, 0.75, ({ i, change }) => {
      const sum = signs.reduce((total, sign, j) => total + sign * (terms[j]![i - back] || 0), 0);
      // A lone column of amounts may have its sign in another, as "DR" or "CR".
      const isLone = signs.filter(Boolean).length === 1;
      return (
        Math.abs(isLone ? Math.abs(change) - Math.abs(sum) : change - sum) <
        0.0051 * Math.min(1, Math.abs(change))
      );
    });
  return (
    signChoices(others.length).some((signs) => explains(signs, 0) || explains(signs, 1)) ||
    // A report may have a running sum for each of its levels, all of one column.
    nearest(column, columns, 2 * MOST_FACTORS).some((other) => explains([1], 0, [other.numbers]))
  );
}

/** Whether a column is the sum of two or more that stand right before it or right after it. */
export function isRowSum(column: Column, columns: readonly Column[]): boolean {
  // Each of them may have been rounded by itself. Whole numbers are counts, and add up exactly.
  const unit = lastDigit(column) % 1;
  const isRounded = (sum: number, count: number, number: number): boolean =>
    Math.abs(sum - number) <= Math.min((unit * count) / 2, Math.abs(number) / 100);
  return runsBeside(
    column,
    columns,
    (sum, count, number) => isNear(sum, number, 1e-6) || isRounded(sum, count, number),
  );
}

/** The same for their mean. */
export function isRowMean(column: Column, columns: readonly Column[]): boolean {
  const hasFractions = column.numbers.some((number) => number % 1);
  const unit = lastDigit(column);
  return (
    hasFractions &&
    runsBeside(column, columns, (sum, count, number) => Math.abs(sum / count - number) <= unit)
  );
}

/**
 * Whether a column is one amount divided by another, perhaps per hundred or thousand. Of a price and
 * a quantity, each is a quotient, and it is the one with more decimals that is no amount.
 */
export function isQuotient(column: Column, columns: readonly Column[]): boolean {
  const unit = lastDigit(column);
  const rows = rowsWithNumbers(column);
  if (unit === 1 || new Set(column.numbers).size < FEWEST_ROWS) return false;
  const others = nearest(column, columns, MOST_FACTORS);
  const divides = (above: Column, below: Column, scale: number): boolean =>
    mostFit(rows, 0.9, (i) => {
      const quotient = (above.numbers[i]! / below.numbers[i]!) * scale;
      const error = Math.abs(quotient - column.numbers[i]!);
      return error <= Math.max(unit, Math.abs(quotient) * 1e-4) && error < Math.abs(quotient) / 10;
    });
  // A divisor that is the same on every row only changes the unit, or takes a tax off.
  const divisors = others.filter(
    (below) => lastDigit(below) > unit && new Set(below.numbers).size > 1,
  );
  return divisors.some((below) =>
    others.some(
      (above) => above !== below && [1, 1e2, 1e3, 1e5, 1e6].some((by) => divides(above, below, by)),
    ),
  );
}

function runsBeside(
  column: Column,
  columns: readonly Column[],
  fits: (sum: number, count: number, number: number) => boolean,
): boolean {
  const at = columns.indexOf(column);
  const rows = rowsWithNumbers(column).slice(0, 20);
  return [columns.slice(0, at).reverse(), columns.slice(at + 1)].some((side) => {
    const sums = column.numbers.map(() => 0);
    let terms = 0;
    return side.slice(0, 60).some(({ numbers }) => {
      if (!rows.some((i) => numbers[i])) return false;
      for (const i of rows) sums[i]! += numbers[i] || 0;
      return ++terms > 1 && mostFit(rows, 0.9, (i) => fits(sums[i]!, terms, column.numbers[i]!));
    });
  });
}

/** Whether a share of some rows, and enough of them, fit. It stops as soon as too many do not. */
function mostFit<T>(rows: readonly T[], least: number, fits: (row: T) => boolean): boolean {
  let spare = rows.length - Math.max(FEWEST_ROWS, rows.length * least);
  return spare >= 0 && rows.every((row) => fits(row) || --spare >= 0);
}

function nearest(column: Column, columns: readonly Column[], count: number): Column[] {
  const at = columns.indexOf(column);
  return columns
    .slice(Math.max(0, at - count), at + count + 1)
    .filter((other) => other !== column)
    .sort((a, b) => Math.abs(columns.indexOf(a) - at) - Math.abs(columns.indexOf(b) - at))
    .slice(0, count);
}

/** Every way to add, subtract or leave out each of some terms. */
function signChoices(count: number): number[][] {
  return count
    ? signChoices(count - 1).flatMap((rest) => [0, 1, -1].map((sign) => [sign, ...rest]))
    : [[]];
}

function rowsWithNumbers({ numbers }: Column): number[] {
  return numbers.flatMap((number, i) => (number ? i : []));
}

/** What the last decimal of a column is worth, down to a millionth. */
function lastDigit({ numbers }: Column): number {
  const isWhole = (number: number): boolean => !(Math.abs(number - Math.round(number)) > 1e-6);
  const scale = [1, 10, 100, 1e3, 1e4].find((by) => numbers.every((each) => isWhole(each * by)));
  return 1 / (scale ?? 1e6);
}

function isNear(a: number, b: number, tolerance: number): boolean {
  return Math.abs(a - b) <= Math.abs(b) * tolerance;
}
