// Prices, indexes and ratings under a name that tells nothing, known by how they lie in their table.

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

/** Whether nearly all numbers lie within a factor of two, as the measurements of like things do. */
export function keepsToBand({ spread }: Column): boolean {
  return spread.length >= FEWEST_NUMBERS && quantile(spread, 0.95) < quantile(spread, 0.05) * 2;
}

function quantile(sorted: readonly number[], part: number): number {
  return sorted[Math.round((sorted.length - 1) * part)]!;
}
