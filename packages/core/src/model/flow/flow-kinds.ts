import type { DataItem } from "../rows/data-item";
import type { FlowLink, FlowNode } from "./flow-items";

// Code that serves every chart asks these: with `instanceof`, a program of trees would carry both classes.
// They go by hidden fields, since the compatibility package lends a link's public names to nodes.

export const isFlowNode = (item: DataItem): item is FlowNode => "addsSides" in item;

export const isFlowLink = (item: DataItem): item is FlowLink => "repeat" in item;
