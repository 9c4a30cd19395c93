/** What a number format shows. A duration, such as `[h]:mm`, stays a number of days. */
export type DateStyle = "date" | "time";

const DAY = 86_400;
const LAST_SERIAL = 2_958_465;

/** Whether a format, given by its code or by its built-in number, shows a date or a time of day. */
export function dateStyle(format: string | number): DateStyle | undefined {
  if (typeof format === "number") {
    const within = (from: number, to: number): boolean => format >= from && format <= to;
    if (within(18, 21) || within(32, 33) || format === 45 || format === 47) return "time";
    return within(14, 22) || within(27, 36) || within(50, 58) ? "date" : undefined;
  }
  const code = format.slice(0, 255);
  if (/\[(h+|m+|s+)\]/i.test(code)) return undefined;
  const symbols = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|am\/pm/gi, "").split(";")[0]!;
  // Beside a digit, a letter is a unit that its writer did not quote.
  if (/[#?0]/.test(symbols.replace(/s\.0+/i, "s"))) return undefined;
  if (/[yd]/i.test(symbols)) return "date";
  return /[hs]/i.test(symbols) ? "time" : /m/i.test(symbols) ? "date" : undefined;
}

/** A serial number in ISO 8601, with no zone since a workbook has none. Out of range, it stays a number. */
export function dateText(serial: number, style: DateStyle, from1904: boolean): string | number {
  if (!(serial >= 0 && serial < LAST_SERIAL)) return serial;
  // Excel counts a 29 February 1900, which never was.
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 61 ? 31 : 30);
  const text = new Date(epoch + Math.round(serial * DAY) * 1000).toISOString().slice(0, 19);
  return style === "time" ? text.slice(11) : text.replace("T00:00:00", "");
}
