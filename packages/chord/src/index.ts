export { ChordDiagram, type ChordViewState } from "./chord-diagram";
export { drawChord, type ChordOptions } from "./draw-chord";
export { ChordLink } from "./chord-link";
export { ChordNode } from "./chord-node";
