import { nameList, quote } from "../../base/faults/wording";
import { named, type Column } from "./columns";
import {
  CODE_NAME,
  DATE_NAME,
  MEASURE_NAME,
  PLAIN_SIZE_NAME,
  SHARE_NAME,
  SIZE_NAME,
  YEAR_NAME,
} from "./vocabulary";

/** The column of values, if there is one, and why that choice could be wrong. */
export interface ValueGuess {
  value?: string;
  doubt?: string;
}

const YEAR_IN_NAME = /(?<!\d)(19|20)\d\d(?!\d)/g;
const MOST_RIVALS_LISTED = 6;
const REMEDY = "Name the column of sizes in dataFields.value.";

/**
 * The column of values: one that is named like it, the latest of a column for each year, or the
 * only amount. Of several amounts it is the first, unless the rows are records to be counted.
 */
export function findValue(columns: readonly Column[], areRecords: boolean): ValueGuess {
  const numbers = columns.filter(({ kind }) => kind === "number");
  const certain =
    named(numbers, /^(obs )?values?$/) ?? linesOfCode(numbers) ?? named(numbers, /^total$/);
  if (certain) return { value: certain.key };

  const all = numbers.filter(isAmount);
  const amounts = preferring(latestOfEach(all), ({ words }) => !SHARE_NAME.test(words));
  const sums = amounts.filter(({ words }) => !MEASURE_NAME.test(words));
  const sizes = sums.filter(({ words }) => SIZE_NAME.test(words));
  const years = sums.filter(({ words }) => /^(fy|yr)? ?(19|20)\d\d\b/.test(words));
  const best = [sizes, years, sums, amounts].find(({ length }) => length);
  if (!best) return { doubt: doubtOfCounting(columns) };

  const rivals = nameList(
    (best === sums ? amounts : best).map(({ key }) => key),
    MOST_RIVALS_LISTED,
  );
  if (areRecords && amounts.length > 1 && best !== sizes && best !== years)
    return {
      doubt: `Each row counts 1, but several columns could be the size: ${rivals}. ${REMEDY}`,
    };
  const full = preferring(best, ({ filled }) => filled > 0.5);
  const chosen = named(full, PLAIN_SIZE_NAME) ?? full[0]!;
  const later = all.findLast((each) => stemOf(each) === stemOf(chosen) && isLater(each, chosen));
  const reason = [
    best.length > 1 && `several columns could be the size: ${rivals}`,
    best === amounts && "its name suggests figures that do not add up",
    best === sums && looksLikeCodes(chosen) && "its numbers look like codes",
    later && `${quote(later.key)} is later, though mostly empty`,
  ].find(Boolean);
  const taken = `Sizes were taken from ${quote(chosen.key)}`;
  return { value: chosen.key, doubt: reason ? `${taken}, but ${reason}. ${REMEDY}` : undefined };
}

/** The columns that pass a test, or all of them if none does. */
function preferring(columns: Column[], test: (column: Column) => boolean): Column[] {
  return columns.some(test) ? columns.filter(test) : columns;
}

/** Programs that count lines all write these three columns. */
function linesOfCode(numbers: readonly Column[]): Column | undefined {
  return named(numbers, /^blanks?$/) && named(numbers, /^comments?$/) && named(numbers, /^code$/);
}

/** Whether a column's numbers are quantities, and not names or positions. */
function isAmount(column: Column): boolean {
  const { words, cells } = column;
  if (cells.some((cell) => /^0\d+$/.test(cell))) return false;
  // "Order number" is a code. "Number" alone is as often how many there are.
  if (CODE_NAME.test(words) && words !== "number" && !/\bnumber of\b/.test(words)) return false;
  return SIZE_NAME.test(words) || !numbersRows(column);
}

/** Whether the cells count up from 0 or 1. Under a name of its own, a short run may be chance. */
function numbersRows({ words, cells }: Column): boolean {
  const first = Number(cells[0]);
  const fewest = /^(|col0|unnamed.*|number|row|line)$/.test(words) ? 3 : 10;
  return cells.length >= fewest && first <= 1 && cells.every((cell, i) => +cell === first + i);
}

/** Whole numbers that all differ, all have one length, and are not round. */
function looksLikeCodes({ cells, distinct }: Column): boolean {
  const shape = new RegExp(`^\\d{${Math.max(5, cells[0]!.length)}}$`);
  return (
    cells.length > 2 &&
    distinct.size === cells.length &&
    cells.every((cell) => shape.test(cell)) &&
    !cells.every((cell) => cell.endsWith("0"))
  );
}

/** Of the columns whose names differ only in a year, the latest that is not mostly empty. */
function latestOfEach(columns: readonly Column[]): Column[] {
  const series = new Map<string, Column[]>();
  for (const column of columns) {
    const stem = stemOf(column);
    if (!series.get(stem)?.push(column)) series.set(stem, [column]);
  }
  return [...series.values()].map((years) => {
    const fullest = years.reduce((most, { filled }) => Math.max(most, filled), 0);
    return years
      .filter(({ filled }) => filled > fullest / 2)
      .reduce((latest, each) => (isLater(each, latest) ? each : latest));
  });
}

function stemOf({ words }: Column): string {
  return words.replace(YEAR_IN_NAME, "#");
}

function isLater(column: Column, other: Column): boolean {
  return column.words > other.words;
}

/** Rents of 1950 and 2010 look like years, which only the column's name could confirm. */
function doubtOfCounting(columns: readonly Column[]): string | undefined {
  const passed = columns.find(
    ({ kind, words }) => kind === "year" && !YEAR_NAME.test(words) && !DATE_NAME.test(words),
  );
  return (
    passed &&
    `Each row counts 1, since the numbers in ${quote(passed.key)} look like years. If they are sizes, name the column in dataFields.value.`
  );
}
