import { TreeItem, type Chart, type Component, type DataItem, type Row } from "@ramify/core";
import { ForceDirectedTree, type ForceDirectedSeries } from "@ramify/force-directed";
import { FlowModel, TreeModel, type Contents } from "@ramify/core/internal";

/** What holds data: a chart, or each series of a force-directed one. */
export interface Holder {
  component: Component;
  contents: Contents;
  /** Its tree, if it has one. The nodes of a network are a tree of one level. */
  tree?: TreeModel;
  graph?: ForceDirectedSeries["pipeline"]["model"];
  /** Whether the chart leaves out the nodes that take no room. */
  omitsEmpty: boolean;
  /** The level of the deepest nodes that can be reached. */
  lastLevel: number;
}

/** The rows that stand for a holder's data, and the settings that read them. */
export interface Rewritten {
  /** Every row but the listed nodes, in the order that a chart meets them. */
  rows: Row[];
  /** The list at the top of the data, which is the links if there are `nodes`. */
  top: Row[];
  nodes?: Row[];
  settings: Row;
}

export function holdersOf(chart: Chart): Holder[] {
  const all = chart.pipeline.allContents();
  if (chart instanceof ForceDirectedTree) {
    return [...chart.series].map((component) => {
      const graph = component.pipeline.model;
      const { tree } = graph;
      return { component, contents: graph, graph, tree, omitsEmpty: false, lastLevel: Infinity };
    });
  }
  const contents = all[0]!;
  if (!(contents instanceof TreeModel))
    return [{ component: chart, contents, omitsEmpty: true, lastLevel: Infinity }];
  const { maxDepth } = chart as Chart & { maxDepth: number };
  // A legend lists the first fork however deep it lies, and every node where the colours go by name.
  const listsAll = !!contents.categories && !contents.categories.ofRow;
  const lastLevel = Math.max(Math.ceil(maxDepth) - 1, contents.firstFork[0]?.level ?? 0);
  return [
    {
      component: chart,
      contents,
      tree: contents,
      omitsEmpty: !listsAll && chart.pipeline.type.sizesByValue !== false,
      lastLevel: listsAll ? Infinity : lastLevel,
    },
  ];
}

/** The nodes and links that a reader can come to see. */
export function shownItems({ contents, omitsEmpty, lastLevel }: Holder): DataItem[] {
  if (contents instanceof FlowModel)
    return [
      ...contents.nodes.filter((node) => node.size || node.isAlwaysDrawn),
      ...contents.links.filter((link) => link.size),
    ];
  return contents.everything.filter(
    (item) =>
      !(item instanceof TreeItem) ||
      (item.up && item.level <= lastLevel && (item.size > 0 || !omitsEmpty)),
  );
}
