import { RamifyError, type JourneyRules, type Journeys, type Row } from "@ramify/core";
import {
  byCodePoint,
  journeyTable,
  quote,
  settleRules,
  type SettledRules,
  type Way,
} from "@ramify/core/internal";
import { readLog, type Event, type EventFields } from "./read-log";

/** The options of `journeys`. */
export interface JourneyOptions<R extends Row = Row> extends EventFields<R>, JourneyRules {}

/**
 * Turns a log of events, in any order, into the ways that its cases take and how many take each. It
 * throws a `RamifyError` that names the rows which cannot be read.
 */
export function journeys<R extends Row>(
  events: readonly R[],
  options: JourneyOptions<R>,
): Journeys {
  if (!Array.isArray(events))
    throw new RamifyError(
      "bad-data",
      `The events are ${quote(events)}. Expected an array of rows.`,
    );
  const rules = settleRules(options ?? {}, ["case", "time", "step", "filter"]);
  const { cases, names, areDates } = readLog(events, { ...options } as EventFields);
  const gap = rules.gapFor(areDates) ?? Infinity;

  const ways: Way[] = [];
  for (const log of cases) {
    for (const visit of visitsIn(log, gap, rules.collapseRepeats)) {
      const way = wayOf(
        visit.map((step) => names[step]!),
        rules,
      );
      if (way) ways.push(way);
    }
  }
  return journeyTable(merged(ways, namesKept(ways, rules)), rules);
}

/** The steps of each visit. A repeat that is left out still shows that the visit went on. */
function visitsIn(events: readonly Event[], gap: number, collapseRepeats: boolean): number[][] {
  const visits: number[][] = [];
  events.forEach(({ time, step }, i) => {
    const before = events[i - 1];
    if (!before || time - before.time > gap) visits.push([step]);
    else if (!collapseRepeats || step !== before.step) visits.at(-1)!.push(step);
  });
  return visits;
}

/** The part of a visit that shows, if it has one. */
function wayOf(visit: readonly string[], { from, to, maxSteps }: SettledRules): Way | undefined {
  const first = from ? visit.indexOf(from) : 0;
  const last = to ? visit.indexOf(to, from ? first + 1 : 0) : visit.length - 1;
  if (first < 0 || last < 0) return undefined;
  const start = to && !from ? Math.max(0, last + 1 - maxSteps) : first;
  const end = Math.min(last + 1, start + maxSteps);
  return { steps: visit.slice(start, end), count: 1, continues: end <= last };
}

/** For each column, the steps that it names: `to`, and then the commonest. */
function namesKept(ways: readonly Way[], { to, keep }: SettledRules): Set<string>[] {
  const columns: Map<string, number>[] = [];
  for (const { steps } of ways) {
    steps.forEach((step, i) => {
      const counts = (columns[i] ??= new Map());
      counts.set(step, step === to ? ways.length + 1 : (counts.get(step) ?? 0) + 1);
    });
  }
  return columns.map((counts) => {
    const ranked = [...counts].sort((a, b) => b[1] - a[1] || byCodePoint(a[0], b[0]));
    return new Set(ranked.slice(0, keep).map(([step]) => step));
  });
}

function merged(ways: readonly Way[], kept: readonly Set<string>[]): Way[] {
  const different = new Map<string, Way>();
  for (const { steps: all, continues } of ways) {
    const steps = all.map((step, i) => (kept[i]!.has(step) ? step : "Other"));
    const key = JSON.stringify([steps, continues]);
    const way = different.get(key);
    if (way) way.count++;
    else different.set(key, { steps, continues, count: 1 });
  }
  return [...different.values()];
}
