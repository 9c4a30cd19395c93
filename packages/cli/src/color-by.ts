import { ColorSet, numberColumn } from "@ramify/core";
import { cellOf, idKey, isEmpty, nameKey, parseColor, textOf } from "@ramify/core/internal";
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
  filter: Config = {},
): Config {
  const paint = (field: string): Config =>
    ofLinks ? { links: { propertyFields: { fill: field } } } : { dataFields: { color: field } };
  if (kind === "colors") return { ...paint(key), legend };

  const colors = { list: [NEUTRAL], reuse: true };
  if (kind === "numbers") {
    const reach = columns.rows.reduce((most, row) => Math.max(most, Math.abs(row[key] ?? 0)), 0);
    const crossesZero = [-1, 1].every((sign) => columns.rows.some((row) => row[key] * sign > 0));
    const scale = crossesZero ? { ...DIVERGING, minValue: -reach, maxValue: reach } : RAMP;
    const heatRules = [{ dataField: key, ...scale }];
    return { colors, heatRules, legend: legend && { ...legend, type: "HeatLegend" } };
  }

  // A blank cell may yet be filled from the row above.
  const wanted = Object.entries(filter).map(
    ([name, cells]) =>
      [columns.find(name) ?? name, new Set([cells, ""].flat().map(idKey))] as const,
  );
  const mayPass = (row: Config): boolean =>
    wanted.every(([key, cells]) => cells.has(idKey(cellOf(row, key))));
  const palette = new ColorSet();
  const fills = new Map<string, string>();
  const field = columns.add("fill", (row) => {
    const name = nameKey(textOf(cellOf(row, key)).trim());
    if (name && !fills.has(name) && mayPass(row)) fills.set(name, palette.getIndex(fills.size).hex);
    return fills.get(name);
  });
  const colorKey = {
    type: "Legend",
    position: legend?.position ?? "bottom",
    data: [...fills].map(([name, fill]) => ({ name, fill })),
    itemContainers: { clickable: false, focusable: false },
  };
  return { colors, ...paint(field), chartContainer: legend && { children: [colorKey] } };
}
