import { drawTreemap } from "@ramify/charts";
import type { Program } from "./program.ts";

export const draw: Program = (element, { leaves }) =>
  drawTreemap(element, {
    data: leaves,
    dataFields: { levels: ["group", "team", "name"], value: "value" },
    maxLevels: 3,
  }).whenReady();
