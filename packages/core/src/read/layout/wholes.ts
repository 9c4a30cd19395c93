// Rows under any name that stand for the whole table, as a nation does among its regions.

import type { Totals } from "../../model/table/prove-totals";
import { PROVING_DIGITS } from "../../model/table/rolled-up-totals";
import { addsUp, agreeingDigits } from "../../model/table/sum";
import type { Line } from "./lines";
import { isClose } from "./runs";

/** With fewer parts or digits than this, a sum may well be chance. */
const LEAST = 4;
/** Parts that were each rounded, or withheld, may miss their whole by this share, if they are many. */
const [NEAR, MANY] = [1e-3, 10];
/** A table may list its whole by so many kinds of parts: regions, states, counties. */
export const MOST_KINDS = 6;

const NONE: Totals<Line> = { proved: [], doubtful: [] };

const sumOf = (lines: readonly Line[]): number => lines.reduce((sum, { value }) => sum + value!, 0);

/** Whether some values add up to a figure, beyond chance. */
function agrees(stated: number, parts: readonly number[]): boolean {
  const digits = addsUp(stated, parts) ? agreeingDigits(stated, parts) : 0;
  return digits > LEAST && isClose(stated, parts, digits);
}

/** The largest of some rows with values, if it equals all the others, a fraction of them, or those just after it. */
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
    if (digits >= LEAST && isClose(whole, rest, digits))
      return digits >= PROVING_DIGITS && isAtEdge ? { proved: [largest], doubtful: [] } : doubt;
    const isNear = Math.abs(times - 1) < NEAR && whole >= 1e4 && new Set(rest).size >= MANY;
    if (isNear) return doubt;
  }

  const parts: number[] = [];
  for (
    let i = lines.indexOf(largest) + 1, sum = 0;
    i < lines.length && sum < whole * (1 - NEAR);
    i++
  )
    sum += parts[parts.push(lines[i]!.value!) - 1]!;
  return parts.length >= LEAST - 1 && agrees(whole, parts) ? doubt : NONE;
}

/**
 * The totals of several sections that each break down the same whole, as assets and liabilities do. The rows
 * that are `left` would count it once for each.
 */
export function repeatedWholes(totals: Iterable<Line>, left: readonly Line[]): Line[] {
  const labelled = [...totals].filter(({ label, value }) => label && value);
  const whole = labelled.reduce((most, { value }) => Math.max(most, value!), 0);
  const same = labelled.filter(({ value }) => Math.abs(value! - whole) <= whole * 1e-5);
  const digits = whole.toExponential().replace(/e.*|\D/g, "").length;
  const isEach = Math.abs(sumOf(left) / whole - same.length) < 10 * NEAR;
  return same.length > 1 && digits >= LEAST && isEach ? same : [];
}
