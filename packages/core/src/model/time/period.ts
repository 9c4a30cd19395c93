import type { Kind } from "../../base/kinds";
import { textOf } from "../rows/row";
import type { Period } from "./order-periods";

export const periodKind: Kind<Period> = {
  expects: "one of the chart's periods",
  parse: (value) =>
    typeof value === "string" || typeof value === "number" || value instanceof Date
      ? value
      : undefined,
};

/** A period as plain JSON. */
export function savedPeriod(period: Period | undefined): { period?: string | number } {
  return period === undefined ? {} : { period: period instanceof Date ? textOf(period) : period };
}

/** A period as a reader is told it. A date has a time only where that is not midnight. */
export function periodName(period: Period | undefined): string {
  if (!(period instanceof Date)) return textOf(period);
  const local = new Date(+period - period.getTimezoneOffset() * 60_000);
  const [inUTC, here] = [textOf(period), textOf(local)];
  return inUTC.includes("T") ? here.replace(/T(\d\d:\d\d)(:00|(:\d\d)).*/, " $1$3") : inUTC;
}
