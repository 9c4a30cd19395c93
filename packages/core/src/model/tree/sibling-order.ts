import { byName } from "../items/by-name";
import type { TreeItem } from "./tree-item";

type Compare = (a: TreeItem, b: TreeItem) => number;

/** The order of siblings in the usual tree, which is theirs in every period. An "Other" node comes last. */
export function usualOrder(sorting: "descending" | "ascending" | "name" | "none"): Compare {
  const sign = { descending: -1, ascending: 1, name: 0, none: 0 }[sorting];
  return (a, b) =>
    +!!a.isGroup - +!!b.isGroup ||
    (sorting === "name" ? byName(a, b) : sign * (a.size - b.size)) ||
    a.index - b.index;
}
