export { SankeyLink } from "./elements/sankey-link";
export { SankeyNode } from "./elements/sankey-node";
export type { SankeyViewState } from "./view-state";
export { SankeyDiagram, type ISankeyDiagramDataFields } from "./sankey-diagram";
