import { RamifyError, type Chart, type DataItem, type Row } from "@ramify/core";
import { isEmpty, quote } from "@ramify/core/internal";
import { partsOf } from "./columns";
import type { Holder } from "./holder";

/** What a chart worked out from rows that are not handed on: for each field, its value by the `id` of each item. */
export type Notes = [field: string, values: [id: string, value: unknown][]][];

/** An item of the chart that has all the data, and the same item of the one that has the rewritten rows. */
export type Pair = readonly [was: DataItem, is: DataItem];

type HeatRules = Chart["heatRules"];

/** The aggregates that give a chart its notes. It uses nothing outside itself, so that a page can hold its source. */
export function aggregatesFrom(notes: Notes): Row {
  return Object.fromEntries(
    notes.map(([field, entries]) => {
      const values = new Map(entries);
      return [field, (_rows: unknown, item: DataItem) => values.get(item.id)];
    }),
  );
}

function isClose(a: unknown, b: unknown, scale = 0): boolean {
  if (typeof a === "number" && typeof b === "number")
    return Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b), scale);
  return (
    (isEmpty(a) && isEmpty(b)) ||
    a === b ||
    (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b))
  );
}

/** Pairs the items of two readings. A page with another number is worse than none, so any difference throws. */
export function pairsOf(was: readonly DataItem[], is: readonly DataItem[]): Pair[] {
  const sizeOf = (item: DataItem): number => (item as { size?: number }).size ?? 0;
  const isSame = (item: DataItem, other: DataItem | undefined): boolean =>
    other?.name === item.name &&
    isClose(item.value ?? 0, other.value ?? 0, sizeOf(item)) &&
    isClose(sizeOf(item), sizeOf(other));
  const differing = was.find((item, i) => !isSame(item, is[i])) ?? is[was.length];
  if (!differing) return was.map((item, i) => [item, is[i]!]);
  throw new RamifyError(
    "not-reproduced",
    `With only the rows that it shows, the chart would differ at ${quote(differing.name)}. Write it as SVG or PNG instead.`,
  );
}

/** The notes for the placeholders that the rewritten rows do not fill as the data did. */
export function placeholderNotes(
  pairs: readonly Pair[],
  shown: ReadonlyMap<string, string[][]>,
): Notes {
  return [...shown].flatMap(([key, paths]): Notes => {
    const read = (item: DataItem): unknown => partsOf(item.owner!.ledger.field(item, key), paths);
    if (pairs.every(([was, is]) => isClose(read(was), read(is)))) return [];
    const values = pairs.map(([was, is]): [string, unknown] => [is.id, read(was)]);
    return [[key, values.filter(([, value]) => !isEmpty(value))]];
  });
}

/** The lists of heat rules that reach a holder's items. */
export function heatRulesOf(chart: Chart, { component, graph }: Holder): HeatRules[] {
  if (!graph) return [chart.heatRules];
  const { links } = component as unknown as { links: { template: { heatRules: HeatRules } } };
  return [chart.heatRules, component.heatRules, links.template.heatRules];
}

/** For each field of a heat rule, its number for each item, and whether the rewritten rows give the same. */
export function heatMeasures(
  pairs: readonly Pair[],
  was: readonly HeatRules[],
  is: readonly HeatRules[],
): Map<string, { values: [string, unknown][]; areSame: boolean }> {
  const found = new Map<string, { values: [string, unknown][]; areSame: boolean }>();
  was.forEach(({ scales }, i) => {
    for (const setting of scales.heatedKeys) {
      const { rule, measures } = scales.scaleFor(setting)!;
      const others = is[i]!.scales.scaleFor(setting)?.measures;
      const field = rule.dataField ?? "value";
      const entry = found.get(field) ?? { values: [], areSame: true };
      for (const [old, item] of pairs) {
        entry.areSame &&= isClose(measures.get(old), others?.get(item));
        if (measures.has(old)) entry.values.push([item.id, measures.get(old)]);
      }
      found.set(field, entry);
    }
  });
  return found;
}
