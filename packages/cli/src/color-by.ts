import { numberColumn } from "@ramify/core";
import { cellOf, isEmpty, parseColor } from "@ramify/core/internal";
import type { Columns } from "./columns";
import type { Config } from "./config";

const RAMP = { min: "#dcebf2", max: "#17456e" };
const DIVERGING = { min: "#b04a42", mid: "#f3f0e9", max: "#17456e" };
/** For the nodes that the column says nothing about. */
const NEUTRAL = "#c9ced6";

/** A column, and how its cells give colours. */
export interface ColorColumn {
  key: string;
  kind: "numbers" | "colors" | "categories";
}

/** Columns whose numbers are only names. */
const CODES = /^(group|cluster|community|category|class|type)$/i;

export function colorColumn(columns: Columns, name: string): ColorColumn {
  const key = columns.require("color", name);
  const cells = columns.rows.map((row) => cellOf(row, key)).filter((cell) => !isEmpty(cell));
  const { read } = numberColumn(cells);
  const numbers = cells.filter((cell) => !Number.isNaN(read(cell)));
  if (!CODES.test(key) && numbers.length > cells.length * 0.9) return { key, kind: "numbers" };
  const areColors = cells.every((cell) => typeof cell === "string" && parseColor(cell));
  return { key, kind: areColors ? "colors" : "categories" };
}

/** The settings that colour the nodes or the links by a column. A legend then explains the colours. */
export function colorBy(
  columns: Columns,
  { key, kind }: ColorColumn,
  ofLinks: boolean,
  legend?: Config,
): Config {
  if (kind === "colors")
    return {
      ...(ofLinks ? { links: { propertyFields: { fill: key } } } : { dataFields: { color: key } }),
      legend,
    };

  if (kind === "numbers") {
    const colors = { list: [NEUTRAL], reuse: true };
    const reach = columns.rows.reduce((most, row) => Math.max(most, Math.abs(row[key] ?? 0)), 0);
    const crossesZero = [-1, 1].every((sign) => columns.rows.some((row) => row[key] * sign > 0));
    const scale = crossesZero ? { ...DIVERGING, minValue: -reach, maxValue: reach } : RAMP;
    const heatRules = [{ dataField: key, ...scale }];
    return { colors, heatRules, legend: legend && { ...legend, type: "HeatLegend" } };
  }

  // To a chart, "name" means each node's name, whatever column that comes from.
  return { colorBy: key === "name" ? columns.add("category", (row) => row.name) : key, legend };
}
