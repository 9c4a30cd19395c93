import { Ledger } from "../../model/items/ledger";
import type { DataItem, ItemOwner } from "../../model/rows/data-item";
import { Diagnostics } from "../../model/rows/diagnostics";
import type { ReadOptions } from "../../model/rows/values";
import type { History, Timing } from "../../model/time/over-time";
import type { Pipeline } from "../../pipeline/pipeline";
import { CHANGE_FIELDS, measuresOf, type Heated } from "./measures";

const RANGES = new WeakMap<History, Map<string, number[]>>();

/**
 * The numbers that bound a field in all periods and panels, so that one colour stands for one number throughout:
 * the least, the least above zero, and the greatest.
 */
export function rangeOverTime(
  pipeline: Pick<Pipeline, "reading" | "input"> | undefined,
): Heated["rangeOf"] {
  const timing = pipeline?.reading.timing;
  return timing && ((heated, field) => rangeOf(heated, field, timing, pipeline.input!.options));
}

function rangeOf(heated: Heated, field: string, timing: Timing, options: ReadOptions): number[] {
  const { history } = timing;
  const [sample] = heated.items;
  if (!history.survey || !sample) return [];
  if (!RANGES.has(history)) RANGES.set(history, new Map());
  const known = RANGES.get(history)!;
  const key = `${sample.constructor.name} ${field}`;
  if (known.has(key)) return known.get(key)!;

  let [least, leastPositive, most] = [Infinity, Infinity, -Infinity];
  const isAlike = (item: DataItem): boolean =>
    item.constructor === sample.constructor && (item as { level?: number }).level !== -1;
  for (const contents of timing.everyPart(Infinity, CHANGE_FIELDS.has(field))) {
    const ledger = new Ledger(contents, { ...options, diagnostics: new Diagnostics() });
    const items = contents.everything.filter(isAlike);
    for (const item of items) item.owner = { ledger } as unknown as ItemOwner;
    for (const value of measuresOf({ ...heated, items }, field, () => {}).values()) {
      least = Math.min(least, value);
      most = Math.max(most, value);
      if (value > 0) leastPositive = Math.min(leastPositive, value);
    }
  }
  return known.set(key, [least, leastPositive, most].filter(Number.isFinite)).get(key)!;
}
