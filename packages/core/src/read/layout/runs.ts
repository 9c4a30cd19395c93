import { cellOf } from "../../model/rows/row";
import { addsUp, agreeingDigits } from "../../model/table/sum";
import type { Line } from "./lines";

/** A total may reach back over so many sections, or else to the top. */
const MOST_SECTIONS = 100;
/** With fewer digits, what rounding allows is too much for a match to mean anything. */
const ROUNDED_DIGITS = 3;

/** The rows just before a row, which it may be the total of. */
export interface Run {
  first: Line;
  last: Line;
  /** The row without a value that stands before them, if one does. */
  heading?: Line;
  count: number;
  /** The columns in which all of them agree. */
  shared: string[];
}

/** A row that is the sum of a run. */
export interface Match extends Run {
  line: Line;
  /** The row after it. */
  next?: Line;
  digits: number;
  /** Whether it agrees exactly, or else in enough digits for rounding to explain the rest. */
  isClose: boolean;
}

/**
 * Finds the suspects that equal the rows just before them. Reverse the lines for those after. A run starts
 * where a group does, by any of `keys`, or after a heading or a total. Totals inside it are passed over.
 */
export function matchRuns(
  lines: readonly Line[],
  keys: readonly string[],
  isSuspect: (line: Line) => boolean,
  fits: (match: Match) => boolean,
): Match[] {
  const matches: Match[] = [];
  const parts: Line[] = [];
  const sums = [0];
  const groupStarts = keys.map(() => 0);
  const sections: number[] = [];
  const headings = new Map<number, Line>();

  function matchFrom(start: number, line: Line, next: Line | undefined): Match | undefined {
    const [stated, count] = [line.value!, parts.length - start];
    const gap = Math.abs(sums.at(-1)! - sums[start]! - stated);
    if (!count || gap > Math.abs(stated) / 10) return undefined;
    const values = parts.slice(start).map(({ value }) => value!);
    if (!addsUp(stated, values)) return undefined;
    const digits = agreeingDigits(stated, values);
    const match = {
      line,
      next,
      count,
      digits,
      first: parts[start]!,
      last: parts.at(-1)!,
      heading: headings.get(start),
      shared: keys.filter((_, i) => groupStarts[i]! <= start),
      isClose: isClose(stated, values, digits),
    };
    return fits(match) ? match : undefined;
  }

  lines.forEach((line, at) => {
    if (line.value === undefined || (!line.value && isSuspect(line))) {
      if (sections.at(-1) !== parts.length) sections.push(parts.length);
      return void headings.set(parts.length, line);
    }
    if (isSuspect(line)) {
      const starts = [...new Set([0, ...groupStarts, ...sections.slice(-MOST_SECTIONS)])];
      const found = starts
        .sort((a, b) => b - a)
        .flatMap((start) => matchFrom(start, line, lines[at + 1]) ?? []);
      const match = found.find(({ isClose }) => isClose) ?? found[0];
      if (match) {
        while (sections.at(-1)! > parts.length - match.count) sections.pop();
        sections.push(parts.length);
        return void matches.push(match);
      }
    }
    const before = parts.at(-1)?.row;
    keys.forEach((key, i) => {
      if (cellOf(line.row, key) !== cellOf(before, key)) groupStarts[i] = parts.length;
    });
    parts.push(line);
    sums.push(sums.at(-1)! + line.value);
  });
  return matches;
}

/**
 * Whether a figure is a sum exactly, or else in enough `digits` for rounding to explain the rest. A file rounds
 * all its figures alike, so 2000 is not the sum of 1234.50 and 765.25.
 */
export function isClose(stated: number, parts: readonly number[], digits: number): boolean {
  const gap = Math.abs(parts.reduce((sum, part) => sum + part, -stated));
  if (gap <= Math.abs(stated) * 1e-9) return true;
  if (digits < ROUNDED_DIGITS) return false;
  // The finest place that could explain the gap. Every figure must have been rounded to it.
  const place = 10 ** Math.ceil(Math.log10((2 * gap) / (parts.length + 1)) - 1e-6);
  const isRounded = (value: number): boolean =>
    Math.abs(value / place - Math.round(value / place)) < 1e-3;
  return isRounded(stated) && parts.every(isRounded);
}

/** A sum that comes again, as a fixed price does, is no further evidence. */
export function distinctSums<T>(sums: readonly T[], statedBy: (sum: T) => unknown): T[] {
  return [...new Map(sums.map((sum) => [statedBy(sum), sum])).values()];
}

export const digitsIn = (matches: readonly { digits: number }[]): number =>
  matches.reduce((sum, { digits }) => sum + digits, 0);
