import * as kinds from "../../base/kinds";
import { property } from "../entity/property";
import { parseISO } from "../../text/format/date-parser";
import { formatDate, readDate } from "../../text/format/format-date";
import { atStart } from "../../text/format/pattern";
import { namerOf, type Zone } from "../../text/format/time-zone";
import { fieldsKind, formatKind, Formatter, toNumber, unformatted } from "./formatter";

const zoneKind: kinds.Kind<string> = {
  expects: 'an IANA time zone such as "Europe/Paris"',
  parse(value) {
    try {
      return typeof value === "string" && namerOf(value) ? value : undefined;
    } catch {
      return undefined;
    }
  },
};

export type DateFormatterSettings = Partial<
  Pick<
    DateFormatter,
    "dateFormat" | "intlLocales" | "dateFields" | "capitalize" | "utc" | "timezone"
  >
>;

/** Turns dates into text, and text into dates. */
export class DateFormatter extends Formatter {
  static override readonly typeName: string = "DateFormatter";
  protected readonly key = "dateFormatter";

  /** A pattern, or options for `Intl.DateTimeFormat`. Default: the locale's; `"yyyy-MM-dd"` in English. */
  @property(formatKind) declare dateFormat: string | Intl.DateTimeFormatOptions;
  /** Fields whose placeholders are formatted as dates, timestamps included. Default: none. */
  @property(fieldsKind) declare dateFields: readonly string[];
  /** Starts the result with a capital. Default `true`. */
  @property(kinds.flag, true) declare capitalize: boolean;
  /** Uses UTC instead of local time. Default `false`. */
  @property(kinds.flag, false) declare utc: boolean;
  /** An IANA zone, which wins over `utc`. Default: none. */
  @property(zoneKind) declare timezone: string | undefined;

  constructor(settings?: DateFormatterSettings) {
    super(settings);
  }

  /** A date, a timestamp or ISO 8601 text, as text. It never throws. */
  format(
    source: Date | number | string | null | undefined,
    format?: string | Intl.DateTimeFormatOptions | null,
  ): string {
    const zone = this.zone();
    const iso = typeof source === "string" ? parseISO(source, zone) : NaN;
    const instant = +new Date(
      source instanceof Date ? source : Number.isNaN(iso) ? toNumber(source) : iso,
    );
    if (Number.isNaN(instant)) return unformatted(source);
    const chosen = formatKind.parse(format) || this.dateFormat;
    const options = { locale: this.locale, intlLocales: this.tags, zone };
    const text = this.orDefault(chosen, options, (...how) => formatDate(instant, ...how));
    return this.capitalize ? atStart(text, (first) => first.toUpperCase()) : text;
  }

  /** Reads text by a pattern's codes or, with no pattern, as ISO 8601 too. Text that does not fit gives an invalid `Date`. */
  parse(source: string | number | Date, format?: string | null, utc?: boolean): Date {
    if (typeof source !== "string") return new Date(source ?? NaN);
    const zone = utc ? "UTC" : utc === false ? this.timezone : this.zone();
    const pattern = format || this.dateFormat;
    const options = { locale: this.locale, zone };
    const instant = typeof pattern === "string" ? readDate(source, pattern, options) : NaN;
    return new Date(Number.isNaN(instant) && !format ? parseISO(source, zone) : instant);
  }

  /** @internal */
  zone(): Zone {
    return this.timezone ?? (this.utc ? "UTC" : undefined);
  }

  /** @internal */
  protected override localized(key: string): unknown {
    return key === "dateFormat"
      ? (this.language.entry("_date") ?? this.language.translate("_date_day"))
      : undefined;
  }
}
