import type { Locale } from "../language/locale";
import { translate } from "../language/translate";
import english from "../locales/en";
import { parseDate, parseISO } from "./date-parser";
import { byDatePattern } from "./date-pattern";
import { intlDateFormat, type IntlLocales } from "./intl";
import { offsetAt, type Zone } from "./time-zone";

export interface DateOptions {
  locale?: Locale;
  intlLocales?: IntlLocales;
  zone?: Zone;
}

/** What reads dates from text. A `DateFormatter` is one. */
export interface DateReader {
  /** With no pattern it reads its own, and ISO 8601. Text that does not fit gives an invalid `Date`. */
  parse(text: string, pattern?: string): Date;
  /** @internal */
  zone(): Zone;
}

/** An instant by a pattern, or by options for `Intl`, which may throw. */
export function formatDate(
  instant: number,
  format: string | Intl.DateTimeFormatOptions,
  { locale = english, intlLocales, zone }: DateOptions = {},
): string {
  if (typeof format !== "string")
    return intlDateFormat(intlLocales, { timeZone: zone, ...format })(instant);
  return byDatePattern(instant, offsetAt(instant, zone), format, (prompt, day = 0) =>
    translate(locale, prompt, day),
  );
}

/** The instant that text spells by a pattern, with the locale's names or the English ones; else `NaN`. */
export function readDate(
  text: string,
  pattern: string,
  { locale = english, zone }: DateOptions = {},
): number {
  return parseDate(text, pattern, zone, (prompt, day = 0) =>
    [locale, english].map((each) => translate(each, prompt, day)),
  );
}

/** Reads English dates, in the machine's zone. */
export const LOCAL_DATES: DateReader = {
  parse(text, pattern) {
    const instant = readDate(text, pattern || english._date_day);
    return new Date(Number.isNaN(instant) && !pattern ? parseISO(text, undefined) : instant);
  },
  zone: () => undefined,
};
