import * as kinds from "../../base/kinds";
import { isObject } from "../../base/faults/wording";
import { Percent, type Length } from "../../base/geometry/percent";
import { netOf } from "../rows/signs";
import { TreeItem } from "./tree-item";
import type { DataItem } from "../rows/data-item";

/** Which siblings fold into one "Other" node. */
export interface GroupSmall {
  /** How many of the largest stay out of it. */
  keep?: number;
  /** Those under this value, or under this percent of their parent, go into it. */
  below?: Length | `${number}%`;
}

export const groupSmallKind: kinds.Kind<GroupSmall> = {
  expects: '{ keep: 8 } or { below: "1%" }',
  parse(value) {
    if (!isObject(value)) return value === false ? {} : undefined;
    const rule = { keep: kinds.size.parse(value.keep), below: kinds.length.parse(value.below) };
    return (rule.keep ?? rule.below) === undefined ? undefined : rule;
  },
};

/** Those of some items that a rule folds into a group. It takes two to make one. */
export function smallOf<Item extends DataItem & { size: number }>(
  items: readonly Item[],
  { keep = Infinity, below = 0 }: GroupSmall,
  whole: number,
): Set<Item> {
  const isSmall = (item: Item, rank: number): boolean =>
    rank >= keep ||
    (below instanceof Percent
      ? item.size < below.value * whole
      : Math.max(item.size, Math.abs(item.value!)) < +below);
  const ranked = items.filter((item) => item.size > 0).sort((a, b) => b.size - a.size);
  const small = ranked.filter(isSmall);
  return new Set(small.length > 1 ? small : []);
}

/** Folds a parent's smaller children into one node. */
export function groupSmall(parent: TreeItem, rule: GroupSmall, name: string): TreeItem | undefined {
  const small = smallOf(parent.children, rule, parent.size);
  if (!small.size) return undefined;

  const group = Object.assign(new TreeItem(), {
    name,
    isGroup: true,
    up: parent,
    level: parent.level + 1,
    value: 0,
  });
  group.index = parent.children.at(-1)!.index + 1;
  group.children = parent.children.filter((child) => small.has(child));
  for (const child of group.children) {
    child.up = group;
    group.size += child.size;
    group.value += child.value!;
  }
  group.value = netOf(group.value, group.size);
  parent.children = [...parent.children.filter((child) => !small.has(child)), group];
  return group;
}
