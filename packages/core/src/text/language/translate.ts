import { cellOf } from "../../base/cell-of";
import english from "../locales/en";
import { fillPrompt } from "./fill-prompt";
import type { Locale } from "./locale";

/** A locale's entry, or else the English one. */
export function entryOf(locale: Locale, key: string): Locale[string] {
  const own = cellOf(locale, key) as Locale[string];
  return own === undefined || own === ""
    ? (cellOf(english, key) as Locale[string]) || undefined
    : own;
}

/** A prompt's translation, with `%1`, `%2` and so on replaced by the values. */
export function translate(locale: Locale, prompt: string, ...values: (string | number)[]): string {
  const entry = entryOf(locale, prompt);
  const text =
    entry === undefined ? prompt : typeof entry === "function" ? entry(+values[0]!) : (entry ?? "");
  return fillPrompt(`${text}`, values);
}
