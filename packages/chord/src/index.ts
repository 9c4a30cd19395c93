import type { ChordDiagram } from "./chord-diagram";
import type { ChordLink } from "./chord-link";
import type { ChordNode } from "./chord-node";

export { ChordDiagram, type ChordViewState } from "./chord-diagram";
export { ChordLink } from "./chord-link";
export { ChordNode } from "./chord-node";
