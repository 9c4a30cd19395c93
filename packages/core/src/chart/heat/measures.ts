import { didYouMean, nameList, quote } from "../../base/faults/wording";
import type { DataItem, Source } from "../../data/rows/data-item";
import { Diagnostics } from "../../data/rows/diagnostics";
import { Fields } from "../../data/rows/fields";
import type { Row } from "../../data/rows/row";
import { numberColumn, type NumberHints } from "../../data/rows/number-column";

/** What heat rules range over. */
export interface Heated {
  /** Each after its parent. */
  items: readonly (DataItem & { children?: readonly (DataItem & { size: number })[] })[];
  hints: NumberHints;
  /** What a rule with no `dataField` maps. Default: the item's value. */
  sizeOf?(item: DataItem): number | undefined;
}

type Warn = (code: string, message: string) => void;

/** A field's number for each item that has one. A parent without the field takes the mean of its children, weighted by value. */
export function measuresOf(heated: Heated, dataField: string, warn: Warn): Map<DataItem, number> {
  const { items, hints, sizeOf = (item) => item.value } = heated;
  const aggregated = aggregatesOf(items, dataField);
  if (aggregated.size) return aggregated;

  const sources = dataField === "value" ? [] : items.map((item) => item.sources);
  const rows: Row[] = [];
  for (const each of sources) for (const source of each) rows.push(source[0]);
  const fields = new Fields({}, rows, new Diagnostics());
  const cellOf = fields.reader(dataField);
  if (rows.length && !cellOf) {
    const found = `${didYouMean(dataField, fields.keys)} The rows have: ${nameList(fields.keys)}.`;
    warn(
      "unknown-field",
      `A heat rule's dataField is ${quote(dataField)}, but no row has that field.${found}`,
    );
  }
  const column = numberColumn(cellOf ? rows.map((row) => cellOf(row)) : [], hints);
  const measures = new Map<DataItem, number>();
  const numberIn = (source: Source): number | undefined => column.read(cellOf!(source[0]));
  const weightOf = (source: Source): number => Math.abs(source[1]);
  for (let i = items.length; i--;) {
    const item = items[i]!;
    const { children } = item;
    const own = cellOf
      ? mean(sources[i]!, numberIn, weightOf)
      : dataField === "value" && !children?.length
        ? sizeOf(item)
        : undefined;
    const measure =
      own ??
      (children &&
        mean(
          children,
          (child) => measures.get(child),
          (child) => child.size,
        ));
    if (measure !== undefined) measures.set(item, measure);
  }
  if (cellOf && !measures.size)
    warn("bad-field", `A heat rule's dataField is ${quote(dataField)}, which holds no numbers.`);
  return measures;
}

function aggregatesOf(items: readonly DataItem[], dataField: string): Map<DataItem, number> {
  const measures = new Map<DataItem, number>();
  if (![items[0], items.at(-1)].some((item) => item?.owner?.ledger.aggregateOf(dataField)))
    return measures;
  for (const item of items) {
    const measure = item.owner?.ledger.aggregateOf(dataField)?.(item);
    if (Number.isFinite(measure)) measures.set(item, measure as number);
  }
  return measures;
}

/** The weighted mean of the entries that have a number. */
function mean<Entry>(
  entries: readonly Entry[],
  valueOf: (entry: Entry) => number | undefined,
  weightOf: (entry: Entry) => number,
): number | undefined {
  if (entries.length === 1) {
    const only = valueOf(entries[0]!);
    return Number.isFinite(only) ? only : undefined;
  }
  const known = entries.filter((entry) => Number.isFinite(valueOf(entry)));
  const total = known.reduce((sum, entry) => sum + weightOf(entry), 0);
  const share = (entry: Entry): number => (total ? weightOf(entry) / total : 1 / known.length);
  return known.length
    ? known.reduce((sum, entry) => sum + valueOf(entry)! * share(entry), 0)
    : undefined;
}
