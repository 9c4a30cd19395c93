// Prices, indexes and ratings under a name that tells nothing, known by how they lie in their table.

import { namesTotal, namesWhole } from "../../model/table/total-words";
import { knownPlaces } from "../places";
import { numbersOf, share, type Column, type Table } from "./columns";

/** Fewer numbers than this show nothing by how they lie. */
const FEWEST_NUMBERS = 20;
const FEWEST_MARKS = 5;

/**
 * Whether a column drifts through time, as a price or an index does: each reading is close to the last,
 * though they range far. What is counted anew in each period jumps about.
 */
export function drifts({ key, numbers }: Column, { columns, rows, sample }: Table): boolean {
  const times = columns.find(
    ({ kind, byRow }) =>
      (kind === "date" || kind === "year") &&
      share(byRow.slice(1, numbers.length), (cell, i) => cell !== byRow[i]) > 0.9,
  );
  if (!times) return false;
  // The rows of a sample are no neighbours.
  const given = (rows.length > sample.length ? numbers : numbersOf(rows, key)).filter(
    Number.isFinite,
  );
  if (given.length < FEWEST_NUMBERS) return false;
  // Where each thing has its run of years, one year is picked.
  if (times.kind === "year" && times.distinct.size < times.cells.length * 0.9) return false;
  const sorted = given.toSorted((a, b) => a - b);
  const range = quantile(sorted, 0.9) - quantile(sorted, 0.1);
  const steps = given.slice(1).map((number, i) => Math.abs(number - given[i]!));
  steps.sort((a, b) => a - b);
  const step = quantile(steps, 0.75);
  // A rent stands still between its changes.
  const moves = quantile(steps, 0.5) > 0;
  return moves && step < range / 6 && step < Math.abs(quantile(sorted, 0.5)) / 10;
}

/** Whether a column holds times that nearly all have as many rows, as when things are read at each. */
export function isCalendar({ kind, cells }: Column): boolean {
  if (kind !== "date" && kind !== "year") return false;
  const rows = new Map<string, number>();
  for (const cell of cells) rows.set(cell, (rows.get(cell) ?? 0) + 1);
  const counts = [...rows.values()].sort((a, b) => a - b);
  return counts.length > 1 && share(counts, (count) => count === quantile(counts, 0.5)) >= 0.8;
}

/** Whether a column is one of many that all reach well up a scale of 100, and never pass its end. */
export function isOneOfMarks(column: Column, numbers: readonly Column[]): boolean {
  const isMark = ({ spread }: Column): boolean =>
    spread.length > 4 && spread[0]! >= 0 && spread.at(-1)! <= 100;
  if (!isMark(column)) return false;
  const high = numbers.filter((each) => isMark(each) && quantile(each.spread, 0.5) >= 40);
  const full = numbers.filter((each) => isMark(each) && each.spread.at(-1)! >= 95);
  const staysWithin = numbers.every(({ spread }) => !(spread.at(-1)! > 100));
  return (
    high.length >= Math.max(FEWEST_MARKS, numbers.length * 0.6) ||
    (staysWithin && full.length >= FEWEST_MARKS)
  );
}

/** Whether many numbers lie between -1 and 1, on both sides of zero, and are finer than cents. */
export function swingsAboutZero({ spread }: Column): boolean {
  const areSmall = spread.length >= FEWEST_NUMBERS && spread[0]! >= -1 && spread.at(-1)! <= 1;
  return areSmall && spread[0]! < 0 && spread.some((number) => +number.toFixed(2) !== number);
}

/** Whether nearly all numbers lie within a factor of two, as the measurements of like things do. */
export function keepsToBand({ spread }: Column): boolean {
  return spread.length >= FEWEST_NUMBERS && quantile(spread, 0.95) < quantile(spread, 0.05) * 2;
}

/**
 * Whether the rows for the whole, such as "World", mostly lie between the least and the most of the others in their
 * year. A mean does, and a sum cannot.
 */
export function hasMeanForWhole({ key }: Column, { columns, sample }: Table): boolean {
  const isWhole = (cell: string): boolean => namesWhole(cell) || namesTotal(cell);
  const names = columns.filter(({ kind }) => kind === "name");
  const labels = names.find(({ distinct }) => [...distinct].some(isWhole));
  if (!labels) return false;
  const numbers = numbersOf(sample, key);
  if (numbers.some((number) => number < 0)) return false;
  const context = columns.filter(
    (other) =>
      other !== labels && other.kind !== "number" && other.distinct.size <= sample.length / 2,
  );
  const groups = new Map<string, { whole?: number; parts: number[] }>();
  sample.forEach((_, i) => {
    const name = context.map(({ byRow }) => byRow[i]).join("\n");
    const group = groups.get(name) ?? groups.set(name, { parts: [] }).get(name)!;
    if (isWhole(labels.byRow[i]!)) group.whole = numbers[i];
    else if (numbers[i]) group.parts.push(numbers[i]);
  });
  const compared = [...groups.values()].filter(({ whole, parts }) => whole && parts.length);
  // "World" is a kind of music too, and "Total" a company. Their sales are in cents, and stand among no places.
  const areWorkedOut = compared.some(({ whole }) => +whole!.toFixed(2) !== whole);
  const isExceeded = ({ whole, parts }: (typeof compared)[0]): boolean =>
    parts.some((part) => part > whole! * 1.05);
  // A poll has its figure for everyone on top.
  const isPoll =
    isWhole(labels.byRow[0]!) &&
    numbers.every((number) => !(number > 100)) &&
    numbers.filter((number) => number > numbers[0]!).length > 2;
  return share(compared, isExceeded) > 0.5 && (areWorkedOut || isPoll || namesPlaces(labels));
}

function namesPlaces({ distinct }: Column): boolean {
  const { countries, regions } = knownPlaces();
  const names = [...distinct].map((name) => name.toLowerCase());
  return names.filter((name) => countries.has(name) || regions.has(name)).length > 2;
}

function quantile(sorted: readonly number[], part: number): number {
  return sorted[Math.round((sorted.length - 1) * part)]!;
}
