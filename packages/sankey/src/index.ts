export { SankeyLink } from "./elements/sankey-link";
export { SankeyNode } from "./elements/sankey-node";
export type { SankeyViewState } from "./sankey-view";
export { SankeyDiagram } from "./sankey-diagram";
export { drawSankey, type SankeyOptions } from "./draw-sankey";
export { journeys, type JourneyOptions } from "./journeys/journeys";
