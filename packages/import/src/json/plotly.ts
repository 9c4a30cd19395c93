import type { Row } from "@ramify/core";
import { isRecord, parseColor, quote, textOf } from "@ramify/core/internal";
import { flow, valueRole } from "../network";
import { damaged, unsupported, type Found, type Reading } from "../reading";
import { isRowList } from "./values";

const TREES = ["sunburst", "treemap", "icicle"];
const TYPED_ARRAYS = new Map<unknown, new (buffer: ArrayBuffer) => Iterable<number>>([
  ["i1", Int8Array],
  ["u1", Uint8Array],
  ["u1c", Uint8ClampedArray],
  ["i2", Int16Array],
  ["u2", Uint16Array],
  ["i4", Int32Array],
  ["u4", Uint32Array],
  ["f4", Float32Array],
  ["f8", Float64Array],
]);

const isSankey = ({ type, link }: Row): boolean => type === "sankey" && isRecord(link);
const isTree = ({ type, labels, parents }: Row): boolean =>
  Array.isArray(labels) && (TREES.includes(type) ? !!parents : type === "pie");

/** A Plotly figure, its list of traces, or one trace: a Sankey, a sunburst, a treemap, an icicle or a pie. */
export function readPlotly(json: unknown, reading: Reading): Found | undefined {
  const traces = isRecord(json) ? (json.data ?? [json]) : json;
  if (!isRowList(traces)) return undefined;
  const known = traces.filter((trace) => isSankey(trace) || isTree(trace));
  const [trace] = known;
  if (!trace) {
    const isPlot = ({ x, y, z }: Row): boolean =>
      [x, y, z].some((axis) => Array.isArray(axis) || axis?.bdata);
    if (!isRecord(json) || !isRecord(json.layout) || !traces.some(isPlot)) return undefined;
    const kind = `a Plotly figure of the type ${quote(traces[0]!.type ?? "scatter")}`;
    throw unsupported(kind, "Give a sankey, sunburst, treemap, icicle or pie figure.");
  }
  if (traces.length > 1) {
    reading.warn(
      "several-series",
      `The figure has ${traces.length} traces, and only the first ${trace.type} was read. Save each in a file of its own.`,
    );
  }
  return isSankey(trace) ? readSankey(trace, reading) : readTree(trace, reading);
}

function readSankey({ node, link }: Row, reading: Reading): Found {
  const links = zip(
    { from: link.source, to: link.target, value: link.value, label: link.label },
    reading,
  );
  const nodes = zip({ name: node?.label, color: colorsOf(node?.color) }, reading);
  return flow("plotly", links, nodes.length ? nodes : undefined);
}

function readTree(trace: Row, reading: Reading): Found {
  const { ids, labels, parents, values, marker } = trace;
  const columns = { id: parents && (ids ?? labels), name: labels, parent: parents, value: values };
  const rows = zip({ ...columns, color: colorsOf(marker?.colors) }, reading);
  const roles = { name: "name", ...valueRole(rows) };
  if (!parents) return { kind: "plotly", data: rows, settings: { dataFields: roles } };
  if (trace.branchvalues !== "total" && addUp(rows))
    reading.notes.push(
      "Parents' values were added to their children's, as Plotly does unless branchvalues is \"total\".",
    );
  const dataFields = { ...roles, id: "id", parent: "parent" };
  return { kind: "plotly", data: rows, settings: { dataFields, parentValues: "total" } };
}

/** Turns each parent's own value into its total. Says whether any parent had one. */
function addUp(rows: Row[]): boolean {
  if (!rows.some(({ value }) => value != null)) return false;
  const byId = new Map(rows.toReversed().map((row) => [textOf(row.id), row]));
  const parentOf = ({ parent }: Row): Row | undefined =>
    textOf(parent) ? byId.get(textOf(parent)) : undefined;
  const waiting = new Map<Row | undefined, number>();
  for (const row of rows) waiting.set(parentOf(row), (waiting.get(parentOf(row)) ?? 0) + 1);
  const hadValues = rows.some((row) => waiting.has(row) && amountOf(row));

  const complete = rows.filter((row) => !waiting.has(row));
  for (const row of complete) {
    const parent = parentOf(row);
    if (!parent) continue;
    parent.value = amountOf(parent) + amountOf(row);
    waiting.set(parent, waiting.get(parent)! - 1);
    if (!waiting.get(parent)) complete.push(parent);
  }
  return hadValues;
}

/** Plotly draws nothing for a negative value. */
const amountOf = ({ value }: Row): number => Math.max(0, Number(textOf(value)) || 0);

/** A list of colours, rather than of numbers for a colour scale. */
function colorsOf(colors: unknown): unknown {
  const isList =
    Array.isArray(colors) &&
    colors.every((color) => typeof color === "string" && parseColor(color));
  return isList ? colors : undefined;
}

/** Rows from columns. Those that only label or colour may be short. */
function zip(columns: Record<string, unknown>, reading: Reading): Row[] {
  const rows: Row[] = [];
  const lengths = new Set<number>();
  for (const [key, column] of Object.entries(columns)) {
    const cells = arrayOf(column, reading);
    const isDecoration = key === "color" || key === "label";
    if (cells.length && !isDecoration) lengths.add(cells.length);
    reading.countCells(cells.length);
    (isDecoration ? cells.slice(0, rows.length) : cells).forEach(
      (cell, i) => ((rows[i] ??= {})[key] = cell),
    );
  }
  if (lengths.size > 1) {
    reading.warn(
      "uneven-columns",
      `The figure's lists differ in length (${[...lengths].join(", ")}), so some rows have gaps. Make them equally long.`,
    );
  }
  return rows;
}

/** Since version 6, plotly.py writes an array of numbers as its bytes, in base 64. */
function arrayOf(column: unknown, reading: Reading): unknown[] {
  if (!isRecord(column)) return Array.isArray(column) ? column : [];
  try {
    const TypedArray = TYPED_ARRAYS.get(column.dtype);
    if (!TypedArray) throw new Error(`no array has the type ${quote(column.dtype)}`);
    const bytes = atob(column.bdata);
    reading.checkCells(bytes.length / Number(column.dtype[1]));
    const { buffer } = new Uint8Array(bytes.length).map((_, i) => bytes.charCodeAt(i));
    return Array.from(new TypedArray(buffer), (number) => (Number.isNaN(number) ? null : number));
  } catch (error) {
    throw damaged("Plotly figure", error);
  }
}
