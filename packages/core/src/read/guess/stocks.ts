// Figures that say what there was on a date, and are there again on the next.

import { numbersOf, type Column, type Table } from "./columns";
import { CHANGE_NAME, LEVEL_NAME, PAYMENT_NAME } from "./vocabulary";
import { timeReader } from "./years";

/** Any figure may rise a few times in a row. It takes so many rises in all, and for each thing, to show a tally. */
const FEWEST_RISES = { ofTotal: { all: 8, each: 4 }, ofOther: { all: 100, each: 8 } };
/** A tally is corrected downwards now and then: once in so many rises. */
const RISES_PER_FALL = 50;

/**
 * The column of dates, if the sizes are what there was on each: a stock by its name, or a tally that only grows.
 * `structure` names the columns that place a row in the chart.
 */
export function findDatesOfStock(
  table: Table,
  structure: readonly string[],
  value: string,
): Column | undefined {
  const { columns } = table;
  const sizes = columns.find(({ key }) => key === value);
  const dates = columns.find(
    ({ key, kind, distinct }) => kind === "date" && distinct.size > 1 && !structure.includes(key),
  );
  if (!sizes || !dates) return undefined;
  if (LEVEL_NAME.test(sizes.words) && !CHANGE_NAME.test(sizes.words)) return dates;
  const isTotal = /^total\b/.test(sizes.words);
  const isMoney = PAYMENT_NAME.test(sizes.words);
  if (isMoney && !isTotal) return undefined;
  const { things, rises, falls } = stepsOf(sizes, dates, table);
  // The total sales of each shop may well rise all year.
  if (isMoney && things > 1) return undefined;
  const { all, each } = isTotal ? FEWEST_RISES.ofTotal : FEWEST_RISES.ofOther;
  return rises >= Math.max(all, things * each, falls * RISES_PER_FALL) ? dates : undefined;
}

/** How often a thing's figure is above the one on its date before, and how often below. The rows may run either way. */
function stepsOf(
  sizes: Column,
  dates: Column,
  { columns, sample }: Table,
): { things: number; rises: number; falls: number } {
  const names = columns.filter(({ kind }) => kind === "name");
  const timeOf = timeReader([...dates.distinct]);
  const times = new Map([...dates.distinct].map((cell) => [cell, timeOf(cell)]));
  const last = new Map<string, { size: number; time: number }>();
  const steps = { rises: 0, falls: 0 };
  numbersOf(sample, sizes.key).forEach((size, i) => {
    if (Number.isNaN(size)) return;
    const thing = names.map(({ byRow }) => byRow[i]).join("\n");
    const now = { size, time: times.get(dates.byRow[i]!) ?? NaN };
    const before = last.get(thing) ?? now;
    last.set(thing, now);
    // Dates that cannot be read are taken to be in order.
    const slope = (now.size - before.size) * (now.time < before.time ? -1 : 1);
    if (slope) steps[slope > 0 && now.time !== before.time ? "rises" : "falls"]++;
  });
  return { things: last.size, ...steps };
}
