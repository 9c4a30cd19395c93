import type { Size, TreeItem } from "@ramify/core";
import type { Orientation } from "./frame";

/** How many tips a tree may have side by side, and how many levels. */
export interface Capacity {
  tips: number;
  levels: number;
  /** With more nodes than this on the first level, no other fits around it. */
  innermost?: number;
}

/** The pixels that a typical card takes with its gaps, and that a level of labels takes. */
const CARD = { width: 130, height: 62 };
const LEVEL = { width: 120, height: 80 };

/** What a plot can label. `line` is the height of a line of text. */
export function capacityOf(
  { width, height }: Size,
  orientation: Orientation,
  hasCards: boolean,
  line: number,
): Capacity {
  // Cousins stand further apart than siblings.
  const pitch = Math.max(line, 8) * 1.2;
  if (orientation === "radial") {
    const radius = Math.min(width, height) / 2;
    const tips = (Math.PI * radius) / pitch;
    return { tips, innermost: tips / 2, levels: Math.max(2, radius / LEVEL.height) };
  }
  return orientation === "vertical"
    ? { tips: width / (hasCards ? CARD.width : pitch), levels: height / LEVEL.height - 1 }
    : {
        tips: height / (hasCards ? CARD.height : pitch),
        levels: Math.max(2, width / LEVEL.width - 1),
      };
}

/** The nodes to start open so that all that show have room: level by level, and the largest first. */
export function roomyStart(
  root: TreeItem,
  capacity: Capacity,
  childrenOf: (item: TreeItem) => readonly TreeItem[],
): Set<TreeItem> {
  const open = new Set([root]);
  let row = childrenOf(root);
  let tips = row.length;
  if (tips > (capacity.innermost ?? Infinity)) return open;
  for (let level = 2; level <= capacity.levels && row.length; level++) {
    const next: TreeItem[] = [];
    for (const item of row.toSorted((a, b) => b.size - a.size)) {
      const children = childrenOf(item);
      if (!children.length || tips + children.length - 1 > capacity.tips) continue;
      tips += children.length - 1;
      open.add(item);
      next.push(...children);
    }
    row = next;
  }
  return open;
}

/** How many nodes lie beneath one. */
export function descendantCount(item: TreeItem): number {
  const all = [item];
  for (const each of all) for (const child of each.children) all.push(child);
  return all.filter((each) => !each.isGroup).length - (item.isGroup ? 0 : 1);
}
