import { scaled } from "./decimal";
import { atStart, compiler, sections, type Token } from "./pattern";
import { DAY } from "./time-zone";

/** Each unit's milliseconds, largest first. */
export const UNIT_LENGTHS = {
  year: 365 * DAY,
  month: 31 * DAY,
  week: 7 * DAY,
  day: DAY,
  hour: 3_600_000,
  minute: 60_000,
  second: 1000,
  millisecond: 1,
};

export type TimeUnit = keyof typeof UNIT_LENGTHS;

export const TIME_UNITS = Object.keys(UNIT_LENGTHS) as TimeUnit[];

/** The largest unit that fits into some milliseconds at least once. */
export function largestUnitIn(length: number): TimeUnit {
  return TIME_UNITS.find((unit) => UNIT_LENGTHS[unit] <= length) ?? "millisecond";
}

/** The code of each unit, in the same order. */
const CODES = "yMwdhmsS";

const compile = compiler((all) =>
  sections(all, (tokens) => {
    const last = tokens.findLastIndex(({ text, literal }) => !literal && CODES.includes(text[0]!));
    const shown = tokens.filter(({ text, literal }, i) => literal || i < last || text[0] !== "a");
    const codes = new Set(tokens.filter((token) => !token.literal).map((token) => token.text[0]));
    return { tokens: shown, codes, signed: shown.length === tokens.length };
  }),
);

/** Formats a finite count of `base` units. What remains below the smallest code is dropped. */
export function byDurationPattern(
  value: number,
  base: TimeUnit,
  pattern: string,
  negativeBase: number,
): string {
  const { tokens, codes, signed } = compile(pattern)(value, negativeBase);
  const total = scaled(value, { multiplier: UNIT_LENGTHS[base], truncate: true });
  const counts = new Map<string | undefined, bigint>();
  let rest = total;
  TIME_UNITS.forEach((unit, i) => {
    if (!codes.has(CODES[i])) return;
    const length = BigInt(UNIT_LENGTHS[unit]);
    counts.set(CODES[i], rest / length);
    rest %= length;
  });
  const print = ({ text, literal }: Token): string =>
    (!literal && counts.get(text[0])?.toString().padStart(text.length, "0")) || text;
  const text = tokens.map(print).join("");
  return value < 0 && signed && rest < total ? atStart(text, (first) => `-${first}`) : text;
}
