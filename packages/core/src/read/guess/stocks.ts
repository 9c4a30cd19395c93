// Figures that say what there was on a date, and are there again on the next.

import type { Column, Table } from "./columns";
import { CHANGE_NAME, LEVEL_NAME, PAYMENT_NAME } from "./vocabulary";
import { timeReader } from "./years";

/** Sales may rise a few times in a row. Under a name that is no total, it takes far more. */
const [FEWEST_RISES, FEWEST_UNNAMED_RISES] = [8, 100];
/** A tally is corrected downwards now and then: once in so many rises. */
const RISES_PER_FALL = 50;

/**
 * The column of dates, if the sizes are what there was on each: a stock by its name, or a tally that only grows.
 * `structure` names the columns that place a row in the chart.
 */
export function findDatesOfStock(
  { columns }: Table,
  structure: readonly string[],
  value: string,
): Column | undefined {
  const sizes = columns.find(({ key }) => key === value);
  const dates = columns.find(
    ({ key, kind, distinct }) => kind === "date" && distinct.size > 1 && !structure.includes(key),
  );
  if (!sizes || !dates) return undefined;
  if (LEVEL_NAME.test(sizes.words) && !CHANGE_NAME.test(sizes.words)) return dates;
  const isTotal = /^total\b/.test(sizes.words);
  if (!isTotal && PAYMENT_NAME.test(sizes.words)) return undefined;
  const { rises, falls } = stepsOf(sizes, dates, columns);
  const fewest = isTotal ? FEWEST_RISES : FEWEST_UNNAMED_RISES;
  return rises >= Math.max(fewest, falls * RISES_PER_FALL) ? dates : undefined;
}

/** How often a thing's figure is above the one on its date before, and how often below. The rows may run either way. */
function stepsOf(
  sizes: Column,
  dates: Column,
  columns: readonly Column[],
): { rises: number; falls: number } {
  const names = columns.filter(({ kind }) => kind === "name");
  const timeOf = timeReader([...dates.distinct]);
  const times = new Map([...dates.distinct].map((cell) => [cell, timeOf(cell)]));
  const last = new Map<string, { size: number; time: number }>();
  const steps = { rises: 0, falls: 0 };
  sizes.byRow.forEach((cell, i) => {
    if (!cell || Number.isNaN(+cell)) return;
    const thing = names.map(({ byRow }) => byRow[i]).join("\n");
    const now = { size: +cell, time: times.get(dates.byRow[i]!) ?? NaN };
    const before = last.get(thing) ?? now;
    last.set(thing, now);
    // Dates that cannot be read are taken to be in order.
    const slope = (now.size - before.size) * (now.time < before.time ? -1 : 1);
    if (slope) steps[slope > 0 && now.time !== before.time ? "rises" : "falls"]++;
  });
  return steps;
}
