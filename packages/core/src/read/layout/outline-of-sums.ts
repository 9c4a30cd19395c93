import { PROVING_DIGITS } from "../../model/table/rolled-up-totals";
import { addsUp, agreeingDigits } from "../../model/table/sum";
import { digitsIn, distinctSums, isClose } from "./runs";

const DEEPEST = 4;
/** Where nothing else shows how deep a row lies, it is a parent only if so many digits agree. */
const LEAST_DIGITS = 3;
/** Where signs are mixed, a sum may overshoot and come back. So many more parts are tried. */
const OVERSHOOT = 30;
/** A longer list is searched to its end only if so many rows from its top are much like an outline. */
const TOP = 20_000;

/** A row that is the sum of others, all by their places in the list. */
export interface Family {
  parent: number;
  members: number[];
  digits: number;
}

export interface Outline {
  families: Family[];
  /** The rows that have no parent. */
  tops: number[];
  /**
   * `"proved"`: all of it adds up, beyond chance. `"doubtful"`: most of it does. `"possible"`: all of it does,
   * in numbers so small that it may be chance.
   */
  verdict: "proved" | "doubtful" | "possible";
}

/**
 * Reads a list in which each group's row comes just before its members, and nothing else sets it apart:
 * an outline that lost its indentation. `grand` is the value of a total that stands outside the list.
 */
export function outlineOfSums(values: readonly number[], grand?: number): Outline | undefined {
  const judged = (families: Family[], tops: number[]): Outline | undefined => {
    const parents = new Set(families.map(({ parent }) => parent));
    const sums = families.filter(({ members }) => members.length > 1);
    const topValues = (): number[] => tops.map((i) => values[i]!);
    const isConfirmed = grand !== undefined && tops.length > 1 && addsUp(grand, topValues());
    const isWhole = tops.every((i) => parents.has(i));
    const distinct = distinctSums(sums, ({ parent }) => values[parent]);
    const isStrong = distinct.length > 1 && digitsIn(distinct) >= PROVING_DIGITS;
    if (sums.length && (isConfirmed || (isWhole && isStrong)))
      return { families, tops, verdict: "proved" };
    if (isWhole && distinct.length > 1) return { families, tops, verdict: "possible" };
    const plain = sums.filter(({ digits }) => digits > LEAST_DIGITS);
    const covered = new Set(plain.flatMap(({ parent, members }) => [parent, ...members]));
    const areSeveral = distinct.filter(({ digits }) => digits > LEAST_DIGITS).length > 1;
    return areSeveral && covered.size > values.length / 2
      ? { families: plain, tops, verdict: "doubtful" }
      : undefined;
  };

  // In a ranking, some rows are bound to equal the next few.
  if (values.every((value, i) => !i || value <= values[i - 1]!)) return undefined;
  const readings = Array.from({ length: DEEPEST }, (_, i) => evenOutline(values, DEEPEST - i));
  if (values.length <= TOP || startsAsOutline(values)) readings.push(raggedOutline(values));
  const found = readings.map((each) => each && judged(...each));
  return found.find((each) => each?.verdict === "proved") ?? found.findLast(Boolean);
}

function startsAsOutline(values: readonly number[]): boolean {
  const [, tops] = raggedOutline(values.slice(0, TOP));
  return tops.length < TOP * 0.75;
}

/** A quick test that spares most rows the full one. */
const isNear = (stated: number, sum: number): boolean =>
  Math.abs(sum - stated) <= Math.abs(stated) / 100;

/** The family, if a row is the sum of some others. */
function familyOf(
  values: readonly number[],
  parent: number,
  members: number[],
): Family | undefined {
  const stated = values[parent]!;
  const parts = members.map((i) => values[i]!);
  const digits = addsUp(stated, parts) ? agreeingDigits(stated, parts) : 0;
  return isClose(stated, parts, digits) ? { parent, members, digits } : undefined;
}

/** The outline whose leaves all lie at one depth, if every row fits it. */
function evenOutline(values: readonly number[], depth: number): [Family[], number[]] | undefined {
  const families: Family[] = [];
  let next = 0;

  /** Takes the next row with all its members, if they add up. */
  const take = (level: number): boolean => {
    const parent = next++;
    if (parent >= values.length) return false;
    if (level === depth) return true;
    const members: number[] = [];
    for (let sum = 0, over = 0; over < OVERSHOOT; over += +(sum > values[parent]!)) {
      members.push(next);
      if (!take(level + 1)) return false;
      sum += values[members.at(-1)!]!;
      const family = isNear(values[parent]!, sum) && familyOf(values, parent, members);
      if (!family) continue;
      while (level + 1 === depth && values[next] === 0) members.push(next++);
      return families.push(family) > 0;
    }
    return false;
  };

  const tops: number[] = [];
  while (next < values.length) if (!(tops.push(next) && take(0))) return undefined;
  return [families, tops];
}

/** Every row that is the sum of the branches just after it, from the bottom up. */
function raggedOutline(values: readonly number[]): [Family[], number[]] {
  const families: Family[] = [];
  const reach = values.some((value) => value < 0) ? OVERSHOOT : 1;
  /** The rows below that have no parent yet, the nearest last. */
  const open: number[] = [];
  for (let parent = values.length; parent--; open.push(parent)) {
    const stated = values[parent]!;
    if (Number.isInteger(stated) && Math.abs(stated) < 10 ** (LEAST_DIGITS - 1)) continue;
    let best: Family | undefined;
    for (let at = open.length, sum = 0, over = 0; at-- && over < reach;) {
      sum += values[open[at]!]!;
      if (sum >= stated) over++;
      if (!isNear(stated, sum)) continue;
      const family = familyOf(values, parent, open.slice(at).reverse());
      const isLone = family?.members.length === 1 && String(stated).length > LEAST_DIGITS;
      if (family && (isLone || family.digits >= Math.max(LEAST_DIGITS, (best?.digits ?? 0) + 1)))
        best = family;
      if (isLone) break;
    }
    if (!best) continue;
    open.length -= best.members.length;
    families.push(best);
  }
  return [families, open.reverse()];
}
