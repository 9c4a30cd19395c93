export { ForceDirectedLink } from "./elements/link";
export { ForceDirectedNode } from "./elements/node";
export { ForceDirectedTree } from "./force-directed-tree";
export type { ForceDirectedLinkItem } from "./model/link-item";
export type { ForceDirectedDataFields } from "./model/read-graph";
export { ForceDirectedSeries, ForceDirectedSeries as ForceDirectedTreeSeries } from "./series";
export type { ForceDirectedEvents } from "./series-settings";
export type { ForceDirectedViewState } from "./view-state";
export { communities } from "./model/communities";
