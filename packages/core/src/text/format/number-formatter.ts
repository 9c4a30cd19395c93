import * as kinds from "../../base/kinds";
import { property } from "../../objects/entity/property";
import { isObject } from "../../base/faults/wording";
import { clamp } from "../../base/geometry/box";
import { fieldsKind, formatKind, Formatter, toNumber, unformatted } from "./formatter";
import { formatNumber, PLAIN_FORMAT, type NumberSuffix, type NumberStyle } from "./number-pattern";

const suffixes = kinds.arrayOf<NumberSuffix>({
  expects: '{ number: 1000, suffix: "K" }',
  parse(value) {
    const number = isObject(value) && kinds.size.parse(value.number);
    return number ? { number, suffix: kinds.text.parse(value.suffix) ?? "" } : undefined;
  },
});

/** For each list of units: the number and the locale key of every entry. */
const UNITS: Record<string, [number, string][] | undefined> = {
  bigNumberPrefixes: [3, 6, 9, 12].map((power) => [+`1e${power}`, `_big_number_suffix_${power}`]),
  smallNumberPrefixes: [12, 9, 6, 3].map((power) => [
    +`1e-${power}`,
    `_small_number_suffix_${power}`,
  ]),
  bytePrefixes: ["B", "KB", "MB", "GB", "TB", "PB"].map((unit, i) => [
    1024 ** i,
    `_byte_suffix_${unit}`,
  ]),
};

export type NumberFormatterSettings = Partial<
  Pick<
    NumberFormatter,
    | "numberFormat"
    | "percentFormat"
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
    const text =
      typeof chosen === "string"
        ? this.byPattern(number, chosen, places)
        : this.byOptions(number, chosen, places);
    return this.forceLTR ? `\u202a${text}\u202c` : text;
  }

  /** @internal */
  protected override localized(key: string): unknown {
    return UNITS[key]?.map(([number, prompt]) => ({
      number,
      suffix: this.language.translate(prompt),
    }));
  }

  private byPattern(number: number, pattern: string, places: number | undefined): string {
    const style: NumberStyle = {
      negativeBase: this.negativeBase,
      separator: (key) => this.language.translate(key),
      upperGroupSize: () => Number(this.language.entry("_upperGroupSize")),
      unitsFor: (code, magnitude) =>
        code === "b"
          ? this.bytePrefixes
          : magnitude < this.smallNumberThreshold
            ? this.smallNumberPrefixes
            : this.bigNumberPrefixes,
    };
    return formatNumber(number, pattern, style, places);
  }

  private byOptions(
    number: number,
    options: Intl.NumberFormatOptions,
    places: number | undefined,
  ): string {
    const fixed =
      places === undefined ? {} : { minimumFractionDigits: places, maximumFractionDigits: places };
    return this.viaIntl<Intl.NumberFormatOptions>(number, Intl.NumberFormat, {
      signDisplay: "negative",
      ...options,
      ...fixed,
    });
  }
}
