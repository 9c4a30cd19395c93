import type { Theme } from "./theme";

const SHARE = "[bold]{value}[/] · {percentOfTotal}%\n{changeLine}\n{goneLine}";
const NAME_AND_VALUE = "[font-weight:600]{name}[/]\n{value}{changeSuffix}";

/** The best picture that we can make of any data. It sets no colours, and so goes with the other themes. */
export const editorial: Theme = {
  Component: { colorOrder: "value" },
  NumberFormatter: { compact: true, percentFormat: "#,###.#" },
  HeatLegend: { title: true, roundEnds: true },

  HierarchyChart: { breadcrumbs: true, shading: 0.5 },
  // Each further size is a further font for the browser to set up.
  NavigationBar: { fontSize: 12 },
  NodeElement: { tooltipText: `{path}\n${SHARE}` },
  NodeLabel: {
    text: NAME_AND_VALUE,
    minFontSize: 10,
    maxFontSize: 15,
    minCharacters: 15,
    splitWords: true,
    joinLines: true,
  },
  TileLabel: { maxFontSize: 18, textAlign: "start", valign: "top", dx: 2, dy: 2 },
  TreeMap: { maxLevels: "auto", exactAreas: true },
  Sunburst: { sorting: "descending", outsideLabels: true },
  Tree: { maxLevels: "auto", collapsedCounts: true, breadcrumbs: false, shading: 0 },
  FlameGraph: { breadcrumbs: false },
  FlameFrame: {
    tooltipText: "[bold]{name}[/]\n{fileLine}\n{totalLine}\n{selfLine}\n{changeLine}\n{goneLine}",
  },
  TreeLabel: { text: "{name}", maxFontSize: 0, minCharacters: 4 },

  ForceDirectedSeries: { colorGroups: true },
  ForceDirectedLink: { strokeOpacity: 0.6 },

  SankeyDiagram: {
    sortBy: "auto",
    nodeAlign: "justify",
    colorBy: "name",
    columnTitles: true,
    labelSide: "outside",
  },
  SankeyNode: { tooltipText: `{name}\n${SHARE}` },
  SankeyLink: { tooltipText: `{fromName} → {toName}\n${SHARE}` },
  ChordDiagram: { directed: true, groupSmall: { keep: 24 } },
  ChordNode: { tooltipText: `{name}\n${SHARE}` },
  ChordLink: { tooltipText: `{fromName} → {toName}\n${SHARE}` },
  ChordName: { text: NAME_AND_VALUE, fontSize: 11, joinLines: true },
  SankeyName: {
    text: NAME_AND_VALUE,
    fontSize: 11,
    wrap: true,
    joinLines: true,
    minCharacters: 8,
  },
};
