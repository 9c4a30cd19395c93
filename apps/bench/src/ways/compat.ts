import { ChordDiagram, SankeyDiagram, TreeMap } from "@ramify/compat/charts";
import { createFromConfig } from "@ramify/compat/core";
import { ForceDirectedTree } from "@ramify/compat/plugins/forceDirected";
import { Sunburst } from "@ramify/compat/plugins/sunburst";
import { configOf, type Way } from "../way.ts";

const TYPES = { ChordDiagram, ForceDirectedTree, SankeyDiagram, Sunburst, TreeMap };

export const draw: Way = (element, job) => {
  const { type, ...config } = configOf(job);
  return createFromConfig(config, element, TYPES[type as "TreeMap"]).whenReady();
};
