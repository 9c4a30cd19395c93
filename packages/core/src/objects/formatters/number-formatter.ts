import * as kinds from "../../base/kinds";
import { property } from "../entity/property";
import { isObject } from "../../base/faults/wording";
import { clamp } from "../../base/geometry/box";
import type { Unit } from "../../base/unit";
import { withUnit, type NumberForm } from "../../text/format/editorial-number";
import {
  formatAmount,
  formatNumber,
  UNIT_LISTS,
  unitsIn,
  type NumberOptions,
} from "../../text/format/format-number";
import { PLAIN_FORMAT, type NumberSuffix } from "../../text/format/number-pattern";
import { escapeMarkup } from "../../text/markup/markup";
import { fieldsKind, formatKind, Formatter, toNumber, unformatted } from "./formatter";

const suffixes = kinds.arrayOf<NumberSuffix>({
  expects: '{ number: 1000, suffix: "K" }',
  parse(value) {
    const number = isObject(value) && kinds.size.parse(value.number);
    return number ? { number, suffix: kinds.text.parse(value.suffix) ?? "" } : undefined;
  },
});

export type NumberFormatterSettings = Partial<
  Pick<
    NumberFormatter,
    | "numberFormat"
    | "percentFormat"
    | "compact"
    | "prefix"
    | "suffix"
    | "intlLocales"
    | "negativeBase"
    | "bigNumberPrefixes"
    | "smallNumberPrefixes"
    | "smallNumberThreshold"
    | "bytePrefixes"
    | "numericFields"
    | "forceLTR"
  >
>;

/** Turns numbers into text. */
export class NumberFormatter extends Formatter {
  static override readonly typeName: string = "NumberFormatter";
  protected readonly key = "numberFormatter";

  /** A pattern, or options for `Intl.NumberFormat`. Default `"#,###.#####"`. */
  @property(formatKind, PLAIN_FORMAT) declare numberFormat: string | Intl.NumberFormatOptions;
  /** The same for `{percent}`, `{percentOfTotal}` and `{percentShown}`. Default: `numberFormat`, unless that has a currency. */
  @property(formatKind) declare percentFormat: string | Intl.NumberFormatOptions | undefined;
  /**
   * While `numberFormat` is unset, `true` gives `{value}` three significant digits in a label, as in
   * 17.4B, and all of them in a tooltip, with the unit that its column carried. Default `false`.
   */
  @property(kinds.flag, false) declare compact: boolean;
  /** While `numberFormat` is unset, what stands before `{value}`, such as `"$"`. Default: with `compact`, the column's. */
  @property(kinds.text) declare prefix: string | undefined;
  /** The same for what follows it, such as `" kg"`. */
  @property(kinds.text) declare suffix: string | undefined;
  /** Values below it use a pattern's negative section. Default 0. */
  @property(kinds.number, 0) declare negativeBase: number;
  /** Ascending units for code `a`. Default: the locale's K, M, B and T. */
  @property(suffixes) declare bigNumberPrefixes: readonly NumberSuffix[];
  /** Ascending units for code `a` on small values. Default: the locale's p, n, μ and m. */
  @property(suffixes) declare smallNumberPrefixes: readonly NumberSuffix[];
  /** Magnitudes below it are small. 0 turns the small units off. Default 1. */
  @property(kinds.size, 1) declare smallNumberThreshold: number;
  /** Ascending units for code `b`. Default: the locale's B to PB. */
  @property(suffixes) declare bytePrefixes: readonly NumberSuffix[];
  /** Fields whose placeholders are formatted as numbers, even where they hold text. Default: none. */
  @property(fieldsKind) declare numericFields: readonly string[];
  /** Keeps a number left-to-right within right-to-left text. Default `false`. */
  @property(kinds.flag, false) declare forceLTR: boolean;

  constructor(settings?: NumberFormatterSettings) {
    super(settings);
  }

  /** @internal The format of a percent, if it is not `numberFormat`. A share is no amount of money. */
  get shareFormat(): string | Intl.NumberFormatOptions | undefined {
    const { percentFormat, numberFormat } = this;
    const isMoney =
      typeof numberFormat === "string" ? /[$¢-¥₠-₿]/.test(numberFormat) : numberFormat.currency;
    return percentFormat ?? (isMoney ? "#,###.#" : undefined);
  }

  /** A number as text. `precision` fixes the count of decimals. It never throws. */
  format(
    value: number | string | null | undefined,
    format?: string | Intl.NumberFormatOptions | null,
    precision?: number,
  ): string {
    const number = toNumber(value) + 0;
    if (Number.isNaN(number)) return unformatted(value);
    const chosen = formatKind.parse(format) || this.numberFormat || "#";
    const places = Number.isFinite(precision) ? clamp(Math.round(precision!), 0, 100) : undefined;
    return this.directed(
      this.orDefault(chosen, this.options, (...how) => formatNumber(number, ...how, places)),
    );
  }

  /** @internal A chart's value, or a part of it, as markup. `carried` is the unit of its column. */
  amount(value: number, form: NumberForm, carried?: () => Unit | undefined): string {
    if (Number.isNaN(value) || this.isAsked("numberFormat")) return this.format(value);
    const { compact, prefix, suffix } = this;
    const given = (prefix ?? suffix) === undefined && compact ? carried?.() : { prefix, suffix };
    const unit = {
      prefix: escapeMarkup(given?.prefix ?? ""),
      suffix: escapeMarkup(given?.suffix ?? ""),
    };
    return compact ? this.rounded(value, form, unit) : withUnit(this.format(value), unit);
  }

  /** @internal Any number as `compact` prints it. */
  rounded(value: number, form: NumberForm, unit: Unit = {}): string {
    const { options } = this;
    // Its digits are in the chart's language, whatever the browser's is.
    const own = { ...options, intlLocales: options.intlLocales ?? "en-US" };
    return this.directed(
      this.orDefault(form, own, (_, how) => formatAmount(value, form, unit, how)),
    );
  }

  /** @internal */
  protected override localized(key: string): unknown {
    const list = UNIT_LISTS.find((each) => each === key);
    return list && unitsIn(this.locale, list);
  }

  private get options(): NumberOptions {
    const { negativeBase, smallNumberThreshold, locale, tags } = this;
    const options: NumberOptions = {
      locale,
      intlLocales: tags,
      negativeBase,
      smallNumberThreshold,
    };
    for (const list of UNIT_LISTS) if (this.isAsked(list)) options[list] = this[list];
    return options;
  }

  private directed(text: string): string {
    return this.forceLTR ? `\u202a${text}\u202c` : text;
  }
}
