import type { Point } from "@ramify/core";
import { USUAL_CURVATURE, type Curvature } from "../shapes/ribbon";
import { assignColumns, type NodeAlign } from "./assign-columns";
import { buildGraph } from "./build-graph";
import { nestBends } from "./bundles";
import type { Graph, GraphInput } from "./graph";
import { followDrags, type Drags } from "./make-way";
import { type NodeOrder, orderColumns } from "./order";
import { placeBlocks } from "./place";
import { planLoops } from "./plan-loops";
import { type Route, routeLinks } from "./route";
import { fitScale, type Plot } from "./scale";
import { stackLinks } from "./stack-links";

export interface Bar {
  column: number;
  x0: number;
  x1: number;
  y0: number;
  y1: number;
}

export interface SankeyLayout {
  /** By node index. */
  bars: Bar[];
  /** By link index. A hidden link has none. */
  routes: (Route | undefined)[];
}

export interface FitOptions extends Plot, Drags {
  /** How the ribbons bend. */
  curvature?: Curvature;
  /** Stacks links in input order, even where they then cross. */
  keepLinkOrder: boolean;
  /** Packs each column, with this share of its spare room before it. */
  lean?: number;
  /** How far a node is shifted from there, with the ends of its links. */
  shift?: (node: number) => Point;
}

/** The half of the layout that holds at any size: columns, their order, and the way of loops. */
export function arrange(input: GraphInput, align: NodeAlign, order: NodeOrder): Graph {
  const graph = buildGraph(input, assignColumns(input, align));
  orderColumns(graph, order);
  planLoops(graph);
  return graph;
}

/** Fits an arranged graph to a plot. One graph can be fitted any number of times. */
export function fit(graph: Graph, options: FitOptions): SankeyLayout {
  const scale = fitScale(graph, options);
  placeBlocks(graph, scale, options.nodePadding, options.keepLinkOrder, options.lean);

  if (followDrags(graph, scale, options)) stackLinks(graph, options.keepLinkOrder);
  for (const node of options.shift ? graph.nodes : []) {
    const { x, y } = options.shift!(node.index);
    Object.assign(node, { x0: node.x0 + x, x1: node.x1 + x, y0: node.y0 + y, y1: node.y1 + y });
  }

  const routes = routeLinks(graph, scale, options);
  nestBends(graph, routes, options.curvature ?? USUAL_CURVATURE);
  return {
    bars: graph.nodes.map(({ column, x0, x1, y0, y1 }) => ({ column, x0, x1, y0, y1 })),
    routes,
  };
}
