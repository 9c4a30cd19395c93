// Rows under any name that stand for the whole table, as a nation does among its regions.

import type { Totals } from "../../model/table/prove-totals";
import { PROVING_DIGITS } from "../../model/table/rolled-up-totals";
import { addsUp, agreeingDigits, FLOAT_NOISE } from "../../model/table/sum";
import { textAt, type LabelColumns, type Line } from "./lines";
import { isClose } from "./runs";

/** With fewer parts or digits than this, a sum may well be chance. */
const LEAST = 4;
/** Parts that were each rounded, or withheld, may miss their whole by this share, if they are many. */
const [NEAR, MANY] = [1e-3, 10];
/** A table may list its whole by so many kinds of parts: regions, states, counties. */
export const MOST_KINDS = 6;
/** A whole is at least this share of the sum of its parts. */
const MOST = 0.95;
const DWARFS = 10;
/** A longer run is tried only where it first comes near its whole. */
const MOST_TRIED = 200;
const REST = /^\W?(all )?(others?|rest|unknown)\b/i;

const NONE: Totals<Line> = { proved: [], doubtful: [] };

const sumOf = (lines: readonly Line[]): number => lines.reduce((sum, { value }) => sum + value!, 0);

/** Whether some values add up to a figure, beyond chance. */
function agrees(stated: number, parts: readonly number[]): boolean {
  const digits = addsUp(stated, parts) ? agreeingDigits(stated, parts) : 0;
  return digits > LEAST && isClose(stated, parts, digits);
}

/** The largest of some rows with values, if it equals all the others, a fraction of them, or those next to it. */
export function wholeBySum(lines: readonly Line[]): Totals<Line> {
  if (lines.length <= LEAST) return NONE;
  const largest = lines.reduce((a, b) => (b.value! > a.value! ? b : a));
  const whole = largest.value!;
  if (lines.some((line) => line.value === whole && line !== largest)) return NONE;
  const times = sumOf(lines) / whole - 1;
  const kinds = Math.round(times);
  const doubt = { proved: [], doubtful: [largest] };

  if (kinds >= 1 && kinds <= MOST_KINDS && Math.abs(times - kinds) < 10 * NEAR) {
    const rest = lines.filter((line) => line !== largest).map(({ value }) => value!);
    if (kinds > 1 && agrees(whole * kinds, rest)) return doubt;
    const digits = kinds === 1 && addsUp(whole, rest) ? agreeingDigits(whole, rest) : 0;
    const isAtEdge = largest === lines[0] || largest === lines.at(-1);
    if (digits >= LEAST - 1 && isClose(whole, rest, digits))
      return digits >= PROVING_DIGITS && isAtEdge ? { proved: [largest], doubtful: [] } : doubt;
    const isNear = Math.abs(times - 1) < NEAR && whole >= 1e4 && new Set(rest).size >= MANY;
    if (isNear) return doubt;
  }

  // The last parts may be too small to matter, so each run that comes near is tried.
  const sumsRun = (step: number): boolean => {
    const parts: number[] = [];
    let sum = 0;
    for (let i = lines.indexOf(largest) + step; lines[i] && sum < whole; i += step) {
      sum += parts[parts.push(lines[i]!.value!) - 1]!;
      const isNear = parts.length >= LEAST - 1 && sum >= whole * (1 - NEAR);
      if (isNear && agrees(whole, parts)) return true;
      if (isNear && parts.length > MOST_TRIED) break;
    }
    return false;
  };
  return sumsRun(1) || sumsRun(-1) ? doubt : NONE;
}

/**
 * The rows at the head or the foot of a list that each outweigh all that follow, as a nation and a state do above
 * one city's districts. In a list that is sorted by size, the first row is the largest for that reason alone.
 */
