// What `journeys` and the query of a database share: their options, and the table that they give.

import { RamifyError } from "../../base/faults/ramify-error";
import { didYouMean, quote } from "../../base/faults/wording";
import { nameKey, textOf, type Row } from "../rows/row";

/** How the events of a case become journeys. */
export interface JourneyRules {
  /** Starts each journey where it first takes this step, and leaves out those that never do. */
  from?: string | number;
  /** Ends each journey where it first takes this step after its start, and leaves out those that never do. */
  to?: string | number;
  /** How many steps show: the first or, with `to` and no `from`, the last. Default 10. */
  maxSteps?: number;
  /** Whether a step that is taken several times in a row counts once. Default `false`. */
  collapseRepeats?: boolean;
  /**
   * A longer pause starts a new journey. Give `"30m"` (also `s`, `h`, `d`) or milliseconds or, if the times
   * are numbers, a number in their unit. Default: a case is one journey.
   */
  gap?: number | string;
  /** How many steps a column names. The rest are "Other". Default 10. */
  keep?: number;
}

/** To give to a Sankey diagram or a hierarchy chart. */
export interface Journeys {
  /** A row for each different way: `{ "Step 1": "Home", "Step 2": "Cart", value: 12 }`. */
  data: Row[];
  dataFields: { levels: string[]; value: "value"; continues: "continues" };
}

/** The journeys that take the same steps. */
export interface Way {
  steps: readonly string[];
  count: number;
  /** Whether they go on past the last of them. */
  continues: boolean;
}

export interface SettledRules extends Required<Omit<JourneyRules, "from" | "to" | "gap">> {
  from?: string;
  to?: string;
  /** The longest pause within a journey: in microseconds between dates, and else in the times' own unit. */
  gapFor(areDates: boolean): number | undefined;
}

const MICROSECONDS: Record<string, number> = { s: 1e6, m: 6e7, h: 3.6e9, d: 8.64e10 };
const DURATION =
  /^(\d+(?:\.\d+)?) ?(s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:ours?)?|d(?:ays?)?)$/;
/** Each step is a column of a query. */
const MOST_STEPS = 1000;

type Rule = [expects: string, accepts: (value: never) => boolean];

const STEP: Rule = ["the name of a step", (name) => !!stepName(name)];

/** What each option takes, when it is given. */
export const JOURNEY_RULES: Record<keyof JourneyRules, Rule> = {
  from: STEP,
  to: STEP,
  maxSteps: [
    `a whole number from 1 to ${MOST_STEPS}`,
    (n) => Number.isInteger(n) && n > 0 && n <= MOST_STEPS,
  ],
  collapseRepeats: ["true or false", (flag) => typeof flag === "boolean"],
  gap: [
    'a number from 0, or a duration such as "30m"',
    (gap) => (typeof gap === "string" ? DURATION.test(gap) : Number.isFinite(gap) && gap >= 0),
  ],
  keep: ["a whole number from 1", (n) => (Number.isSafeInteger(n) && n > 0) || n === Infinity],
};

/** A cell as the name of a step or of a case. */
export const stepName = (cell: unknown): string => nameKey(textOf(cell).trim());

/** Checks the rules and fills in their defaults. `others` are the caller's own options. */
export function settleRules(options: JourneyRules, others: readonly string[]): SettledRules {
  const known = [...others, ...Object.keys(JOURNEY_RULES)];
  for (const [key, value] of Object.entries(options)) {
    if (!known.includes(key))
      throw badSetting(`There is no option ${quote(key)}.${didYouMean(key, known)}`);
    const [expects, accepts] = JOURNEY_RULES[key as keyof JourneyRules] ?? [];
    if (value !== undefined && accepts?.(value as never) === false)
      throw badSetting(`${key} is ${quote(value)}. Expected ${expects}.`);
  }
  const { maxSteps = 10, keep = 10, collapseRepeats = false, gap } = options;
  const [from, to] = [options.from, options.to].map((name) => stepName(name) || undefined);
  const gapFor = (areDates: boolean): number | undefined => {
    if (typeof gap !== "string") return gap && areDates ? gap * 1000 : gap;
    const [, count, unit] = DURATION.exec(gap)!;
    if (areDates) return Math.round(+count! * MICROSECONDS[unit![0]!]!);
    throw badSetting(
      `gap is ${quote(gap)}, but the times are numbers, whose unit is not known. Give it as a number in that unit.`,
    );
  };
  return { from, to, maxSteps, keep, collapseRepeats, gapFor };
}

const badSetting = (message: string): RamifyError => new RamifyError("bad-setting", message);

/** Orders text as databases do with no collation. */
export function byCodePoint(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

/** The table of some different ways, the commonest first. */
export function journeyTable(ways: readonly Way[], { to }: SettledRules): Journeys {
  const length = ways.reduce((most, { steps }) => Math.max(most, steps.length), 1);
  const levels = Array.from({ length }, (_, i) => `Step ${i + 1}`);
  const data = ways
    .map((way) => ({ way, key: way.steps.join("\0") }))
    .sort(
      (a, b) =>
        b.way.count - a.way.count ||
        byCodePoint(a.key, b.key) ||
        +a.way.continues - +b.way.continues,
    )
    .map(({ way: { steps, count, continues } }) => {
      const row: Row = {};
      steps.forEach((step, i) => (row[levels[i]!] = step));
      return Object.assign(row, { value: count, continues }, to && { arrived: !continues });
    });
  return { data, dataFields: { levels, value: "value", continues: "continues" } };
}
