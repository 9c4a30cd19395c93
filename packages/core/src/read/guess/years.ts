import { quote } from "../../base/faults/wording";
import { type Row, cellOf, isEmpty, textOf } from "../../model/rows/row";
import { LOCAL_DATES } from "../../text/format/format-date";
import { dateColumn } from "../date-column";
import { combinations, identityOf, labelsOf, type Column, type Table } from "./columns";

/** What becomes of a table that has rows for several years. */
export interface YearGuess {
  /** The year to keep. Without one, the years are added up. */
  filter?: Record<string, string>;
  /** The first year and the last, if they were added up. */
  span?: string;
  message: string;
  isDoubtful: boolean;
}

/** So many labels tell one thing from another. */
const MOST_LABELS = 8;
/** A ledger too has rows that are alike, and a last year that has just begun. */
const MOST_YEARS_OF_LEDGER = 20;
const FEWEST_IN_STOCK = 10;
/** A long record of stocks has this share of its rows twice, by a slip. */
const MOST_REPEATED = 0.01;
const MOST_DATES = 2000;

/** The column of years, or else one of dates or months that span several. */
export function findYears({ columns }: Table): Column | undefined {
  const times = columns.filter(
    (column) => (column.kind === "year" || column.kind === "date") && yearCount(column) > 1,
  );
  return times.find(isYearly) ?? times[0];
}

/**
 * Picks the latest year where the same things are listed year after year, since their sum would
 * count each of them many times. `structure` names the columns that place a row in the chart. Of a stock,
 * which `isLevel` marks, it picks the latest date.
 */
export function pickYear(
  table: Table,
  years: Column,
  structure: readonly string[],
  value: string,
  isLevel = false,
): YearGuess | undefined {
  const rows = namedOnEachRow(table.rows, structure, years.key).filter(
    (row) => !isEmpty(cellOf(row, value)),
  );
  const yearOf = (row: Row): string => textOf(cellOf(row, years.key));
  const rowsIn = new Map<string, number>();
  for (const row of rows) rowsIn.set(yearOf(row), (rowsIn.get(yearOf(row)) ?? 0) + 1);
  const timeOf = timeReader([...rowsIn.keys()]);
  // A season that was never played is no picture.
  const drawable = new Set(rows.filter((row) => Number(cellOf(row, value)) !== 0).map(yearOf));
  const listed = [...drawable]
    .map((cell) => ({ cell, year: yearIn(cell, years), time: timeOf(cell) }))
    .filter(({ year }) => year)
    .sort((a, b) => a.year - b.year || a.time - b.time || 0)
    .map(({ cell }) => cell);
  const latest = listed.at(-1)!;
  if (listed.length < 2) return undefined;
  const span = `${quote(years.key)} runs from ${listed[0]} to ${latest}`;
  const keep = (year: string): string => `Set filter to { ${quote(years.key)}: ${quote(year)} }`;

  const restates = (column: Column): boolean => column.kind === "date" && isYearly(column);
  const labels = labelsOf(table.columns)
    .filter((column) => column !== years && column.filled > 0.9 && !restates(column))
    .slice(0, MOST_LABELS);
  const identity = [...new Set([...structure, ...labels.map(({ key }) => key)])];
  const count = rowsIn.get(latest)!;
  const fullest = listed.reduce((most, year) => Math.max(most, rowsIn.get(year)!), 0);
  const isOneSeries = fullest === 1 && combinations(rows, identity) > 1 + rows.length / 4;
  // Houses by the year they were built have many alike in one year, and may have next to none in the last.
  const areRecords =
    count < fullest / 10 &&
    listed.length > MOST_YEARS_OF_LEDGER &&
    combinations(rows, [...identity, years.key]) < rows.length * 0.9;
  const recur =
    years.filled >= 0.9 &&
    !isOneSeries &&
    !areRecords &&
    shareInSeveralYears(rows, identity, yearOf) >= 0.5;
  // What is drawn up in full twice a year is a stock-taking, and no ledger.
  const isStock =
    (isLevel &&
      combinations(rows, [...identity, years.key]) >= rows.length * (1 - MOST_REPEATED) &&
      count * 2 > fullest) ||
    (listed.length <= 2 * yearCount(years) && fullest >= FEWEST_IN_STOCK);
  // Years 7 to 11 are more likely the classes of a school.
  if (!recur || !(isYearly(years) || isStock) || /^\d\d?$/.test(latest)) {
    if (combinations(rows, structure) === combinations(rows, [...structure, years.key]))
      return undefined;
    if (isYearly(years))
      return {
        message: `${span}, and the years were added up. ${keep(latest)} to show one.`,
        span: `${listed[0]}–${latest}`,
        isDoubtful: true,
      };
    // A ledger is meant to be added up. Readings of the same things on each date may not be.
    const areReadings =
      recur && fullest > 1 && rows.length >= combinations(rows, identity) * listed.length * 0.9;
    const remedy = areReadings ? ` ${keep(latest)} to show one date.` : "";
    return { message: `${span}, and all of it was added up.${remedy}`, isDoubtful: areReadings };
  }

  const isThin = count <= fullest / 2;
  const thin = isThin ? ` It has ${count} of up to ${fullest} rows a year.` : "";
  return {
    filter: { [years.key]: latest },
    message: `${span}. Only ${latest} is shown, since ${isYearly(years) ? "years" : "its dates"} do not add up.${thin} ${keep(listed.at(-2)!)} for another.`,
    isDoubtful: isThin,
  };
}

