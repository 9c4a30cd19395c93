import type { Box } from "@ramify/core";
import { clamp } from "@ramify/core/internal";

/**
 * Gives the share of any box that lies on some others, in constant time. It counts the cells of a
 * grid that the boxes touch, so it may say too much, and never too little.
 */
export function coverage(area: Box, boxes: readonly Box[], cell: number): (box: Box) => number {
  const [columns, rows] = [Math.ceil(area.width / cell), Math.ceil(area.height / cell)];
  const stride = columns + 1;
  const cellsOf = ({ x, y, width, height }: Box): [number, number, number, number] => [
    clamp(Math.floor((x - area.x) / cell), 0, columns),
    clamp(Math.floor((y - area.y) / cell), 0, rows),
    clamp(Math.ceil((x + width - area.x) / cell), 0, columns),
    clamp(Math.ceil((y + height - area.y) / cell), 0, rows),
  ];
  // A summed-area table: each entry counts the taken cells above it and to its left.
  const sums = new Int32Array(stride * (rows + 1));
  for (const [left, top, right, bottom] of boxes.map(cellsOf))
    for (let row = top + 1; row <= bottom; row++)
      sums.fill(1, row * stride + left + 1, row * stride + right + 1);
  for (let i = stride + 1; i < sums.length; i++)
    if (i % stride) sums[i]! += sums[i - 1]! + sums[i - stride]! - sums[i - stride - 1]!;

  return (box) => {
    const [left, top, right, bottom] = cellsOf(box);
    const [above, below] = [top * stride, bottom * stride];
    const taken =
      sums[below + right]! - sums[below + left]! - sums[above + right]! + sums[above + left]!;
    return taken && taken / ((right - left) * (bottom - top));
  };
}
