import type { TreeItem } from "@ramify/core";
import type { GraphModel } from "./graph-model";

/** What is left of a model's nodes without its hidden and collapsed branches. Each comes after its parent. */
export function visibleNodes(
  { tree }: GraphModel,
  isCollapsed: (item: TreeItem) => boolean,
): TreeItem[] {
  const open = new Set<TreeItem | undefined>([undefined]);
  return tree.items.filter((item) => {
    const shows = open.has(item.parent) && !item.hidden;
    if (shows && item.children.length && !isCollapsed(item)) open.add(item);
    return shows;
  });
}
