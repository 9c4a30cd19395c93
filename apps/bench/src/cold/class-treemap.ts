import { create, TreeMap } from "@ramify/charts";
import type { Program } from "./program.ts";

export const draw: Program = (element, { leaves }) => {
  const chart = create(element, TreeMap);
  chart.dataFields = { levels: ["group", "team", "name"], value: "value" };
  chart.maxLevels = 3;
  return chart.set("data", leaves).whenReady();
};
