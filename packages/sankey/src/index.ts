export { SankeyLink } from "./elements/sankey-link";
export { SankeyNode } from "./elements/sankey-node";
export type { SankeyViewState } from "./sankey-view";
export type { LabelSide, NameSide } from "./options";
export { SankeyDiagram } from "./sankey-diagram";
export { drawSankey, type SankeyOptions } from "./draw-sankey";
export { journeys, type JourneyOptions } from "./journeys/journeys";
