import type { Stage } from "../base/events/broadcast";
import type { Limits } from "../base/faults/limits";
import * as kinds from "../base/kinds";
import { Diagnostics } from "../model/rows/diagnostics";
import type { ReadOptions } from "../model/rows/values";
import { rowFilterKind } from "../model/table/filter";
import type { Period } from "../model/time/order-periods";
import type { TimeOptions } from "../model/time/over-time";
import type { ColorOrder } from "../model/tree/tree-colors";
import { periodKind } from "../model/time/period";

/** An option's kind, its default, and the first stage that a change of it makes stale. */
export type Setting = readonly [kind: kinds.Kind, fallback: unknown, stage: Stage];

/** Options by name. A class declares its settings from such a table, and a function checks its options by it. */
export type SettingTable = Readonly<Record<string, Setting>>;

/** The options of every chart. */
export interface ChartOptions extends Pick<
  ReadOptions,
  "dataFields" | "negativeValues" | "subtotals" | "fillDown" | "filter" | "colorBy" | "aggregates"
> {
  limits: Partial<Limits>;
  decimalSeparator: "." | "," | undefined;
  colorOrder: ColorOrder;
  comparePeriod: Period | undefined;
  colorByChange: boolean;
  /** Whether only a theme asks for `colorBy`. Its colours are then automatic ones, which any of the user's outrank. */
  isColorByAutomatic: boolean;
  loading: boolean;
  /** Milliseconds that a change of view takes. */
  transitionDuration: number;
  selectable: "none" | "single" | "multiple";
}

export const CHART_OPTIONS = {
  negativeValues: [kinds.oneOf("omit", "absolute"), "absolute", "data"],
  subtotals: [kinds.oneOf("auto", "keep"), "auto", "data"],
  fillDown: [kinds.flag, undefined, "data"],
  filter: [rowFilterKind, undefined, "data"],
  colorBy: [kinds.either(kinds.text, kinds.callback), undefined, "data"],
  colorOrder: [kinds.oneOf("rows", "value"), "rows", "data"],
  comparePeriod: [periodKind, undefined, "data"],
  colorByChange: [kinds.flag, false, "layout"],
  decimalSeparator: [kinds.oneOf(".", ","), undefined, "data"],
  loading: [kinds.flag, false, "paint"],
  transitionDuration: [kinds.size, 0, "paint"],
  selectable: [kinds.oneOf("none", "single", "multiple"), "none", "paint"],
} as const satisfies SettingTable;

/** How a chart words its built-in texts. */
export interface Words {
  translate(prompt: string, ...values: (string | number)[]): string;
  /** A number as a tooltip shows it, without styles. `isValue` is false for a count or a share. */
  number(value: number | undefined, isValue?: boolean): string;
}

interface Reader {
  options: ChartOptions;
  words: Words;
  optional: TimeOptions["optional"];
}

/** What the readers of rows take from a chart's options. */
export function readOptionsOf({ options, words, optional }: Reader): TimeOptions {
  const { dataFields, negativeValues, subtotals, fillDown, filter, colorBy, aggregates } = options;
  return {
    ...{ dataFields, negativeValues, subtotals, fillDown, filter, colorBy, aggregates },
    optional,
    limits: options.limits,
    numberHints: {
      decimalSeparator: options.decimalSeparator,
      localeSeparator: words.translate("_decimalSeparator"),
    },
    diagnostics: new Diagnostics(),
    translate: (prompt) => words.translate(prompt),
  };
}
