import type { Row } from "@ramify/core";
import { isRecord, textOf } from "@ramify/core/internal";
import { unsupported, type Reading } from "../reading";
import { isRowList } from "./values";

/** The rows of a pie or a funnel, from its own `data` or from the option's `dataset`. */
export function slicesOf(series: Row, option: Row, reading: Reading): Row[] | undefined {
  const { data, datasetIndex = 0, datasetId } = series;
  if (Array.isArray(data))
    return data.map((entry, i) => {
      if (isRecord(entry)) return entry;
      const isPair = Array.isArray(entry) && entry.length > 1;
      return isPair ? { name: entry[0], value: entry[1] } : { name: `${i + 1}`, value: entry };
    });

  const datasets = [option.dataset].flat().filter(isRecord);
  const dataset =
    datasets.find(({ id }) => id != null && id === datasetId) ?? datasets[datasetIndex];
  if (dataset?.transform)
    throw unsupported("an ECharts option with a dataset transform", "Give the series its data.");
  const table = dataset && tableOf(dataset, series.seriesLayoutBy === "row");
  if (!table) return undefined;

  const { names, records } = table;
  reading.countCells(records.length * 4);
  const find = (dimension: unknown): number | undefined => {
    const [first] = [dimension].flat();
    if (typeof first === "number") return first;
    return names.includes(first) ? names.indexOf(first) : undefined;
  };
  const columns = [...(records[0] ?? []).keys()];
  const isFigure = (i: number): boolean => records.some((cells) => isNumber(cells[i]));
  const name = find(series.encode?.itemName) ?? columns.find((i) => !isFigure(i)) ?? 0;
  const value = find(series.encode?.value) ?? columns.find((i) => i !== name && isFigure(i)) ?? 0;
  return records.map((cells) => ({ name: textOf(cells[name]), value: cells[value] }));
}

const isNumber = (cell: unknown): boolean => !!textOf(cell) && Number.isFinite(Number(cell));

/** A source is a list of records with or without a header, a list of objects, or an object of columns. */
function tableOf(
  { source, dimensions, sourceHeader }: Row,
  isByRow: boolean,
): { names: unknown[]; records: unknown[][] } | undefined {
  const declared = Array.isArray(dimensions)
    ? dimensions.map((each) => each?.name ?? each)
    : undefined;
  if (isRowList(source)) {
    const names = declared ?? Object.keys(source[0] ?? {});
    return { names, records: source.map((row) => names.map((name) => row[name])) };
  }
  const lists: unknown = isRecord(source) ? Object.values(source) : source;
  if (!Array.isArray(lists) || !lists.length || !lists.every(Array.isArray)) return undefined;
  if (isRecord(source)) return { names: Object.keys(source), records: transposed(lists) };

  const records = isByRow ? transposed(lists) : lists;
  const [first = []] = records;
  const hasHeader = sourceHeader ?? first.every((cell) => cell == null || typeof cell === "string");
  return { names: declared ?? (hasHeader ? first : []), records: records.slice(+!!hasHeader) };
}

/** Each list is a dimension, and a pie uses two of the first few. */
function transposed(lists: readonly unknown[][]): unknown[][] {
  return lists[0]!.map((_, i) => lists.slice(0, 100).map((list) => list[i]));
}
