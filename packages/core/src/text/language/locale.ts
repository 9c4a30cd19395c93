/**
 * Translations by English prompt, and formats by special keys that start with `_`. An entry that is
 * missing or `""` falls back to English, and one that is `null` shows nothing.
 */
export type Locale = Readonly<
  Record<string, string | null | undefined | ((day: number) => string)>
>;

const words = (text: string): string[] => text.split(" ");

/** The prompts for the months, from January. */
export const MONTHS = words(
  "January February March April May June July August September October November December",
);
export const SHORT_MONTHS = MONTHS.map((name) =>
  name === "May" ? "May(short)" : name.slice(0, 3),
);
/** The prompts for the weekdays, from Monday. */
export const WEEKDAYS = words("Monday Tuesday Wednesday Thursday Friday Saturday Sunday");
export const SHORT_WEEKDAYS = WEEKDAYS.map((name) => name.slice(0, 3));