/** Reads dates to put them in order. So many as a log has are left to the platform, which is quicker. */
export function timeReader(cells: readonly string[]): (cell: string) => number {
  if (cells.length > MOST_DATES) return Date.parse;
  const { read } = dateColumn(cells, LOCAL_DATES);
  return (cell) => +(read(cell) ?? Date.parse(cell));
}

/** A report writes a name once, beside the first of its years. */
function namedOnEachRow(rows: readonly Row[], names: readonly string[], year: string): Row[] {
  let above: Row | undefined;
  return rows.map((row) => {
    const continues =
      above && names.every((key) => isEmpty(cellOf(row, key))) && !isEmpty(cellOf(row, year));
    if (!continues) return (above = row);
    return { ...row, ...Object.fromEntries(names.map((key) => [key, cellOf(above, key)])) };
  });
}

/** The share of the rows whose thing has a row in another year too. */
function shareInSeveralYears(
  rows: readonly Row[],
  keys: readonly string[],
  yearOf: (row: Row) => string,
): number {
  const things = new Map<string, { year: string; rows: number; recurs: boolean }>();
  for (const row of rows) {
    const [identity, year] = [identityOf(row, keys), yearOf(row)];
    const thing = things.get(identity) ?? { year, rows: 0, recurs: false };
    thing.rows++;
    thing.recurs ||= thing.year !== year;
    things.set(identity, thing);
  }
  let recurring = 0;
  for (const thing of things.values()) if (thing.recurs) recurring += thing.rows;
  return recurring / rows.length;
}

/** Whether each different cell stands for a year of its own. */
function isYearly(column: Column): boolean {
  return yearCount(column) >= [...column.distinct].filter((cell) => /\d/.test(cell)).length;
}

function yearCount(column: Column): number {
  return new Set([...column.distinct].map((cell) => yearIn(cell, column)).filter(Boolean)).size;
}

function yearIn(cell: string, { kind }: Column): number {
  if (kind === "year" && /^-?\d+$/.test(cell)) return +cell;
  const short = kind === "year" ? /\d+/ : /(?<=^\p{L}+-)\d\d$/u;
  return Number((/\d{4}/.exec(cell) ?? short.exec(cell))?.[0] ?? 0);
}
