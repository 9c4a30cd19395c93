/** The kinds of chart, by their `type`. */
export const CHARTS = {
  TreeMap: { title: "Treemap", command: "treemap" },
  Sunburst: { title: "Sunburst", command: "sunburst" },
  Partition: { title: "Partition", command: "partition" },
  FlameGraph: { title: "Flame", command: "flame" },
  Pack: { title: "Pack", command: "pack" },
  VoronoiTreemap: { title: "Voronoi", command: "voronoi" },
  Tree: { title: "Tree", command: "tree" },
  SankeyDiagram: { title: "Sankey", command: "sankey" },
  ChordDiagram: { title: "Chord", command: "chord" },
  ForceDirectedTree: { title: "Force-directed", command: "force" },
};

export type ChartType = keyof typeof CHARTS;

export const TYPES = Object.keys(CHARTS) as ChartType[];

export const isChartType = (type: unknown): type is ChartType => TYPES.includes(type as ChartType);

export const isFlow = (type: string): boolean =>
  type === "SankeyDiagram" || type === "ChordDiagram";

/** The chart that takes data of any shape. */
export const NETWORK = "ForceDirectedTree";
