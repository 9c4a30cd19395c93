// Rows that say something about the others and are no part beside them: their average, or a part "of which".

import type { Totals } from "../../model/table/prove-totals";
import { nameOf, type Line } from "./lines";

const PART =
  /^\W*(of which\b|dont ?:|(o\/w|thereof|darunter|davon|di cui|de los cuales|waarvan|varav)[ :])/i;
/** A row again, with some of it taken out. */
const WITHOUT = /^(.+?)[ ,(]+(excl\w*|except|without)\b/i;
/** The figure of a wider area, put in for comparison. "Below average" is an answer. */
const BENCHMARK = /(?<!^(above|below|about))[ -](average|avg\.?|ave\.|mean|median)$/i;
/** It stands among so many rows at the top or the foot. */
const EDGE = 4;
const FEWEST_ROWS = 3;
/** A longer list that has a row with and without a part has other totals too, which other searches name. */
const MOST_ROWS = 100;

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** Each takes the values in rising order. */
const STATISTICS: [name: RegExp, of: (values: readonly number[]) => number][] = [
  [/^(average|avg|mean|mittelwert|durchschnitt|moyenne|promedio)\W*$/i, (v) => sum(v) / v.length],
  [/^median\W*$/i, (v) => (v[(v.length - 1) >> 1]! + v[v.length >> 1]!) / 2],
  [/^min(imum)?\W*$/i, (v) => v[0]!],
  [/^max(imum)?\W*$/i, (v) => v.at(-1)!],
  [/^(count|anzahl)\W*$/i, (v) => v.length],
];

const statisticNamed = (name: string) => STATISTICS.find(([pattern]) => pattern.test(name))?.[1];

/** Whether a row of this name may have been left out by `asides`. */
export const namesAside = (name: string): boolean => PART.test(name) || !!statisticNamed(name);

/** Finds the statistics at the foot of some rows with values, and the parts "of which" among them. */
export function asides(lines: readonly Line[], levels: readonly string[]): Totals<Line> {
  const names = lines.map((line) => nameOf(line, levels));
  const end = names.findLastIndex((name) => !statisticNamed(name)) + 1;
  const values = end < lines.length ? lines.slice(0, end).map(({ value }) => value!) : [];
  values.sort((a, b) => a - b);
  const foot = values.length < FEWEST_ROWS ? [] : lines.slice(end);
  const agrees = ({ value }: Line, i: number): boolean =>
    roundsTo(statisticNamed(names[end + i]!)!(values), value!);
  const agreeing = foot.filter(agrees);
  // Max may be a person who ties for first place, and a short figure agrees by chance.
  const isBeyondChance = ({ value }: Line): boolean =>
    agreeing.length > 1 || (!values.includes(value!) && +value!.toPrecision(2) !== value);
  const statistics = agreeing.filter(isBeyondChance);

  let whole: Line | undefined;
  const parts = lines.filter((line, i) => {
    if (!PART.test(names[i]!)) return void (whole = line);
    return whole && Math.abs(line.value!) <= Math.abs(whole.value!);
  });
  const isListed = (name?: string): boolean =>
    !!name && lines.length <= MOST_ROWS && (/^(all|total)$/i.test(name) || names.includes(name));
  const isAtEdge = (i: number): boolean => i < EDGE || i >= lines.length - EDGE;
  const benchmarks = lines.filter((_, i) => isAtEdge(i) && BENCHMARK.test(names[i]!));
  return {
    proved: [...statistics, ...parts],
    // Where one statistic agrees, the others may be of fewer rows.
    doubtful: [
      ...(agreeing.length ? foot.filter((line) => !statistics.includes(line)) : []),
      ...lines.filter((_, i) => isListed(WITHOUT.exec(names[i]!)?.[1])),
      // A list in which many names end so is one of measures.
      ...(benchmarks.length * FEWEST_ROWS < lines.length ? benchmarks : []),
    ],
  };
}

/** Whether a figure is another to its own last digit. */
function roundsTo(exact: number, stated: number): boolean {
  const decimals = `${stated}`.split(".")[1]?.length ?? 0;
  return Math.abs(exact - stated) <= 0.5001 * 10 ** -Math.min(decimals, 6);
}

/** The rows under a heading "of which", for as long as they fit into the row above it. */
export function underOfWhich(lines: readonly Line[], levels: readonly string[]): Line[] {
  let room = -1;
  return lines.filter((line, i) => {
    // A filter may have taken its members.
    if (line.index !== (lines[i - 1]?.index ?? -1) + 1) room = -1;
    if (line.value !== undefined) return room >= 0 && (room -= line.value) >= 0;
    room = PART.test(nameOf(line, levels)) ? (lines[i - 1]?.value ?? -1) : -1;
    return false;
  });
}
