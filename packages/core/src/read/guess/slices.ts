// A long table often stacks several tables, which a column tells apart. Their sum means nothing.

import { quote } from "../../base/faults/wording";
import { cellOf, textOf } from "../../model/rows/row";
import { namesTotal, namesWhole } from "../../model/table/total-words";
import { combinations, labelsOf, tableOf, without, type Column, type Table } from "./columns";
import { findCuts } from "./cuts";
import { holdsMoney, isConverted } from "./objections";
import { findValue } from "./value";
import {
  AVERAGE_NAME,
  CURRENCIES_NAME,
  MEASURE_NAME,
  RATE_NAME,
  SCORE_NAME,
  SERIES_NAME,
  SHARE_NAME,
} from "./vocabulary";

/** The rows that have one cell in a column, and why only those are shown. */
export interface Slice {
  column: string;
  value: string;
  message: string;
}

/** So many labels tell one thing from another. */
const MOST_LABELS = 8;
const ALWAYS_SERIES = new RegExp(
  `${MEASURE_NAME.source}|^(units? of|uom)|${CURRENCIES_NAME.source}`,
);
/** Under any heading, these cells are versions of one figure. */
const VERSION =
  /^(actuals?|budget(ed)?|adopted|approved|proposed|revised|amended|forecast|estimated?|projected|plan(ned)?|target|scenario \w+|ist|soll|ansatz|ergebnis)$/i;
const BOUND = /^(lower|upper)( (bound|limit|ci|\d.*))?$/i;
/** Two cells that are ways to state one figure, and no parts of it. */
const RIVALS = [
  [/^(nominal|current prices)$/i, /^(real|constant prices)$/i],
  [/^gross$/i, /^net$/i],
  [/^(number|count)$/i, /^(%|per ?cent(age)?|rate|share)$/i],
  [/\bnumbers? of\b/i, /\b(rates?|percentage|share) of\b/i],
  [/^(central|estimate|mean|median)$/i, BOUND],
  [/^(revenue|sales|turnover)$/i, /^(net |gross |operating )?(profit|income)$/i],
  [/^before \p{L}/iu, /^after \p{L}/iu],
  [/^v\d+$/i, /^v\d+$/i],
] as const;
const MOST_SCALES = 6;
const [ALL, ALL_SEXES] = [/^(both( sexes)?|all (?!other)\w+)$/i, /^(both|all|persons?|people)\b/i];
const UNIT = /^(number|persons|dollars|euros?|tonnes|t|ha|kg|usd|eur|thousands?|millions?)\b/i;

const isRelative = (name: string): boolean =>
  [AVERAGE_NAME, RATE_NAME, SCORE_NAME, SHARE_NAME].some((each) => each.test(name.toLowerCase()));

const allAre = (pattern: RegExp, { distinct }: Column): boolean =>
  distinct.size > 1 && [...distinct].every((cell) => pattern.test(cell));

function hasRivals({ distinct }: Column): boolean {
  const cells = distinct.size > MOST_SCALES ? [] : [...distinct];
  return RIVALS.some(([one, other]) =>
    cells.some((cell) => one.test(cell) && cells.some((each) => each !== cell && other.test(each))),
  );
}

/** One of the tables that a long one stacks, by each of the columns that tell them apart. */
export function pickStacked(table: Table, taken: readonly string[]): Slice[] {
  const slice =
    pickSeries(table, taken) ?? pickScale(without(table, taken)) ?? pickCut(without(table, taken));
  return slice ? [slice, ...pickStacked(sliced(table, [slice]), [...taken, slice.column])] : [];
}

/** Where a country has rows beside those of its parts, and a column says which are which, the commonest kind. */
function pickScale({ columns }: Table): Slice | undefined {
  const scales = columns.find(
    (column) =>
      /\b(level|breakdown|(geo\w*|area) type)\b/.test(column.words) &&
      column.distinct.size > 1 &&
      column.distinct.size <= MOST_SCALES &&
      column.cells.some((cell) => /^(country|national)$/i.test(cell)),
  );
  if (!scales) return undefined;
  const rowsOf = (kind: string): number => scales.cells.filter((cell) => cell === kind).length;
  const [value, other] = [...scales.distinct].sort((a, b) => rowsOf(b) - rowsOf(a));
  const message = `${quote(scales.key)} has areas that lie within others, so only ${quote(value)} is shown. ${keep(scales, other!)} for another.`;
  return { column: scales.key, value: value!, message };
}

