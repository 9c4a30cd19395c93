import type * as Library from "@ramify/charts";
import type { Contender } from "./contender.ts";

declare const Ramify: typeof Library;

const CONFIGS = {
  treemap: { type: "TreeMap", maxLevels: 3 },
  sunburst: { type: "Sunburst" },
  sankey: { type: "SankeyDiagram" },
  force: { type: "ForceDirectedTree", series: [{ settleFirst: true }] },
};

export const ramify: Contender = async (element, kind, data) => {
  const chart = Ramify.createFromConfig<Library.TreeMap>({ ...CONFIGS[kind], data }, element);
  await chart.whenReady();
  return {
    update: (next) => chart.set("data", next).whenReady(),
    drill() {
      chart.drillTo(["Group 0"]);
      return chart.whenReady();
    },
  };
};
