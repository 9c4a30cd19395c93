import type * as Library from "@ramify/charts";
import { HEAT, type Contender } from "./contender.ts";

declare const Ramify: typeof Library;

const CONFIGS = {
  treemap: { type: "TreeMap", maxLevels: 3 },
  sunburst: { type: "Sunburst" },
  sankey: { type: "SankeyDiagram" },
  chord: { type: "ChordDiagram" },
  voronoi: { type: "VoronoiTreemap" },
  force: { type: "ForceDirectedTree", series: [{ settleFirst: true }] },
};

const VARIANTS = {
  heat: () => ({ heatRules: [{ dataField: "change", ...HEAT, midValue: 0 }] }),
  editorial: () => ({ themes: [Ramify.themes.editorial] }),
  animated: () => ({ themes: [Ramify.themes.animated] }),
};

export const ramify: Contender = async (element, { kind, variant }, data) => {
  const config = { ...CONFIGS[kind], ...(variant && VARIANTS[variant]()), data };
  const chart = Ramify.createFromConfig<Library.TreeMap>(config, element);
  await chart.whenReady();
  return {
    update: (next) => chart.set("data", next).whenReady(),
    areaError: () => (chart as Library.Chart as Library.VoronoiTreemap).areaError,
    search(text) {
      chart.search(text);
      return chart.whenReady();
    },
    select() {
      Ramify.linkCharts([chart]);
      chart.selection = ["Group 0"];
      return chart.whenReady();
    },
    clear() {
      chart.search();
      return chart.set("selection", []).whenReady();
    },
    drill() {
      chart.drillTo(["Group 0"]);
      return chart.whenReady();
    },
  };
};
