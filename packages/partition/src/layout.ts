import type { Box, LayoutNode, Size } from "@ramify/core";
import { divideBands } from "@ramify/core/internal";

export interface PartitionOptions extends Size {
  /** Whether the levels are stacked from top to bottom, and not from side to side. */
  vertical: boolean;
  /** Mirrors the picture from left to right. */
  flipX: boolean;
  /** Mirrors the picture from top to bottom. */
  flipY: boolean;
  /** Whether the root has the first band. If not, it lies just outside the plot. */
  hasRoot: boolean;
}

/** Gives each level a band of equal thickness, and each node its share of the length. */
export function layoutBands(root: LayoutNode<Box>, options: PartitionOptions): void {
  const { width, height, vertical, flipX, flipY, hasRoot } = options;
  const [length, depth] = vertical ? [width, height] : [height, width];
  const bands = divideBands(root, width * height, depth);
  const firstRow = hasRoot ? 0 : 1;
  const thickness = depth / (bands.at(-1)!.node.depth + 1 - firstRow);

  for (const { node, start } of bands) {
    const [along, across] = [start * length, (node.depth - firstRow) * thickness];
    const box = vertical
      ? { x: along, y: across, width: node.value * length, height: thickness }
      : { x: across, y: along, width: thickness, height: node.value * length };
    if (flipX) box.x = width - box.x - box.width;
    if (flipY) box.y = height - box.y - box.height;
    node.geometry = box;
  }
}
