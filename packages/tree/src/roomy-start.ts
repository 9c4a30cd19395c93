import type { Size, TreeItem } from "@ramify/core";
import type { Orientation } from "./frame";
import { stackCount } from "./stacks";

/** How many tips a tree may have side by side, and how many levels. */
export interface Capacity {
  tips: number;
  levels: number;
  /** With more nodes than this on the first level, no other fits around it. */
  innermost?: number;
}

/** The pixels that a level of labels takes. */
const LEVEL = { width: 120, height: 80 };
/** The pixels that a typical card takes with its gaps, and what the gap between two levels adds to that. */
const CARD = { width: 135, height: 58, levelGap: 26 };
/** Cards may shrink this far for one more level, since their names can then still be read. */
const SMALLEST_START = 0.55;

/** What a plot can label. `line` is the height of a line of text. */
export function capacityOf(
  { width, height }: Size,
  orientation: Orientation,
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
    ? { tips: width / pitch, levels: height / LEVEL.height - 1 }
    : {
        tips: height / pitch,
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

/** The same for cards. They open by whole levels, so that the first view favours no branch. */
export function cardStart(
  root: TreeItem,
  plot: Size,
  { orientation, compact }: { orientation: Orientation; compact: boolean },
  childrenOf: (item: TreeItem) => readonly TreeItem[],
): Set<TreeItem> {
  const [across, along] =
    orientation === "vertical" ? (["width", "height"] as const) : (["height", "width"] as const);
  const open = new Set([root]);
  let row = childrenOf(root);
  // The tips that the levels above the row have.
  for (let levels = root.up ? 2 : 1, ended = 0; row.length; levels++) {
    const families = row.map(childrenOf);
    let [tips, deepest] = [ended, 1];
    for (const { length } of families) {
      const count = compact ? stackCount(length) : length;
      tips += count || 1;
      deepest = Math.max(deepest, Math.ceil(length / (count || 1)));
    }
    const length = levels * (CARD[along] + CARD.levelGap) + deepest * CARD[along];
    if (Math.min(plot[across] / (tips * CARD[across]), plot[along] / length) < SMALLEST_START)
      break;
    for (const item of row) open.add(item);
    ended += families.filter(({ length }) => !length).length;
    row = families.flat();
  }
  return open;
}

const counts = new WeakMap<TreeItem, number>();

/** How many nodes lie beneath one. */
export function descendantCount(item: TreeItem): number {
  if (counts.has(item)) return counts.get(item)!;
  const all = [item];
  for (const each of all) for (const child of each.children) all.push(child);
  const count = all.filter((each) => !each.isGroup).length - (item.isGroup ? 0 : 1);
  counts.set(item, count);
  return count;
}
