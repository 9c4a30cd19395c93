import type { Point, Size, TreeItem } from "@ramify/core";
import type { ZoomTransform } from "@ramify/core/internal";
import type { GraphModel } from "../model/graph-model";
import type { ForceDirectedLinkItem } from "../model/link-item";
import type { PlacedLink } from "./placed-link";
import type { PlacedNode } from "./placed-node";

/** The nodes and lines that show, with their sizes. Their places change as the forces move them. */
export interface PlacedGraph {
  readonly model: GraphModel;
  readonly size: Size;
  /** Each after its parent. */
  readonly nodes: ReadonlyMap<TreeItem, PlacedNode>;
  /** Those of the top level. */
  readonly tops: readonly TreeItem[];
  readonly links: ReadonlyMap<ForceDirectedLinkItem, PlacedLink>;
}

/** How a graph is seen: where its share of the plot starts, and through what zoom. */
export interface Viewport {
  origin: Point;
  plot: Size;
  zoom: ZoomTransform;
}

/** Where a graph's nodes are just now. */
export interface Pose {
  readonly viewport: Viewport;
  /** Grows whenever a node may have moved. */
  readonly steps: number;
  /** How far the graph is scaled down to fit. */
  readonly scale: number;
  readonly isMoving: boolean;
  /** Where a node is in the unzoomed plot, if it has a place. */
  positionOf(node: PlacedNode): Point | undefined;
}
