/** The `type` of every chart. */
export const CHART_TYPES = [
  "TreeMap",
  "Sunburst",
  "Partition",
  "Pack",
  "VoronoiTreemap",
  "Tree",
  "FlameGraph",
  "SankeyDiagram",
  "ChordDiagram",
  "ForceDirectedTree",
];

/** One table that every chart can draw. */
export const menu = {
  dataFields: { levels: ["kind", "dish"] },
  data: [
    { kind: "Soup", dish: "Leek", value: 50 },
    { kind: "Soup", dish: "Miso", value: 30 },
    { kind: "Cake", dish: "Plum", value: 25 },
    { kind: "Cake", dish: "Date", value: 20 },
    { kind: "Tea", dish: "Green", value: 18 },
    { kind: "Tea", dish: "Black", value: 12 },
  ],
};

/** A chart's nodes, at any depth. It names nothing outside itself, so that it can be sent to a page. */
export function nodesOf(chart) {
  const nodes = [...(chart.nodeItems ?? chart.series?.getIndex?.(0)?.dataItems ?? chart.dataItems)];
  for (const node of nodes) nodes.push(...(node.children ?? []));
  return nodes;
}
