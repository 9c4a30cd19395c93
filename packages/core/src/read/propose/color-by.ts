import { parseColor } from "../../base/color/color";
import { numberColumn } from "../../model/rows/number-column";
import { cellOf, isEmpty, type Row } from "../../model/rows/row";

const RAMP = { min: "#dcebf2", max: "#17456e" };
const DIVERGING = { min: "#b04a42", mid: "#f3f0e9", max: "#17456e" };
/** For the nodes and links that the column says nothing about. */
export const NEUTRAL = "#c9ced6";
/** Columns whose numbers are only names. */
const CODES = /^(group|cluster|community|category|class|type)$/i;

/** A column, and how its cells give colours. */
export interface ColorColumn {
  key: string;
  kind: "numbers" | "colors" | "categories";
  /** If it has numbers of both signs, the largest magnitude. */
  reach?: number;
}

export function colorColumn(rows: readonly Row[], key: string): ColorColumn {
  const cells = rows.map((row) => cellOf(row, key)).filter((cell) => !isEmpty(cell));
  const { read } = numberColumn(cells);
  const values = cells.map((cell) => read(cell) ?? 0).filter((value) => !Number.isNaN(value));
  const isYesOrNo = values.every((value) => value === 0 || value === 1);
  if (!CODES.test(key) && !isYesOrNo && values.length > cells.length * 0.9) {
    const crossesZero = [-1, 1].every((sign) => values.some((value) => value * sign > 0));
    const reach = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    return { key, kind: "numbers", reach: crossesZero ? reach : undefined };
  }
  const areColors = cells.every((cell) => typeof cell === "string" && parseColor(cell));
  return { key, kind: areColors ? "colors" : "categories" };
}

/** The settings that colour the nodes or the links by a column. A legend then explains the colours. */
export function colorBy({ key, kind, reach }: ColorColumn, ofLinks: boolean, legend?: Row): Row {
  if (kind === "categories") return { colorBy: key, legend };
  if (kind === "colors")
    return {
      ...(ofLinks ? { links: { propertyFields: { fill: key } } } : { dataFields: { color: key } }),
      legend,
    };
  const scale = reach ? { ...DIVERGING, minValue: -reach, maxValue: reach } : RAMP;
  return {
    colors: { list: [NEUTRAL], reuse: true },
    heatRules: [{ dataField: key, ...scale }],
    legend: legend && { ...legend, type: "HeatLegend" },
  };
}
