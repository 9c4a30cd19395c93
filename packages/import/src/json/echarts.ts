import type { Row } from "@ramify/core";
import { allRows, isRecord, parseColor, quote } from "@ramify/core/internal";
import { valueRole } from "../network";
import { unsupported, type Found, type Reading } from "../reading";
import { slicesOf } from "./echarts-slices";
import { isRowList } from "./values";

const TREES = ["treemap", "sunburst", "tree", "pie", "funnel"];
const SLICED = ["pie", "funnel"];
const NETWORKS = ["sankey", "graph", "chord"];

const isTree = ({ type, data }: Row): boolean => TREES.includes(type) && isRowList(data);
const isNetwork = ({ type, links, edges }: Row): boolean =>
  NETWORKS.includes(type) && isRowList(links ?? edges);

/** An ECharts option, of which the series holds a tree or a network. */
export function readECharts(json: unknown, reading: Reading): Found | undefined {
  if (!isRecord(json)) return undefined;
  const option = [json.baseOption, json.option].find(isRecord) ?? json;
  const all = [option.series].flat();
  if (!isRowList(all)) return undefined;
  for (const each of all)
    if (SLICED.includes(each.type)) each.data = slicesOf(each, option, reading);
  const series = all.find((each) => isTree(each) || isNetwork(each));
  if (!series) {
    if (!option.xAxis || typeof all[0]?.type !== "string") return undefined;
    const kind = `an ECharts option of the type ${quote(all[0].type)}`;
    throw unsupported(kind, "Give a treemap, sunburst, tree, pie, sankey or graph series.");
  }
  if (all.length > 1) {
    reading.warn(
      "several-series",
      `The option has ${all.length} series, and only the first ${series.type} was read. Save each in a file of its own.`,
    );
  }

  const nodes: unknown = series.data ?? series.nodes;
  for (const row of allRows(nodes)) {
    const color = row.itemStyle?.color ?? row.itemStyle?.normal?.color;
    if (typeof color === "string" && parseColor(color)) row.color = color;
    // On a node of a treemap, this is a palette for its children.
    else if (Array.isArray(row.color)) delete row.color;
  }
  if (isTree(series)) return { kind: "echarts", data: nodes };
  const links = series.links ?? series.edges;
  const dataFields = { fromName: "source", toName: "target", ...valueRole(links) };
  return { kind: "echarts", data: { nodes: nodes ?? [], links }, settings: { dataFields } };
}
