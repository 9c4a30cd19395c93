import type { DataItem, TreeItem } from "@ramify/core";
import {
  colorOfPaint,
  group,
  numberColors,
  type ChartType,
  type Picture,
  type Run,
} from "@ramify/core/internal";
import { GraphPicture } from "../draw/picture";
import type { PlacedGraph } from "../draw/placed-graph";
import type { GraphStyles } from "../draw/styles";
import { GraphModel } from "../model/graph-model";
import { ForceDirectedLinkItem } from "../model/link-item";
import { readGraph } from "../model/read-graph";
import { GraphView } from "./graph-view";
import type { GraphOptions } from "./options";

/** The types of a graph at each stage. */
export interface GraphKinds {
  options: GraphOptions;
  model: GraphModel;
  view: GraphView;
  layout: PlacedGraph;
  styles: GraphStyles;
  picture: Picture;
}

/** One graph of bubbles and lines. Whoever holds it gives its view a viewport, and keeps it moving. */
export const graphType: ChartType<GraphKinds> = {
  blank: () => new GraphModel(),
  view: (run) => new GraphView(run),
  read(data, reading, { options, view, model: previous }) {
    const model = readGraph(data, {
      ...reading,
      pathSeparator: reading.pathSeparator ?? options.pathSeparator,
      needsNoValues: true,
      directed: options.arrow !== "none",
      clusterBy: options.clusterBy,
      // The groups of each period are compared with the others'.
      mayPause: view.mayPause && !reading.dataFields.period,
      colorsGroups: options.colorGroups,
    });
    numberColors(model.tree, previous.tree, options.colorOrder);
    return { model, items: model.tree.items, timing: model.timing };
  },
  layout: (_model, view, _options, { size }) => view.layOut(size),
  layers,

  themedReading: ({ colorGroups }) => `${colorGroups}`,
  match: (item, model) => model.match(item),
  isEmpty: ({ tree }) => !tree.items.length,
  colorOf(item, run) {
    run.view.finishReading(run.model);
    const node = nodeOf(item, run.model);
    return node && colorOfPaint(run.styles.fills.of(node));
  },
  linksOf(item, { model }) {
    const node = nodeOf(item, model);
    return node ? model.linksOf(node) : [];
  },
  legendItems: ({ model }) =>
    (model.unfinished ? [] : model.tree.firstFork).filter(
      (item) => !model.flags(item, "hiddenInLegend"),
    ),
  drawnItems: () => [],
  navigator: () => undefined,
};

function layers(graph: PlacedGraph, styles: GraphStyles, run: Run<GraphKinds>): Picture {
  const { view, options, keys, screen } = run;
  const { maxElements, outsideLabels, dimmedOpacity, clusterOutlines, clusterNames } = options;
  const picture = new GraphPicture(graph, {
    ...{
      styles,
      keys,
      screen,
      maxElements,
      outsideLabels,
      dimmedOpacity,
      clusterOutlines,
      clusterNames,
    },
    pose: view,
    hasUrls: run.ledger.hasLinks,
    toLocal: (point) => run.toLocal(point),
    redraw: () => run.redraw(),
  });
  return {
    draw: (frame) => view.show(picture, frame) ?? group([]),
    refresh: (item) => picture.refresh(item),
    moved: () => picture.moved(),
    shapeOf: (item) => picture.shapeOf(item),
  };
}

/** The current item for a node of this or an earlier model, or for a line's source. */
function nodeOf(item: DataItem, { tree }: GraphModel): TreeItem | undefined {
  return tree.match(item instanceof ForceDirectedLinkItem ? item.source : (item as TreeItem));
}
