import { MONTHS, SHORT_MONTHS, SHORT_WEEKDAYS, WEEKDAYS, type Locale } from "./locale";

const DATE_CODES: Record<string, string> = { year: "yyyy", month: "MM", day: "dd" };

/** The separators and calendar names of a tag such as `"sv-SE"`, if `Intl` knows it. */
export function intlLocale(tag: string): Locale | undefined {
  try {
    if (!Intl.NumberFormat.supportedLocalesOf(tag).length) return undefined;
  } catch {
    return undefined;
  }
  // Patterns print Western digits and Gregorian dates, so the marks and names have to suit those.
  const western = { numberingSystem: "latn", calendar: "gregory", timeZone: "UTC" };
  const number = new Intl.NumberFormat(tag, western).formatToParts(1234567.5);
  const dateParts = (
    options: Intl.DateTimeFormatOptions,
    month: number,
    day = 1,
    hour = 0,
  ): Intl.DateTimeFormatPart[] =>
    new Intl.DateTimeFormat(tag, { ...western, ...options }).formatToParts(
      Date.UTC(2024, month, day, hour),
    );
  const partOf = (parts: { type: string; value: string }[], type: string): string | undefined =>
    parts.find((part) => part.type === type)?.value;

  const locale: Record<string, string | undefined> = {
    _tag: tag,
    _decimalSeparator: partOf(number, "decimal"),
    _thousandSeparator: partOf(number, "group"),
    _upperGroupSize: `${number.filter((part) => part.type === "integer").at(-2)?.value.length ?? 3}`,
    _date_day: dateParts({ year: "numeric", month: "2-digit", day: "2-digit" }, 0)
      .map(({ type, value }) => DATE_CODES[type] ?? `'${value.replaceAll("'", "''")}'`)
      .join(""),
  };
  for (const [style, months, weekdays] of [
    ["long", MONTHS, WEEKDAYS],
    ["short", SHORT_MONTHS, SHORT_WEEKDAYS],
  ] as const) {
    months.forEach((prompt, i) => {
      // Beside a day, a name takes its inflected form; but some languages then write a bare number.
      const name = partOf(dateParts({ month: style, day: "numeric" }, i), "month")!;
      locale[prompt] = /^\d+$/.test(name)
        ? dateParts({ month: style }, i)
            .map((part) => part.value)
            .join("")
        : name;
    });
    // 1 January 2024 was a Monday.
    weekdays.forEach(
      (prompt, i) => (locale[prompt] = partOf(dateParts({ weekday: style }, 0, i + 1), "weekday")),
    );
  }
  const period = (hour: number): string | undefined =>
    partOf(dateParts({ hour: "numeric", hour12: true }, 0, 1, hour), "dayPeriod");
  return { ...locale, AM: period(9), PM: period(21) };
}
