import type { Box, LayoutNode, TreeItem } from "@ramify/core";
import { ancestorsOf } from "@ramify/core/internal";

/** The rectangle of one frame. */
export interface FrameBox extends Box {
  /** Whether it calls the frame that was zoomed to, and so is drawn narrower than it is. */
  isCaller: boolean;
  isInSight: boolean;
}

/** Pixels. A narrower frame is left out with all that it calls, until a zoom widens it. */
const NARROWEST = 0.25;

/**
 * Shares a width among the frames from `focus` on, and gives its callers all of it. It returns the frames that have
 * a place, row by row. They are yet to be moved to their rows.
 */
export function layoutFrames(
  root: LayoutNode<FrameBox>,
  focus: TreeItem,
  { width, rowHeight: height }: { width: number; rowHeight: number },
  mirrored: boolean,
): LayoutNode<FrameBox>[] {
  const way = new Set(ancestorsOf(focus));
  const nodes = [root];
  root.geometry = { x: 0, y: 0, width, height, isCaller: root.item !== focus, isInSight: true };
  for (const { geometry, children, value } of nodes) {
    const { x, width: room, isCaller } = geometry!;
    let used = 0;
    for (const child of children) {
      const length = isCaller ? +way.has(child.item) * room : (child.value / value) * room;
      if (length >= NARROWEST) {
        const start = mirrored ? x + room - used - length : x + used;
        const calls = isCaller && child.item !== focus;
        child.geometry = {
          x: start,
          y: 0,
          width: length,
          height,
          isCaller: calls,
          isInSight: true,
        };
        nodes.push(child);
      }
      used += length;
    }
  }
  return nodes;
}
