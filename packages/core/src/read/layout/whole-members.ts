// A name in a column that stands for the others, though it has many rows and no word for "total".

import { NO_PARENT } from "../../model/tree/read-parents";
import { sampleOf } from "../guess/columns";
import { sumsBy, textAt, type LabelColumns, type Line } from "./lines";

/** With fewer parts than this, one that is half of all may well be chance. */
const FEWEST_PARTS = 4;
/** Published parts miss their whole by this share, for what is withheld or is of no part. */
const NEAR = 1e-3;
/** Smaller sums agree by chance. */
const LEAST_WHOLE = 1000;
/** Fewer parts must be this near a large sum that is not round. */
const EXACT = 1e-6;

/** The rows of the largest name in some column, if it equals all the other names, as "AUS" does among its states. */
export function wholeMembers(lines: readonly Line[], { placing }: LabelColumns): Line[] {
  const sample = sampleOf(lines);
  for (const key of placing) {
    if (sample !== lines && !isNearHalf(sample, key)) continue;
    const { name, sum, share, parts } = largestIn(lines, key);
    const miss = Math.abs(share - 0.5);
    const isNear = parts >= FEWEST_PARTS && sum >= LEAST_WHOLE && miss < NEAR / 4;
    const isExact = parts > 1 && sum >= 10 * LEAST_WHOLE && sum % 100 && miss < EXACT;
    if (!name || !(isNear || isExact)) continue;
    const members = lines.filter(({ row }) => textAt(row, key) === name);
    if (members.length > 1) return members;
  }
  return [];
}

/** The rows that are in no group and are named as one, as a parent is where each row has a column for its parent. */
export function rowsOfGroups(
  lines: readonly Line[],
  { levels: [outer, inner] }: LabelColumns,
): Line[] {
  const loose = inner ? lines.filter(({ row }) => !textAt(row, outer!)) : [];
  const groups = new Set(loose.length ? lines.map(({ row }) => textAt(row, outer!)) : []);
  const isGroup = (name: string): boolean => groups.has(name) && !NO_PARENT.test(name);
  return loose.filter(({ row }) => isGroup(textAt(row, inner!)));
}

/** Whether a sample of a long table makes the search for such a name worth while. */
export const mayHaveWholeMember = (sample: readonly Line[], { placing }: LabelColumns): boolean =>
  placing.some((key) => isNearHalf(sample, key));

function isNearHalf(sample: readonly Line[], key: string): boolean {
  const { share, parts } = largestIn(sample, key);
  return parts >= FEWEST_PARTS && Math.abs(share - 0.5) < 0.25;
}

/** The name in a column whose rows add up to the most, and its share of all. */
export function largestIn(lines: readonly Line[], key: string) {
  const sums = sumsBy(lines, key);
  let [name, sum, all] = ["", 0, 0];
  for (const [each, amount] of sums) {
    all += amount;
    if (amount > sum) [name, sum] = [each, amount];
  }
  return { name, sum, share: sum / all, parts: sums.size - 1 };
}
