import { MONTHS, SHORT_MONTHS, SHORT_WEEKDAYS, WEEKDAYS } from "../language/locale";
import { compiler, type Token } from "./pattern";
import { DAY, wallTime } from "./time-zone";

/** The codes of each letter, longest first. */
const CODE = /yyyy|yy?|YYYY|M{1,4}|E{1,4}|D{1,3}|SSS|([dwHhmsaZ])\1?|t|[^]/gu;

/** The prompts that a code prints. The first stands for 1. */
export const NAMES: Record<string, readonly string[] | undefined> = {
  MMM: SHORT_MONTHS,
  MMMM: MONTHS,
  EEE: SHORT_WEEKDAYS,
  EEEE: WEEKDAYS,
  a: ["AM", "PM"],
  aa: ["A.M.", "P.M."],
};

export const compileDate = compiler((tokens): Token[] =>
  tokens.flatMap((token) =>
    token.literal
      ? token
      : token.text
          .match(CODE)!
          .map((text) => ({ text, literal: !/^([yMEDdwHhmsaZt]|YYYY|SSS)/.test(text) })),
  ),
);

/** The number behind each code letter, for a time as a wall clock shows it. */
function fieldsOf(wall: number): Record<string, number> {
  const date = new Date(wall);
  const dayOfYear = (d: Date): number =>
    Math.floor((+d - wallTime(d.getUTCFullYear(), 1, 1)) / DAY) + 1;
  const [weekday, hour] = [date.getUTCDay() || 7, date.getUTCHours()];
  // An ISO week belongs to the year of its Thursday.
  const thursday = new Date(wall + (4 - weekday) * DAY);
  return {
    y: date.getUTCFullYear(),
    Y: thursday.getUTCFullYear(),
    M: date.getUTCMonth() + 1,
    d: date.getUTCDate(),
    D: dayOfYear(date),
    E: weekday,
    w: Math.ceil(dayOfYear(thursday) / 7),
    H: hour,
    h: hour % 12 || 12,
    a: hour < 12 ? 1 : 2,
    m: date.getUTCMinutes(),
    s: date.getUTCSeconds(),
    S: date.getUTCMilliseconds(),
  };
}

function pad(value: number, width: number): string {
  return (value < 0 ? "-" : "") + `${Math.abs(value)}`.padStart(width, "0");
}

/** Formats an instant in a zone that is `offset` milliseconds ahead of UTC. */
export function byDatePattern(
  instant: number,
  offset: number,
  pattern: string,
  translate: (prompt: string, value?: number) => string,
): string {
  const fields = fieldsOf(instant + offset);
  const minutes = Math.floor(Math.abs(offset) / 60_000);
  const zone = (colon: string): string =>
    (offset < 0 ? "-" : "+") + pad(Math.floor(minutes / 60), 2) + colon + pad(minutes % 60, 2);
  const print = ({ text, literal }: Token): string => {
    if (literal) return text;
    const value = fields[text[0]!]!;
    if (text === "t") return translate("_dateOrd", fields.d);
    if (text[0] === "Z") return text === "Z" ? `GMT${zone(":")}` : zone("");
    const name = NAMES[text]?.[value - 1];
    return name ? translate(name) : pad(text === "yy" ? Math.abs(value) % 100 : value, text.length);
  };
  return compileDate(pattern).map(print).join("");
}
