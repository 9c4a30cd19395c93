import { SankeyChart } from "echarts/charts";
import { echartsOption } from "../echarts-option.ts";
import { drawWith } from "./echarts.ts";
import type { Program } from "./program.ts";

export const draw: Program = (element, { flow }) =>
  drawWith(SankeyChart, element, echartsOption({ kind: "sankey", size: flow.links.length }, flow));
