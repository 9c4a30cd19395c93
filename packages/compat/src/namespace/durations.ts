import { DurationFormatter, type TimeUnit } from "@ramify/core";
import { largestUnitIn, UNIT_LENGTHS } from "@ramify/core/internal";
import { extend } from "../extend";

extend(DurationFormatter, {
  toTimeStamp(value: number, unit: TimeUnit): number {
    return +(value * UNIT_LENGTHS[unit]).toPrecision(15);
  },
  getMilliseconds(value: number, unit?: TimeUnit): number {
    return this.toTimeStamp(value, unit ?? this.baseUnit);
  },
  /** The largest unit that fits into a value at least once. */
  getValueUnit(value: number, unit?: TimeUnit): TimeUnit | undefined {
    const length = Math.abs(this.getMilliseconds(value, unit));
    if (Number.isNaN(length)) return undefined;
    return length ? largestUnitIn(length) : (unit ?? this.baseUnit);
  },
});
