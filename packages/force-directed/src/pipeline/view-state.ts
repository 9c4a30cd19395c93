import type { ChartViewState } from "@ramify/core";

/** A node's `id`, and its place across and down, from 0 to 1. */
export type SavedPlace = [id: string, x: number, y: number];

/** What the user has done to one graph. */
export interface SavedGraph {
  /** The `id` of each node that is toggled off. */
  hidden: string[];
  /** The `id` of each node that was collapsed after the start. */
  collapsed: string[];
  /** The `id` of each node that was expanded after the start. */
  expanded: string[];
  /** For each fixed node that was dragged, its `id` and its place across and down, from 0 to 1. */
  dropped: SavedPlace[];
  /** With `savesLayout`, the same for every node that shows, and how far the bubbles are scaled down. */
  positions?: SavedPlace[];
  scale?: number;
}

/** What the user has done to a force-directed chart, as plain JSON to keep in a URL. */
export interface ForceDirectedViewState extends SavedGraph, ChartViewState {
  /** With `savesLayout`, the magnification, and the shift across and down in plots. */
  zoom?: [level: number, x: number, y: number];
  /** The same for each series after the first, if there are several. */
  moreSeries?: Partial<SavedGraph>[];
}
