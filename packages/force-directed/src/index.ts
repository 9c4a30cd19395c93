export { communities } from "./model/communities";
export type { ForceDirectedLinkItem } from "./model/link-item";
export type { ForceDirectedDataFields } from "./model/read-graph";
export { ForceDirectedTree } from "./objects/force-directed-tree";
export { ForceDirectedLink } from "./objects/link";
export { ForceDirectedNode } from "./objects/node";
export {
  ForceDirectedSeries,
  ForceDirectedSeries as ForceDirectedTreeSeries,
} from "./objects/series";
export type { ForceDirectedEvents } from "./objects/series-settings";
export type { ForceDirectedViewState } from "./pipeline/view-state";
export { drawForce, type ForceChartView, type ForceOptions } from "./plain/draw-force";
