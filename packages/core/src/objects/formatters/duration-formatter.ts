import * as kinds from "../../base/kinds";
import { observed } from "../entity/observed";
import { property } from "../entity/property";
import { cellOf } from "../../base/cell-of";
import {
  byDurationPattern,
  largestUnitIn,
  TIME_UNITS,
  UNIT_LENGTHS,
  type TimeUnit,
} from "../../text/format/duration-pattern";
import { fieldsKind, Formatter, toNumber, unformatted } from "./formatter";

/** Patterns by base unit, and then by the unit of the value. */
export type DurationFormats = Partial<Record<TimeUnit, Partial<Record<TimeUnit, string>>>>;

export type DurationFormatterSettings = Partial<
  Pick<DurationFormatter, "baseUnit" | "durationFormat" | "negativeBase" | "durationFields">
> & {
  durationFormats?: DurationFormats;
};

const unitKind = kinds.oneOf(...TIME_UNITS);

/** Turns lengths of time into text. */
export class DurationFormatter extends Formatter {
  static override readonly typeName: string = "DurationFormatter";
  protected readonly key = "durationFormatter";

  /** What a value of 1 means. Default `"second"`. */
  @property(unitKind, "second") declare baseUnit: TimeUnit;
  /** One pattern for all durations. Default: none, so `durationFormats` decides. */
  @property(kinds.text) declare durationFormat: string | undefined;
  /** Values below it use a pattern's negative section. Default 0. */
  @property(kinds.number, 0) declare negativeBase: number;
  /** Fields whose placeholders are formatted as durations. Default: none. */
  @property(fieldsKind) declare durationFields: readonly string[];

  constructor(settings?: DurationFormatterSettings) {
    super(settings);
  }

  /** Patterns as `[baseUnit][valueUnit]`. Edit or assign any; the rest keep the locale's. */
  @property(kinds.object)
  get durationFormats(): Record<TimeUnit, Partial<Record<TimeUnit, string>>> {
    const given = (): DurationFormats | undefined =>
      this.unadaptedValue("durationFormats") as DurationFormats | undefined;
    const replace = (base: TimeUnit, row: object | undefined): void =>
      this.writeSetting("durationFormats", { ...given(), [base]: row });
    const table: DurationFormats = {};
    TIME_UNITS.forEach((base, i) => {
      const row = Object.fromEntries(
        TIME_UNITS.slice(0, i + 1).map((unit) => [unit, this.patternFor(base, unit)]),
      );
      table[base] = observed(row, (unit) =>
        replace(base, { ...given()?.[base], [unit]: row[unit] }),
      );
    });
    return observed(table, (base) =>
      replace(base as TimeUnit, table[base as TimeUnit]),
    ) as Required<DurationFormats>;
  }
  set durationFormats(formats: DurationFormats | undefined) {
    this.writeSetting("durationFormats", formats);
  }

  /** A count of base units as text. It never throws. */
  format(
    value: number | string | null | undefined,
    format?: string | null,
    base?: TimeUnit,
  ): string {
    const number = toNumber(value);
    if (!Number.isFinite(number)) return unformatted(value);
    return byDurationPattern(
      number,
      this.unit(base),
      kinds.text.parse(format) || this.getFormat(number, undefined, base),
      this.negativeBase,
    );
  }

  /** The pattern for a value. Pass a scale's `maxValue` so that all its labels share one. */
  getFormat(value: number, maxValue?: number, baseUnit?: TimeUnit): string {
    const base = this.unit(baseUnit);
    const most = Math.max(Math.abs(value), Math.abs(maxValue ?? 0));
    const unit = most > 1 ? largestUnitIn(+(most * UNIT_LENGTHS[base]).toPrecision(15)) : base;
    return this.durationFormat || this.patternFor(base, unit);
  }

  private unit(given: TimeUnit | undefined): TimeUnit {
    return unitKind.parse(given) ?? this.baseUnit;
  }

  private patternFor(base: TimeUnit, unit: TimeUnit): string {
    const own = kinds.text.parse(cellOf(cellOf(this.readSetting("durationFormats"), base), unit));
    return (
      own ??
      this.language.translate(base === unit ? `_duration_${base}` : `_duration_${base}_${unit}`)
    );
  }
}
