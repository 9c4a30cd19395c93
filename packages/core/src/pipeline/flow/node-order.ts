import type { FlowNode } from "../../model/flow/flow-items";
import * as kinds from "../../base/kinds";
import { byName } from "../../model/items/by-name";

/** The order of a flow's nodes: as they first appear, by name, by value, for few crossings, or by a comparator. */
export type SortBy = "none" | "name" | "value" | "auto" | ((a: FlowNode, b: FlowNode) => number);

export const sortByKind = kinds.either(
  kinds.oneOf("none", "name", "value", "auto"),
  kinds.callback,
);

/** There is none for `"none"`, nor for `"auto"`, which is up to each layout. */
export function comparatorFor(sortBy: SortBy): ((a: FlowNode, b: FlowNode) => number) | undefined {
  if (typeof sortBy === "function") return sortBy;
  if (sortBy === "value") return (a, b) => b.size - a.size;
  return sortBy === "name" ? byName : undefined;
}
