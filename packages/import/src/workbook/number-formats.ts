import type { Cell } from "@ramify/core/internal";

/** What a number format makes of a number, where that is more than its look. */
export type NumberFormat = "date" | "time" | "duration" | "percent" | { code: string };

const DAY = 86_400;
const LAST_SERIAL = 2_958_465;
/** Shown as a time, a larger number is a moment on some date, and a smaller one a span. */
const LONGEST_SPAN = 1000;

/** What a format means, given by its code or by its built-in number. */
export function numberFormat(format: string | number): NumberFormat | undefined {
  if (typeof format === "number") {
    const within = (from: number, to: number): boolean => format >= from && format <= to;
    if (within(9, 10)) return "percent";
    if (format === 46) return "duration";
    if (within(18, 21) || within(32, 33) || format === 45 || format === 47) return "time";
    return within(14, 22) || within(27, 36) || within(50, 58) ? "date" : undefined;
  }
  const code = format.slice(0, 255);
  if (/\[(h+|m+|s+)\]/i.test(code)) return "duration";
  const symbols = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|am\/pm/gi, "").split(";")[0]!;
  if (symbols.includes("%")) return "percent";
  if (/^[-() ]*0[-0() ]*0$/.test(symbols.trim())) return { code: code.split(";")[0]! };
  // Beside a digit, a letter is a unit that its writer did not quote.
  if (/[#?0]/.test(symbols.replace(/s\.0+/i, "s"))) return undefined;
  if (/[yd]/i.test(symbols)) return "date";
  return /[hs]/i.test(symbols) ? "time" : /m/i.test(symbols) ? "date" : undefined;
}

/** A number as its format means it, with all of its digits. One that does not fit stays a number. */
export function formatted(number: number, format: NumberFormat, from1904: boolean): Cell {
  if (format === "percent") return `${+(number * 100).toPrecision(15)}%`;
  if (typeof format === "object") return codeText(number, format.code);
  if (format === "duration" || (format === "time" && Math.abs(number) < LONGEST_SPAN))
    return spanText(number);
  if (!(number >= 0 && number < LAST_SERIAL)) return number;
  // Excel counts a 29 February 1900, which never was. A workbook has no time zone.
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, number < 61 ? 31 : 30);
  const text = new Date(epoch + Math.round(number * DAY) * 1000).toISOString().slice(0, 19);
  return format === "time" ? text.slice(11) : text.replace("T00:00:00", "");
}

/** Some days as hours, minutes and seconds: `36:00:00`. */
export function spanText(days: number): string {
  const thousandths = Math.round(Math.abs(days) * DAY * 1000);
  const hours = `${Math.floor(thousandths / 3_600_000)}`.padStart(2, "0");
  const rest = new Date(thousandths % 3_600_000)
    .toISOString()
    .slice(13, 23)
    .replace(/\.000$|0+$/, "");
  return `${days < 0 ? "-" : ""}${hours}${rest}`;
}

/** Fills a pattern such as `00000-0000` or `"K"000` with a number's digits, from the right. */
function codeText(number: number, pattern: string): Cell {
  if (!Number.isSafeInteger(number) || number < 0) return number;
  const parts = pattern.match(/"[^"]*"|\[[^\]]*\]|[\\_*].|./g)!;
  const first = parts.indexOf("0");
  const digits = [...`${number}`];
  for (let i = parts.length; i--;) {
    const part = parts[i]!;
    if (part === "0") parts[i] = (i === first ? digits.join("") : digits.pop()) || "0";
    else parts[i] = /^[[_*]/.test(part) ? "" : part.replace(/^\\|^"|"$/g, "");
  }
  const text = parts.join("").trim();
  return text === `${number}` ? number : text;
}
