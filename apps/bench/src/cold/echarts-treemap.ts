import { TreemapChart } from "echarts/charts";
import { echartsOption } from "../echarts-option.ts";
import { drawWith } from "./echarts.ts";
import type { Program } from "./program.ts";

export const draw: Program = (element, { tree, leaves }) =>
  drawWith(TreemapChart, element, echartsOption({ kind: "treemap", size: leaves.length }, tree));
