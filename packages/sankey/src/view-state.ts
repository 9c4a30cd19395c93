import type { ChartViewState } from "@ramify/core";
import { kinds, listIn } from "@ramify/core/internal";

/** What the user has done to a Sankey diagram, as plain JSON to keep in a URL. */
export interface SankeyViewState extends ChartViewState {
  /** The `id` of each node or link that is toggled off. */
  hidden: string[];
  /** For each dragged node, its `id` and where its middle is along its column, from 0 to 1. */
  positions: [id: string, position: number][];
}

/** The dragged positions of a saved view, less those that cannot be read. */
export function positionsIn(saved: unknown): Map<string, number> {
  const positions = new Map<string, number>();
  for (const [id, given] of listIn(saved).map(listIn)) {
    const position = kinds.fraction.parse(given);
    if (typeof id === "string" && position !== undefined) positions.set(id, position);
  }
  return positions;
}