/** Of several ways to cut up one whole, the finest. */
function pickCut(table: Table): Slice | undefined {
  const { column, kinds: [value, other] = [] } = findCuts(table) ?? {};
  if (!column) return undefined;
  const message = `Each ${quote(column.key)} adds up to the same whole, so only ${quote(value)} is shown. ${keep(column, other!)} for another.`;
  return { column: column.key, value: value!, message };
}

const namesCurrencies = ({ words }: Column): boolean => CURRENCIES_NAME.test(words);

/** Whether the sizes are money, and their heading does not say that it was turned into one currency. */
function isUnconverted(table: Table): boolean {
  const { value } = findValue(table);
  const { words = "" } = table.columns.find(({ key }) => key === value) ?? {};
  return holdsMoney(words) && !isConverted(words);
}

/** Where the same things are listed for several measures, versions or units, the first that adds up. */
function pickSeries(table: Table, taken: readonly string[]): Slice | undefined {
  const candidates = without(table, taken).columns.filter(
    (column) =>
      (SERIES_NAME.test(column.words) ||
        namesCurrencies(column) ||
        allAre(VERSION, column) ||
        hasRivals(column)) &&
      column.kind !== "number" &&
      column.distinct.size > 1 &&
      column.filled > 0.9 &&
      (!namesCurrencies(column) || isUnconverted(table)),
  );
  const differ = (column: Column): boolean =>
    ALWAYS_SERIES.test(column.words) ||
    allAre(VERSION, column) ||
    hasRivals(column) ||
    [...column.distinct].some((cell) => isRelative(cell) || UNIT.test(cell));
  if (!candidates.some(differ)) return undefined;
  // A measure has one unit, and a unit may have many measures.
  const series = candidates.reduce((a, b) => (b.distinct.size > a.distinct.size ? b : a));
  const kinds = combinations(table.sample, [series.key]);
  const things = table.columns
    .filter(({ kind }) => kind !== "number")
    .filter(({ key }) => combinations(table.sample, [key, series.key]) > kinds)
    .slice(0, MOST_LABELS)
    .map(({ key }) => key);
  const isSampled = table.rows.length > table.sample.length;
  const recur =
    allAre(VERSION, series) ||
    namesCurrencies(series) ||
    combinations(table.rows, things) <= table.rows.length * 0.7;
  const isOnlyLabel = !things.length && !namesCurrencies(series);
  if (isOnlyLabel || !(recur || (isSampled && ALWAYS_SERIES.test(series.words)))) return undefined;

  const at = series.byRow.findIndex(
    (cell, i) =>
      cell && !BOUND.test(cell) && !candidates.some(({ byRow }) => isRelative(byRow[i]!)),
  );
  const value = series.byRow[at] ?? series.cells[0]!;
  const other = series.cells.find((cell) => cell !== value);
  return {
    column: series.key,
    value,
    message: `${quote(series.key)} has ${series.distinct.size} measures, which do not add up, so only ${quote(value)} is shown. ${keep(series, other!)} for another.`,
  };
}

/**
 * Where a column that the chart does not use has a "Total" for nearly every node, beside its parts,
 * those totals. `structure` names the columns that place a row in the chart.
 */
export function pickTotals(
  table: Table,
  structure: readonly string[],
  taken: readonly string[],
): Slice[] {
  const labels = labelsOf(without(table, [...structure, ...taken]).columns);
  return labels.slice(0, MOST_LABELS).flatMap((column) => {
    const { key, distinct, filled } = column;
    if (distinct.size < 3 || distinct.size > table.sample.length / 2 || filled < 0.9) return [];
    const whole = /\b(sex|gender)\b/.test(column.words) ? ALL_SEXES : ALL;
    const value = [...distinct].find(
      (cell) => namesTotal(cell) || namesWhole(cell) || whole.test(cell),
    );
    if (value === undefined) return [];
    const totals = table.rows.filter((row) => textOf(cellOf(row, key)).trim() === value);
    if (combinations(totals, structure) < combinations(table.rows, structure) * 0.9) return [];
    const part = column.cells.find((cell) => cell !== value)!;
    const message = `${quote(key)} has ${quote(value)} beside its parts, so only that is shown. ${keep(column, part)} for a part.`;
    return { column: key, value, message };
  });
}

/** The table of the rows that are in some slices. */
export function sliced(table: Table, slices: readonly Slice[]): Table {
  if (!slices.length) return table;
  return tableOf(
    table.rows.filter((row) =>
      slices.every(({ column, value }) => textOf(cellOf(row, column)).trim() === value),
    ),
  );
}

function keep({ key }: Column, cell: string): string {
  return `Set filter to { ${quote(key)}: ${JSON.stringify(cell)} }`;
}
