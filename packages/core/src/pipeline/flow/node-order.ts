import type { FlowNode } from "../../model/flow/flow-items";
import type { FlowModel } from "../../model/flow/flow-model";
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

const PLACES = new WeakMap<FlowModel, { setting: string; places: readonly number[] }>();

/**
 * With periods, an order becomes that of the usual flow, and so the same in all. `placesIn` is the layout's own
 * way for `"auto"`: it gives a number to sort each node by, by its index. It is asked again if `setting` changes.
 */
export function steadyOrder(
  { usual }: FlowModel,
  sortBy: SortBy,
  placesIn: (usual: FlowModel) => readonly number[],
  setting = "",
): SortBy {
  if (!usual || typeof sortBy === "function") return sortBy;
  if (sortBy === "auto" && PLACES.get(usual)?.setting !== setting)
    PLACES.set(usual, { setting, places: placesIn(usual) });
  const { places } = PLACES.get(usual) ?? {};
  const compare =
    sortBy === "auto"
      ? (a: FlowNode, b: FlowNode) => places![a.index]! - places![b.index]!
      : comparatorFor(sortBy);
  return (a, b) => compare?.(a.usual!, b.usual!) || a.usual!.index - b.usual!.index;
}
