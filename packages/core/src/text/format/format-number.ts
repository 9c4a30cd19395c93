import type { Unit } from "../../base/unit";
import type { Locale } from "../language/locale";
import { entryOf, translate } from "../language/translate";
import english from "../locales/en";
import {
  editorialNumber,
  LEAST_COMPACT,
  significantDigits,
  withUnit,
  type NumberForm,
} from "./editorial-number";
import { intlNumberFormat, type IntlLocales } from "./intl";
import { byNumberPattern, type NumberStyle, type NumberSuffix } from "./number-pattern";

/** For each list of units: the number and the locale key of every entry. */
const UNITS = {
  bigNumberPrefixes: [3, 6, 9, 12].map((power) => [+`1e${power}`, `_big_number_suffix_${power}`]),
  smallNumberPrefixes: [12, 9, 6, 3].map((power) => [
    +`1e-${power}`,
    `_small_number_suffix_${power}`,
  ]),
  bytePrefixes: ["B", "KB", "MB", "GB", "TB", "PB"].map((unit, i) => [
    1024 ** i,
    `_byte_suffix_${unit}`,
  ]),
} satisfies Record<string, [number, string][]>;

export type UnitList = keyof typeof UNITS;
export const UNIT_LISTS = Object.keys(UNITS) as UnitList[];

/** The settings of `NumberFormatter` that go with any format. */
export interface NumberOptions extends Partial<Record<UnitList, readonly NumberSuffix[]>> {
  locale?: Locale;
  intlLocales?: IntlLocales;
  negativeBase?: number;
  smallNumberThreshold?: number;
}

/** A locale's ascending units. */
export function unitsIn(locale: Locale, list: UnitList): NumberSuffix[] {
  return UNITS[list].map(([number, key]) => ({ number, suffix: translate(locale, key) }));
}

/** A number by a pattern, or by options for `Intl`, which may throw. `places` fixes the count of decimals. */
export function formatNumber(
  value: number,
  format: string | Intl.NumberFormatOptions,
  options: NumberOptions = {},
  places?: number,
): string {
  if (typeof format === "string") return byNumberPattern(value, format, styleOf(options), places);
  return intlNumberFormat(options.intlLocales, {
    signDisplay: "negative",
    ...format,
    ...(places !== undefined && { minimumFractionDigits: places, maximumFractionDigits: places }),
  })(value);
}

/** `editorialNumber`, also for marks and suffixes that `Intl` does not know: those of a locale with no tag. */
export function formatAmount(
  value: number,
  form: NumberForm,
  unit: Unit,
  options: NumberOptions,
): string {
  const { locale = english, intlLocales, bigNumberPrefixes } = options;
  if (!bigNumberPrefixes && (locale === english || entryOf(locale, "_tag")))
    return editorialNumber(value, form, unit, intlLocales);
  const rounded = +value.toPrecision(significantDigits(value, form));
  const isCompact = form === "short" && Math.abs(value) >= LEAST_COMPACT;
  const pattern = isCompact ? "#,###.##a" : "#,###.####################";
  return withUnit(formatNumber(rounded, pattern, options), unit);
}

function styleOf(options: NumberOptions): NumberStyle {
  const { locale = english, negativeBase = 0, smallNumberThreshold = 1 } = options;
  return {
    negativeBase,
    separator: (key) => translate(locale, key),
    upperGroupSize: () => Number(entryOf(locale, "_upperGroupSize")),
    unitsFor(code, magnitude) {
      const scale = magnitude < smallNumberThreshold ? "smallNumberPrefixes" : "bigNumberPrefixes";
      const list = code === "b" ? "bytePrefixes" : scale;
      return options[list] ?? unitsIn(locale, list);
    },
  };
}
