import { didYouMean, nameList, quote } from "../../base/faults/wording";
import type { DataItem } from "../../model/rows/data-item";
import { Diagnostics } from "../../model/rows/diagnostics";
import { Fields } from "../../model/rows/fields";
import type { Row } from "../../model/rows/row";
import { numberColumn, type NumberHints } from "../../model/rows/number-column";

/** What heat rules range over. */
export interface Heated {
  /** Each after its parent. */
  items: readonly (DataItem & { children?: readonly (DataItem & { size: number })[] })[];
  hints: NumberHints;
  /** Numbers that a field reaches in other periods, and that its scale has to cover too. */
  rangeOf?(heated: Heated, field: string): readonly number[];
  /** What a rule with no `dataField` maps. Default: the item's value. */
  sizeOf?(item: DataItem): number | undefined;
  /** What toggles leave of that. It is mapped in its place, by the same scale. */
  sizeShown?(item: DataItem): number;
}

export const CHANGE_FIELDS = new Set(["previous", "change", "changePercent"]);

type Warn = (code: string, message: string) => void;

/** A field's number for each item that has one. A parent without the field takes the mean of its children, weighted by value. */
export function measuresOf(heated: Heated, dataField: string, warn: Warn): Map<DataItem, number> {
  const { items, sizeOf = (item) => item.value } = heated;
  if (items[0]?.comparison && CHANGE_FIELDS.has(dataField)) {
    const all = items.map((item) => [item, item[dataField as "change"]] as const);
    return new Map(all.filter((entry): entry is [DataItem, number] => entry[1] !== undefined));
  }
  const aggregated = aggregatesOf(items, dataField);
  if (aggregated.size) return aggregated;

  const own = dataField === "value" ? undefined : numbersIn(heated, dataField, warn);
  const measures = new Map<DataItem, number>();
  for (let i = items.length; i--;) {
    const item = items[i]!;
    const { children } = item;
    let measure = own?.[i];
    if (children?.length)
      measure ??= mean(
        children.map((child) => measures.get(child)),
        children.map((child) => child.size),
      );
    else if (dataField === "value") measure = sizeOf(item);
    if (measure !== undefined) measures.set(item, measure);
  }
  if (own && !measures.size)
    warn("bad-field", `A heat rule's dataField is ${quote(dataField)}, which holds no numbers.`);
  return measures;
}

/** For each item, the mean of a field over its own rows, weighted by value. There are none if no row has the field. */
function numbersIn(
  { items, hints }: Heated,
  dataField: string,
  warn: Warn,
): (number | undefined)[] | undefined {
  const rows: Row[] = [];
  const weights: number[] = [];
  const ends = items.map(({ sources }) => {
    for (let i = 0; i < sources.length; i++) {
      rows.push(sources[i]![0]);
      weights.push(Math.abs(sources[i]![1]));
    }
    return rows.length;
  });
  const fields = new Fields({}, rows, new Diagnostics());
  const cellOf = fields.reader(dataField);
  if (rows.length && !cellOf) {
    const found = `${didYouMean(dataField, fields.keys)} The rows have: ${nameList(fields.keys)}.`;
    warn(
      "unknown-field",
      `A heat rule's dataField is ${quote(dataField)}, but no row has that field.${found}`,
    );
  }
  if (!cellOf) return undefined;

  const cells = rows.map((row) => cellOf(row));
  const numbers = cells.map(numberColumn(cells, hints).read);
  return ends.map((end, i) => {
    const start = i ? ends[i - 1]! : 0;
    if (end !== start + 1) return mean(numbers.slice(start, end), weights.slice(start, end));
    return Number.isFinite(numbers[start]) ? numbers[start] : undefined;
  });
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

/** The weighted mean of those values that are numbers. */
function mean(
  values: readonly (number | undefined)[],
  weights: readonly number[],
): number | undefined {
  let [count, total] = [0, 0];
  values.forEach((value, i) => {
    if (!Number.isFinite(value)) return;
    count++;
    total += weights[i]!;
  });
  if (!count) return undefined;
  const add = (sum: number, value: number | undefined, i: number): number =>
    Number.isFinite(value) ? sum + value! * (total ? weights[i]! / total : 1 / count) : sum;
  return values.reduce(add, 0);
}
