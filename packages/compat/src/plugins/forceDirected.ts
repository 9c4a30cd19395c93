import "../install";
import * as force from "@ramify/force-directed";
import { itemClass } from "../items/item-class";
import { offered } from "../new-objects";
import type * as Types from "../types";

export type ForceDirectedTree = Types.ForceDirectedTree;
export const ForceDirectedTree: Types.Class<ForceDirectedTree> = offered(force.ForceDirectedTree);
export type ForceDirectedSeries = Types.ForceDirectedSeries;
export const ForceDirectedSeries: Types.Class<ForceDirectedSeries> = offered(
  force.ForceDirectedSeries,
);
export type ForceDirectedNode = Types.ForceDirectedNode;
export const ForceDirectedNode: Types.Class<ForceDirectedNode> = offered(force.ForceDirectedNode);
export type ForceDirectedLink = Types.ForceDirectedLink;
export const ForceDirectedLink: Types.Class<ForceDirectedLink> = offered(force.ForceDirectedLink);
export type ForceDirectedSeriesDataItem = Types.DataItem;
export const ForceDirectedSeriesDataItem: Types.Class<ForceDirectedSeriesDataItem> = itemClass(
  force.ForceDirectedSeries,
);
