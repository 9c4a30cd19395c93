import type { Contents } from "../items/contents";
import { need, type OptionalReaders } from "../optional";
import { Fields } from "../rows/fields";
import type { ReadOptions } from "../rows/values";
import type { Comparison } from "./comparison";
import type { Period } from "./order-periods";
import type { Periods } from "./periods";
import type { Listing } from "./split";
import type { Survey } from "./survey";

export interface TimeReaders extends OptionalReaders {
  readPeriods: typeof readOverTime;
}

export interface TimeOptions extends ReadOptions {
  optional: TimeReaders | undefined;
  /** Default: the last. */
  period?: Period;
  /** Default: the one before `period`, unless the rows have a `previous` column. */
  comparePeriod?: Period;
  /** Which of the parts that the role `panel` names is read, by its index. Default: the first. */
  panel?: number;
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
  /** There is none where the data has only panels. */
  readonly comparison: Comparison | undefined;
  /**
   * Reads every period and panel in turn, or at most some number of them, evenly spread. Each is compared as
   * this one is, if that is asked for. It warns of nothing.
   */
  everyPart(most?: number, isCompared?: boolean): Iterable<Contents>;
}

/** How one kind of model is read, compared and surveyed. */
export interface Kind<Model extends Contents, Reading extends { model: Model }> {
  list(data: unknown, options: ReadOptions): Listing;
  /** Reads one set of amounts. If they are the earlier ones, `later` is what they are compared with. */
  read(data: unknown, options: ReadOptions, later?: Model): Reading;
  compare(model: Model, earlier: Model, comparison: Comparison): void;
  survey(): Survey<Model>;
}

/** Reads some data, which may have periods, panels or earlier amounts. */
export function readOverTime<Model extends Contents, Reading extends { model: Model }>(
  data: unknown,
  options: TimeOptions,
  kind: Kind<Model, Reading>,
): Reading & { timing?: Timing } {
  const roles = new Fields(options.dataFields, [], options.diagnostics);
  return ["period", "previous", "panel"].some((role) => roles.isMapped(role))
    ? need(options).readPeriods(data, options, kind)
    : kind.read(data, options);
}
