import type { ColorInput } from "../base/color/color";
import type { Stage } from "../base/events/broadcast";
import { DEFAULT_LIMITS, type Limits } from "../base/faults/limits";
import { didYouMean, isObject, quote } from "../base/faults/wording";
import * as kinds from "../base/kinds";
import { CAPTION_OPTION } from "../draw/frame/captions";
import type { ItemEventFields } from "../input/item-clicks";
import type { Aggregates } from "../model/items/aggregate-rules";
import type { Diagnostic } from "../model/rows/diagnostics";
import type { Field } from "../model/rows/fields";
import type { Row, RowFilter } from "../model/rows/row";
import type { Period } from "../model/time/order-periods";
import { periodKind } from "../model/time/period";
import { CHART_OPTIONS, type SettingTable } from "../pipeline/options";
import type { Values } from "../style/presets";

/** One value for all items, or a function that gives each its own. */
export type Channel<Item, Value> = Value | ((item: Item) => Value | null | undefined);

/** The options of every `draw…` function. */
export interface DrawOptions<R extends Row, Item, Fields> {
  /** The rows, or one root object. They are never modified. */
  data: readonly R[] | R;
  /** Which key of the rows plays each role. */
  dataFields?: NoInfer<Fields>;
  /** Plain text at the head of the figure. */
  title?: string;
  /** Plain text under the title. */
  subtitle?: string;
  /** Plain text at the foot of the figure, such as `"Source: World Bank"`. */
  source?: string;
  /** A node's colour. Default, and where a function gives none: the data's, or an automatic one. */
  fill?: Channel<NoInfer<Item>, ColorInput>;
  /** A node's label: markup with placeholders, a function that gives plain text, or `false` for none. */
  label?: Channel<NoInfer<Item>, string | false>;
  /** An item's tooltip, in the same forms. A function may also give an element. */
  tooltip?: Channel<NoInfer<Item>, string | false | Node>;
  /** How amounts are printed: options for `Intl.NumberFormat`, or a function. Default: as a newspaper does. */
  format?: Intl.NumberFormatOptions | ((value: number) => string);
  /** Light text on a dark surface. `"auto"` follows the page's colour scheme. Default `false`. */
  dark?: boolean | "auto";
  /** Hears of a click, a tap or Enter on an item, before the chart answers it. */
  onClick?: (item: NoInfer<Item>, click: Omit<ItemEventFields, "dataItem">) => void;
  /** Hears which item is under the pointer or has the keyboard focus, and `undefined` once none has. */
  onHover?: (item: NoInfer<Item> | undefined) => void;
  /** Hears that the selection changed: its ids, and those of its items that the data has. See `selectable`. */
  onSelect?: (selection: string[], items: NoInfer<Item>[]) => void;
  /** Hears that something in the data or the options was left out. Default: the console. */
  onWarning?: (warning: Diagnostic) => void;
  /** Which rows to draw: a function of the row, or such as `{ Year: [2023, 2024] }`. Default: all. */
  filter?: RowFilter<NoInfer<R>>;
  /** Colours by category: a field, a function of the row, or `"name"` for each node's name. */
  colorBy?: Field<NoInfer<R>> | "name";
  /** Which nodes get the first automatic colours: the first in the `"rows"`, or the largest by `"value"` (default). */
  colorOrder?: "rows" | "value";
  /** `true` colours each item by its `changePercent`, and adds a key to the colours. Default `false`. */
  colorByChange?: boolean;
  /** The period that shows, among those that `dataFields.period` finds. Default: the last. */
  period?: Period;
  /** The period that `previous` comes from. Default: the one before. */
  comparePeriod?: Period;
  /** How the rows behind a node give it a field, for placeholders: `{ cost: "sum" }`. */
  aggregates?: Aggregates<NoInfer<R>>;
  /** `"absolute"` (default) sizes a negative item by its magnitude, and hatches it; `"omit"` leaves it out. */
  negativeValues?: "omit" | "absolute";
  /** `"auto"` (default) leaves out rows that are proved to be the sum of others; `"keep"` draws every row. */
  subtotals?: "auto" | "keep";
  /** `true` takes a blank level for the name above it, as in a pivot table. Default `false`. */
  fillDown?: boolean;
  /** The decimal mark of numbers given as text. Default: worked out for each column. */
  decimalSeparator?: "." | ",";
  /** The most input to accept. */
  limits?: Partial<Limits>;
  /** `true` shows that the data is on its way. Default `false`. */
  loading?: boolean;
  /** Milliseconds that a change of view takes. Default 600. */
  transitionDuration?: number;
  /** Whether a click selects one item or several, in place of toggling or drilling. Default `"none"`. */
  selectable?: "none" | "single" | "multiple";
}

