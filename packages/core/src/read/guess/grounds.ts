// The likeliest column is not always an amount. It is added up unasked only on some ground.

import { cellOf, textOf } from "../../model/rows/row";
import { namesTotal } from "../../model/table/total-words";
import { isRowSum } from "./arithmetic";
import { numbersOf, share, type Column, type Table } from "./columns";
import {
  AMOUNT_NAME,
  CURRENCY_NAME,
  LEVEL_NAME,
  MEASURE_NAME,
  PAYMENT_NAME,
  PRICE_NAME,
  SIZE_NAME,
} from "./vocabulary";

/** Fewer numbers than this show nothing by their spread. */
const FEWEST_NUMBERS = 8;
/** Fewer columns than this do not show what kind of table it is. */
const FEWEST_FIGURES = 4;
/** Units of measurement are chosen to keep their numbers below this. */
const LARGE = 10_000;
/** Rates and durations seldom pass this. */
const SMALL = 200;
/** A stock seldom changes by more than this share in a year. */
const STEADY = 0.15;
const MONTH_NAME = /^(month|quarter)( name)?$/;

/**
 * Whether the file gives ground for adding up a column: the file adds it up itself, it is named as
 * money or as a count, it is the only figure and looks like no reading, or it spreads as amounts do in a table that is not one
 * of measurements. `amounts` are those of the `figures` that nothing speaks against.
 */
export function hasGround(
  column: Column,
  figures: readonly Column[],
  amounts: readonly Column[],
  table: Table,
): boolean {
  if (isSteadyStock(column, table) || hasRowPerMeasure(table)) return false;
  if (isAddedUp(column, figures, amounts, table)) return true;
  if (!isHeaded(column) && figures.some(isHeaded)) return false;
  if (AMOUNT_NAME.test(column.words) || /\p{Sc}/u.test(column.key + column.cells[0])) return true;
  if (isMoney(column)) return true;
  const isNamed = SIZE_NAME.test(column.words);
  if (figures.length === 1) return isNamed || !looksMeasured(column);
  if (PRICE_NAME.test(column.words)) return false;
  // Its spread says nothing of a column that few rows have.
  if (!isNamed && column.filled < 0.5) return false;
  if (column.spread.length < FEWEST_NUMBERS)
    return isNamed || (isWhole(column) && !mayAllBePercentages(figures));
  const isAlone = amounts.length === 1;
  if (looksCounted(column) || (isAlone && isNamed)) return true;
  if (isAlone && figures.length < FEWEST_FIGURES) return !looksMeasured(column);

  if (areMeasurements(figures, amounts)) return isNamed && column.spread[0]! >= LARGE;
  return isNamed || (isSkewed(column) && (isWhole(column) || column.spread.at(-1)! >= LARGE));
}

/** Whether few of many columns of `figures` spread as amounts do, and none is named as money. */
export const areMeasurements = (figures: readonly Column[], amounts: readonly Column[]): boolean =>
  figures.length >= FEWEST_FIGURES &&
  amounts.filter(isSkewed).length < figures.length / 3 &&
  !amounts.some(({ words }) => PAYMENT_NAME.test(words));

/** Whether the only names are those of scenarios or measures, which are no parts of a whole. */
export function hasRowPerMeasure({ columns, rows }: Table): boolean {
  const [names, other] = columns.filter(({ kind }) => kind === "name");
  return !other && !!names && MEASURE_NAME.test(names.words) && names.distinct.size === rows.length;
}

/** Whether a heading names a currency, and no price. A code by itself heads rates of exchange. */
export const isMoney = ({ words }: Column): boolean =>
  CURRENCY_NAME.test(words) && !PRICE_NAME.test(words) && !/^[a-z]{3}$/.test(words);

/** Whether many columns reach well up a scale of 100 and none passes its end, as the answers to a poll do. */
function mayAllBePercentages(figures: readonly Column[]): boolean {
  const most = Math.max(...figures.map(({ spread }) => spread.at(-1) ?? 0));
  return figures.length > FEWEST_FIGURES && most >= 50 && most <= 100;
}

/**
 * Whether each row is a year or a month, and the figure changes as little as a stock does. The same pupils are there
 * each year, and the same debt each month.
 */