export function wholesAtEdge(lines: readonly Line[], { levels }: LabelColumns): Line[] {
  const groupOf = (line?: Line): string => (line ? textAt(line.row, levels[0]!) : "");
  for (const listed of [lines, lines.toReversed()]) {
    // What is left over, or is one row of a group, is a part however large it is.
    if (REST.test(groupOf(listed[0])) || groupOf(listed[0]) === groupOf(listed[1])) continue;
    let [count, rest] = [0, sumOf(listed)];
    while (count < MOST_KINDS && listed[count] && listed[count]!.value! * (1 + MOST) > rest * MOST)
      rest -= listed[count++]!.value!;
    const parts = count ? listed.slice(count).map(({ value }) => value!) : [];
    const rises = parts.filter((value, i) => value > parts[i - 1]!).length;
    const first = listed[0]?.value ?? 0;
    const isAtSmallEnd = parts.length > LEAST && rises === parts.length - 1;
    const isUnsorted = parts.length >= MANY && rises > parts.length / 5;
    // Rent or salaries may outweigh the rest of a budget too, but seldom dwarf it or just equal it.
    const isUnlikePart = first >= rest * DWARFS || first * MOST < sumOf(listed) - first;
    if (rest > 0 && (isAtSmallEnd || (isUnsorted && isUnlikePart))) return listed.slice(0, count);
  }
  return [];
}

/**
 * The rows below a total that closes the rows above it, if no other total covers them. They are often worked out
 * from it: "Less transfers", "Net", "of which".
 */
export function afterLastTotal(totals: ReadonlySet<Line>, left: readonly Line[]): Line[] {
  const last = [...totals].reduce<Line | undefined>(
    (latest, line) => (line.value && line.index > (latest?.index ?? -1) ? line : latest),
    undefined,
  );
  if (!last?.label) return [];
  const below = left.filter(({ index, value }) => value && index > last.index);
  const above = below.length ? left.filter(({ index }) => index < last.index).reverse() : [];
  let sum = 0;
  const closes = ({ value }: Line): boolean => Math.abs((sum += value!) / last.value! - 1) < NEAR;
  return above.findIndex(closes) > 0 ? below : [];
}

/** The second half of a list whose first half adds up to just as much, in too many digits for chance. */
export function secondBreakdown(lines: readonly Line[]): Line[] {
  const half = sumOf(lines) / 2;
  let sum = 0;
  const end = lines.findIndex(({ value }) => (sum += value!) >= half * (1 - FLOAT_NOISE)) + 1;
  const [first, second] = [lines.slice(0, end), lines.slice(end)];
  const values = second.map(({ value }) => value!);
  // A fixed plan has the same figures in each half of its year.
  const isOwn = first.length > 1 && !values.includes(first[0]!.value!);
  const isExact = Math.abs(sum / half - 1) <= FLOAT_NOISE;
  return isOwn && isExact && agreeingDigits(sum, values) >= PROVING_DIGITS ? second : [];
}

/** The rows that are `left` under the very label that several proved totals have, where parts were withheld. */
export function namesakes(totals: Iterable<Line>, left: readonly Line[]): Line[] {
  const proofs = new Map<string | undefined, number>();
  for (const { label } of totals)
    if (label) proofs.set(label.text, (proofs.get(label.text) ?? 0) + 1);
  return left.filter(({ label, value }) => value && proofs.get(label?.text)! > 1);
}

/**
 * The totals of several sections that each break down the same whole, as assets and liabilities do. The rows
 * that are `left` would count it once for each.
 */
export function repeatedWholes(totals: Iterable<Line>, left: readonly Line[]): Line[] {
  const valued = [...totals].filter(({ value }) => value);
  const whole = valued.reduce((most, { value }) => Math.max(most, value!), 0);
  const same = valued.filter(({ value }) => Math.abs(value! - whole) <= whole * 1e-5);
  const digits = whole.toExponential().replace(/e.*|\D/g, "").length;
  const times = sumOf(left) / whole;
  const isEach =
    digits >= LEAST - +Number.isInteger(times) &&
    same.some((_, i) => i && Math.abs(times - i - 1) < 10 * NEAR);
  // One total may stand for all the sections, such as months and then quarters.
  const isAtEdge = ({ index }: Line): boolean =>
    index < left[0]!.index || index > left.at(-1)!.index;
  const isMultiple =
    digits >= LEAST - 1 && Number.isInteger(times) && times > same.length && times <= MOST_KINDS;
  return same.some(({ label }) => label) && (isEach || (isMultiple && same.every(isAtEdge)))
    ? same
    : [];
}
