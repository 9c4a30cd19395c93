import type { Box, LayoutNode, Size } from "@ramify/core";
import { divideBands, round } from "@ramify/core/internal";

export interface PartitionOptions extends Size {
  /** Whether the levels are stacked from top to bottom, and not from side to side. */
  vertical: boolean;
  /** Mirrors the picture from left to right. */
  flipX: boolean;
  /** Mirrors the picture from top to bottom. */
  flipY: boolean;
  /** Whether the root has the first band. If not, it lies just outside the plot. */
  hasRoot: boolean;
  /** The pixels that a band needs for its label. Default: none. */
  leastThickness?: number;
}

/** Pixels beyond the last band, for the line that says that a branch goes on. */
const CUT = 5;

/**
 * Gives each level a band of equal thickness, and each node its share of the length. Returns the path
 * data of the lines beyond the nodes whose children have no band.
 */
export function layoutBands(root: LayoutNode<Box>, options: PartitionOptions): string {
  const { width, height, vertical, flipX, flipY, hasRoot, leastThickness = 0 } = options;
  const [length, depth] = vertical ? [width, height] : [height, width];
  const room = depth - (leastThickness && CUT) - (hasRoot ? leastThickness : 0);
  const { bands, cut } = divideBands(root, width * height, room, () => leastThickness);
  const firstRow = hasRoot ? 0 : 1;
  const used = cut.length && depth > 4 * CUT ? depth - CUT : depth;
  const thickness = used / (bands.at(-1)!.node.depth + 1 - firstRow);

  for (const { node, start } of bands) {
    const [along, across] = [start * length, (node.depth - firstRow) * thickness];
    const box = vertical
      ? { x: along, y: across, width: node.value * length, height: thickness }
      : { x: across, y: along, width: thickness, height: node.value * length };
    if (flipX) box.x = width - box.x - box.width;
    if (flipY) box.y = height - box.y - box.height;
    node.geometry = box;
  }

  const edge = round((vertical ? flipY : flipX) ? CUT / 2 : depth - CUT / 2);
  const lineOf = ({ x, y, width, height }: Box): string =>
    vertical ? `M${round(x)},${edge}h${round(width)}` : `M${edge},${round(y)}v${round(height)}`;
  return used < depth ? cut.map(({ geometry }) => lineOf(geometry!)).join("") : "";
}
