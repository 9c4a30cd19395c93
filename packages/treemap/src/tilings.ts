import type { TreeItem } from "@ramify/core";
import {
  treemapBinary,
  treemapDice,
  treemapSlice,
  treemapSliceDice,
  treemapSquarify,
} from "d3-hierarchy";

/** A rectangle by its edges. */
export interface Edges {
  x0: number;
  y0: number;
  x1: number;
  y1: number;
}

/** A share of a parent, which a tiling gives its edges. */
export interface Cell extends Edges {
  value: number;
  /** None for the part of a parent that no child accounts for. */
  data?: TreeItem;
}

/** A parent to split. `depth` is the level of its children. */
export interface TilingParent {
  value: number;
  depth: number;
  children: Cell[];
}

/** Splits a rectangle among a parent's children. Every tiling of d3-hierarchy is one. */
export type Tiling = (parent: TilingParent, x0: number, y0: number, x1: number, y1: number) => void;

// d3's tilings are typed for its own nodes, but read no more than a `TilingParent` has.
const asTiling = (tile: unknown): Tiling => tile as Tiling;

export const TILINGS = {
  squarify: asTiling(treemapSquarify.ratio(1)),
  binaryTree: asTiling(treemapBinary),
  dice: asTiling(treemapDice),
  slice: asTiling(treemapSlice),
  sliceDice: asTiling(treemapSliceDice),
  slideDice: asTiling(treemapSliceDice),
};

export type TilingName = keyof typeof TILINGS;
