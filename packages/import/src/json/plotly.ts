import type { Row } from "@ramify/core";
import { isRecord, parseColor, quote, textOf } from "@ramify/core/internal";
import { flow, valueRole } from "../network";
import { damaged, unsupported, type Found, type Reading } from "../reading";
import { addUp } from "./add-up";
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
  (Array.isArray(labels) || !!labels?.bdata) && (TREES.includes(type) ? !!parents : type === "pie");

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
  // The labels may stop short of the nodes, and the rest are then known by their numbers.
  const ends = links.flatMap(({ from, to }) => [from, to]).filter(Number.isInteger);
  const count = nodes.length && ends.reduce((most, end) => Math.max(most, end + 1), 0);
  reading.checkCells(count * 4);
  while (nodes.length < count) nodes.push({ name: `${nodes.length}` });
  return flow("plotly", links, nodes.length ? nodes : undefined);
}

function readTree(trace: Row, reading: Reading): Found {
  const { ids, labels, parents, values, marker } = trace;
  const columns = { id: parents && (ids ?? labels), name: labels, parent: parents, value: values };
  const rows = zip({ ...columns, color: colorsOf(marker?.colors) }, reading);
  const roles = { name: "name", ...valueRole(rows) };
  if (!parents)
    return {
      kind: "plotly",
      data: slices(rows),
      settings: { dataFields: { name: "name", value: "value" } },
    };
  if (trace.branchvalues !== "total" && addUp(rows))
    reading.notes.push(
      "Parents' values were added to their children's, as Plotly does unless branchvalues is \"total\".",
    );
  const dataFields = { ...roles, id: "id", parent: "parent" };
  return { kind: "plotly", data: rows, settings: { dataFields, parentValues: "total" } };
}

/** A pie has one slice for each label, which adds up its values or, without any, counts its rows. */
function slices(rows: readonly Row[]): Row[] {
  const isCounted = !valueRole(rows).value;
  const byName = new Map<string, Row>();
  return rows.flatMap((row) => {
    const [name, value] = [textOf(row.name), isCounted ? 1 : row.value];
    const slice = byName.get(name);
    // What is no number keeps its row, for the chart to warn of.
    if (value == null || !Number.isFinite(+value)) return { ...row, name };
    if (!slice) return byName.set(name, { ...row, name, value: +value }).get(name)!;
    slice.value += +value;
    return [];
  });
}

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
