export { ChordDiagram, type ChordViewState } from "./chord-diagram";
export { ChordLink } from "./chord-link";
export { ChordNode } from "./chord-node";