const textOrNone = kinds.either(kinds.callback, {
  expects: "text, or false",
  parse: (value) => (value === false ? value : kinds.text.parse(value)),
});

const numberFormat: kinds.Kind = {
  expects: "options that Intl.NumberFormat accepts, or a function",
  parse(value) {
    try {
      return kinds.callback.parse(value) ?? (isObject(value) ? formatBy(value) : undefined);
    } catch {
      return undefined;
    }
  },
};

function formatBy(options: Intl.NumberFormatOptions): (value: number) => string {
  return new Intl.NumberFormat("en-US", options).format;
}

export const DRAW_OPTIONS: SettingTable = {
  ...CHART_OPTIONS,
  transitionDuration: [kinds.size, 600, "paint"],
  period: [periodKind, undefined, "layout"],
  data: [kinds.anything, [], "data"],
  dataFields: [kinds.object, {}, "data"],
  aggregates: [kinds.object, {}, "data"],
  limits: [kinds.object, {}, "data"],
  title: CAPTION_OPTION,
  subtitle: CAPTION_OPTION,
  source: CAPTION_OPTION,
  fill: [kinds.either(kinds.callback, kinds.color), undefined, "paint"],
  label: [textOrNone, undefined, "paint"],
  tooltip: [textOrNone, undefined, "paint"],
  format: [numberFormat, undefined, "paint"],
  dark: [kinds.either(kinds.flag, kinds.oneOf("auto")), false, "paint"],
  onClick: [kinds.callback, undefined, "paint"],
  onHover: [kinds.callback, undefined, "paint"],
  onSelect: [kinds.callback, undefined, "paint"],
  onWarning: [kinds.callback, undefined, "paint"],
};

const STAGES: readonly Stage[] = ["data", "layout", "paint"];

/**
 * Checks some options against a table, and lays them over those given before. One that is wrong is left as it
 * was, and one that is unset goes back to its default. `stage` is the first that they make stale.
 */
export function mergeOptions(
  before: Values,
  changes: object,
  table: SettingTable,
  warn: (code: string, message: string) => void,
): { given: Values; stage: Stage } {
  const given = { ...before };
  const stale = new Set<Stage>(["paint"]);
  for (const [key, value] of Object.entries(changes)) {
    if (!Object.hasOwn(table, key)) {
      const hint = didYouMean(key, Object.keys(table));
      warn("unknown-setting", `${key} is not a known option and was ignored.${hint}`);
      continue;
    }
    const [kind, , stage] = table[key]!;
    const parsed = value == null ? undefined : kind.parse(value);
    if (value != null && parsed === undefined) {
      warn("bad-setting", `${key} is ${quote(value)} and was ignored. Expected ${kind.expects}.`);
      continue;
    }
    // An object may have been edited in place.
    if (parsed !== given[key] || isObject(parsed)) stale.add(stage);
    given[key] = parsed;
  }
  return { given, stage: STAGES.find((stage) => stale.has(stage))! };
}

/** Every option of a table: as it was given, or else as a theme has it, or else its default. */
export function resolveOptions(given: Values, themed: Values, table: SettingTable): Values {
  const options: Record<string, unknown> = {};
  for (const key in table) options[key] = given[key] ?? themed[key] ?? table[key]![1];
  options.limits = { ...DEFAULT_LIMITS, ...(given.limits as object) };
  options.isColorByAutomatic = given.colorBy === undefined && themed.colorBy !== undefined;
  return options;
}