export function isSteadyStock(
  { words, numbers, key, cells }: Column,
  { columns, sample }: Table,
): boolean {
  const [first] = columns.filter(
    ({ byRow }) => share(byRow, (cell) => /^(19|20)\d\d\b/.test(cell)) > 0.8,
  );
  const hasMonths = columns.some(({ kind, words }) => kind === "name" && MONTH_NAME.test(words));
  if (LEVEL_NAME.test(words) && (hasMonths || first?.distinct.size === sample.length)) return true;
  if (!first || first.key === key) return false;
  if (PAYMENT_NAME.test(words) || /\p{Sc}/u.test(key + cells[0])) return false;
  const steps = numbers.slice(1).map((number, i) => Math.abs(number / numbers[i]! - 1));
  const areSteady = (most: number): boolean => share(steps, (step) => step && step < most) > 0.7;
  if (first.kind !== "date" && first.distinct.size === sample.length)
    return steps.length > 3 && share(steps, (step) => step < STEADY) > 0.7;
  const hasNames = columns.some(({ kind, words }) => kind === "name" && !MONTH_NAME.test(words));
  return !hasNames && steps.length >= 24 && areSteady(STEADY / 5);
}

/** Whether many fractions are all small, or lie close together, or have more decimals than money does. */
export function looksMeasured(column: Column): boolean {
  const { spread } = column;
  if (spread.length < 20 || isWhole(column)) return false;
  if (isSkewed(column)) return spread[0]! > 0 && spread.at(-1)! < SMALL && skewOf(column) < 10;
  const areCents = spread.every((number) => +number.toFixed(2) === number);
  return !areCents || (spread[0]! > 0 && spread.at(-1)! < LARGE);
}

/** Whether a column has whole numbers, of which a few are many times the usual one. */
export const looksCounted = (column: Column): boolean => isWhole(column) && skewOf(column) >= 4;

/** The cells such as -1 and -99 with which a column of counts may mark the missing ones. */
export function codesForMissing({ cells, spread }: Column): string[] {
  const negative = cells.filter((cell) => cell.startsWith("-") && +cell < 0);
  const areCounts =
    spread.every(Number.isInteger) && (spread[spread.length >> 1]! >= 10 || spread.at(-1)! >= 100);
  // Among small numbers, -1 may be one of them.
  const code = areCounts ? /^-([1-9]|9+[89]|8+)$/ : /^-9+[89]$/;
  const areCodes = negative.every((cell) => code.test(cell));
  const codes = [...new Set(negative)];
  return areCodes && negative.length >= 3 * codes.length ? codes : [];
}

export const isHeaded = ({ key }: Pick<Column, "key">): boolean => !/^col\d+$/.test(key);

/** Whether it is the sum of the columns beside it, or a row that is called a total has the most of it. */
function isAddedUp(
  column: Column,
  figures: readonly Column[],
  amounts: readonly Column[],
  { rows, columns }: Table,
): boolean {
  // A sum of averages is no amount, unless it is called a total.
  const isTerm = (each: Column): boolean =>
    each.kind === "number" &&
    (SIZE_NAME.test(column.words) || amounts.includes(each) || !figures.includes(each));
  if (isRowSum(column, columns.filter(isTerm))) return true;
  const ends = rows.length > 400 ? [...rows.slice(0, 200), ...rows.slice(-200)] : rows;
  const numbers = numbersOf(ends, column.key);
  const most = Math.max(...numbers.filter(Number.isFinite));
  const largest = ends[numbers.indexOf(most)];
  const labels = columns.filter((each) => !figures.includes(each));
  return !!largest && labels.some(({ key }) => namesTotal(textOf(cellOf(largest, key))));
}

const isWhole = ({ spread }: Column): boolean => spread.every(Number.isInteger);

/** How many times the middle of its positive numbers the large ones are. */
function skewOf({ spread }: Column): number {
  const positive = spread.filter((number) => number > 0);
  if (share(spread, (number) => number < 0) > 0.2 || !positive.length) return 0;
  return positive[Math.ceil((positive.length - 1) * 0.95)]! / positive[positive.length >> 1]!;
}

/** A few amounts are far larger than most. Measurements of like things are not. */
const isSkewed = (column: Column): boolean => skewOf(column) >= 2;
