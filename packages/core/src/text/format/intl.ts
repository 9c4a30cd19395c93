import { cached } from "../../base/cached";

export type IntlLocales = string | string[] | undefined;

const numberFormats = cached((key) => new Intl.NumberFormat(...argumentsOf(key)).format);
const dateFormats = cached((key) => new Intl.DateTimeFormat(...argumentsOf(key)).format);

function argumentsOf(key: string): [IntlLocales, object] {
  const { locales, options } = JSON.parse(key) as { locales: IntlLocales; options: object };
  return [locales, options];
}

/** `Intl`'s function for some options, made once. It throws if `Intl` refuses them. */
export function intlNumberFormat(
  locales: IntlLocales,
  options: Intl.NumberFormatOptions,
): (value: number) => string {
  return numberFormats(JSON.stringify({ locales, options }));
}

/** The same for dates. */
export function intlDateFormat(
  locales: IntlLocales,
  options: Intl.DateTimeFormatOptions,
): (instant: number) => string {
  return dateFormats(JSON.stringify({ locales, options }));
}
