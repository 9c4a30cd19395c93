import { nameList, quote } from "../../base/faults/wording";
import type { Contents } from "../items/contents";
import { Diagnostics } from "../rows/diagnostics";
import { Fields } from "../rows/fields";
import { textOf } from "../rows/row";
import type { ReadOptions } from "../rows/values";
import { Comparison } from "./comparison";
import type { Period } from "./order-periods";
import { Periods, type Listing, type Slice } from "./periods";
import type { Survey } from "./survey";

export interface TimeOptions extends ReadOptions {
  /** Default: the last. */
  period?: Period;
  /** Default: the one before `period`, unless the rows have a `previous` column. */
  comparePeriod?: Period;
  /** That of an earlier reading of the same data with the same settings. It saves splitting the rows again. */
  history?: History;
}

/** What is worked out once for some data, whichever period is shown. */
export interface History {
  readonly periods: Periods;
  /** There is none without periods. */
  readonly survey: Survey<Contents> | undefined;
}

/** Where a reading stands in time. */
export interface Timing {
  readonly history: History;
  readonly period: Period | undefined;
  readonly comparePeriod: Period | undefined;
  readonly comparison: Comparison;
  /** Reads another period, compared as this one is if that is asked for. It warns of nothing. */
  contentsAt(index: number, isCompared?: boolean): Contents;
}

/** How one kind of model is read, compared and surveyed. */
export interface Kind<Model extends Contents, Reading extends { model: Model }> {
  list(data: unknown, options: ReadOptions): Listing;
  /** Reads one set of amounts. If they are the earlier ones, `later` is what they are compared with. */
  read(data: unknown, options: ReadOptions, later?: Model): Reading;
  compare(model: Model, earlier: Model, comparison: Comparison): void;
  survey(): Survey<Model>;
}

/**
 * Reads the period that is asked for, and compares it with the earlier amounts. Each is read as if it were all
 * the data, so totals, filters and signs mean just what they do in a chart of those rows alone.
 */
export function readOverTime<Model extends Contents, Reading extends { model: Model }>(
  given: unknown,
  options: TimeOptions,
  kind: Kind<Model, Reading>,
): Reading & { timing?: Timing } {
  const { diagnostics, history: known } = options;
  const roles = new Fields(options.dataFields, [], diagnostics);
  if (!roles.isMapped("period") && !roles.isMapped("previous")) return kind.read(given, options);

  const periods = known?.periods ?? new Periods(kind.list(given, options), options);
  const { names, previousOf } = periods;
  const read = ({ data, options, places, valueOf }: Slice, later?: Model) => {
    const heard = new Diagnostics();
    const reading = kind.read(data, { ...options, diagnostics: heard }, later);
    if (!places || previousOf)
      for (const row of heard.rowsOf("total-row"))
        if (valueOf && options.amounts?.column.read(valueOf(row))) periods.totalRows.add(row);
    return { reading, tell: (prefix?: string) => diagnostics.include(heard, places, prefix) };
  };
  const readAt = (index: number, later?: Model) => read(periods.slice(index, options), later);

  const survey = known?.survey ?? (names.length ? kind.survey() : undefined);
  // The latest period comes first, since that is the one that most readers see.
  if (!known) for (let i = names.length; i--;) survey!.add(readAt(i).reading.model, names.length);

  const placeOf = (setting: "period" | "comparePeriod", remedy: string): number | undefined => {
    const period = options[setting];
    const place = period == null ? undefined : periods.indexOf(period);
    if (place !== -1 || !names.length) return place;
    const message = `${setting} is ${quote(textOf(period))}, but the data has no such period, so ${remedy}. It has: ${nameList(names.map(textOf))}.`;
    diagnostics.add("unknown-period", undefined, () => message);
    return place;
  };
  const asked = placeOf("period", "the last is shown") ?? -1;
  const base = names.length ? placeOf("comparePeriod", "nothing is compared") : undefined;
  const byColumn = base === undefined && previousOf;

  const compare = (model: Model, index: number) => {
    const at = byColumn ? -1 : (base ?? index - 1);
    const earlier = byColumn
      ? read(periods.slice(index, options, previousOf), model)
      : at < 0
        ? undefined
        : readAt(at, model);
    const comparison = new Comparison(earlier?.reading.model, periods.key);
    for (const item of model.everything) item.comparison = comparison;
    if (earlier) kind.compare(model, earlier.reading.model, comparison);
    return { comparison, comparePeriod: names[at], tell: earlier?.tell };
  };

  const index = asked < 0 ? names.length - 1 : asked;
  const { reading, tell } = readAt(index);
  const { comparison, comparePeriod, tell: tellEarlier } = compare(reading.model, index);
  survey?.inform(reading.model);
  diagnostics.include(periods.faults);
  tell();
  tellEarlier?.(`In ${quote(byColumn ? (byColumn.key ?? "previous") : textOf(comparePeriod))}: `);

  const contentsAt = (at: number, isCompared?: boolean): Contents => {
    const { model } = readAt(at).reading;
    if (isCompared) compare(model, at);
    return model;
  };
  const period = names[index];
  const history = known ?? { periods, survey };
  return { ...reading, timing: { history, period, comparePeriod, comparison, contentsAt } };
}
