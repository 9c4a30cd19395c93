export { SankeyLink } from "./elements/sankey-link";
export { SankeyNode } from "./elements/sankey-node";
export type { SankeyViewState } from "./view-state";
export { SankeyDiagram } from "./sankey-diagram";
export { journeys, type JourneyOptions } from "./journeys/journeys";
