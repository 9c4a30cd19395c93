import type { Unit } from "../../base/unit";
import { englishNumber, isOrdinary } from "./english-number";
import { intlNumberFormat, type IntlLocales } from "./intl";

/** `"short"` is for a label: 17.4B, 1,390, 4.35. `"full"` is for a tooltip: 17,405,602,882. */
export type NumberForm = "short" | "full";

/** Below it, digits are as short as a compact form, and easier to compare. */
export const LEAST_COMPACT = 9995;
const LEAST_PLAIN = 1e-6;

/** A number as a newspaper prints it, with the unit of its column. */
export function editorialNumber(
  value: number,
  form: NumberForm,
  unit: Unit = {},
  locales: IntlLocales = "en-US",
): string {
  const size = Math.abs(value);
  const isCompact = form === "short" && size >= LEAST_COMPACT;
  const digits = significantDigits(value, form);
  if (locales === "en-US" && isOrdinary(value))
    return withUnit(englishNumber(value, digits, isCompact), unit);
  const format = intlNumberFormat(locales, {
    notation: isCompact ? "compact" : size && size < LEAST_PLAIN ? "scientific" : "standard",
    maximumSignificantDigits: digits,
    signDisplay: "negative",
    numberingSystem: "latn",
  });
  return withUnit(format(value), unit);
}

/**
 * How many digits a form shows. Adding up leaves noise past the twelfth digit, and subtracting
 * past the eighth decimal. Whole digits and cents are never noise.
 */
export function significantDigits(value: number, form: NumberForm): number {
  if (form === "short") return 3;
  const whole = Math.floor(Math.log10(Math.abs(value))) + 1;
  const sure = Math.max(6, Math.min(12, whole + 8), Math.min(15, whole + 2), whole);
  return Math.min(21, sure);
}

/** A minus sign stays in front: -$5. */
export function withUnit(number: string, { prefix = "", suffix = "" }: Unit): string {
  const digits = prefix ? Math.max(0, number.search(/[\d∞]/)) : 0;
  return number.slice(0, digits) + prefix + number.slice(digits) + suffix;
}
