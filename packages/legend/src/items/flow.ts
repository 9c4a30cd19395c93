import type { Box, Size } from "@ramify/core";

/** Where a legend's items lie. */
export interface Flow extends Size {
  boxOf(index: number): Box;
  /** The items that reach between two heights, in order. */
  between(top: number, bottom: number): number[];
}

/** Rows that wrap at `most` pixels. `lean` places a short row: 0 is left, 1 is right. */
export function wrapRows(sizes: readonly Size[], most: number, lean: number): Flow {
  const rows: (Size & { boxes: Box[] })[] = [];
  for (const size of sizes) {
    if (!rows.length || rows.at(-1)!.width + size.width > most + 0.01)
      rows.push({ width: 0, height: 0, boxes: [] });
    const row = rows.at(-1)!;
    row.boxes.push({ ...size, x: row.width, y: 0 });
    row.width += size.width;
    row.height = Math.max(row.height, size.height);
  }
  const width = Math.max(0, ...rows.map((row) => row.width));
  let height = 0;
  const boxes = rows.flatMap((row) => {
    const top = height;
    height += row.height;
    return row.boxes.map((box) => ({
      ...box,
      x: box.x + (width - row.width) * lean,
      y: top + (row.height - box.height) / 2,
    }));
  });
  return {
    width,
    height,
    boxOf: (index) => boxes[index]!,
    between: (top, bottom) =>
      boxes.flatMap(({ y, height }, index) => (y < bottom && y + height > top ? index : [])),
  };
}

/** Equal cells, as many to a row as fit in `most` pixels. Its cost does not grow with `count`. */
export function grid(count: number, cell: Size, most: number): Flow {
  const columns = Math.max(1, Math.min(count, Math.floor(most / cell.width + 1e-6) || 1));
  const step = Math.max(1, cell.height);
  return {
    width: columns * cell.width,
    height: Math.ceil(count / columns) * step,
    boxOf: (index) => ({
      ...cell,
      x: (index % columns) * cell.width,
      y: Math.floor(index / columns) * step,
    }),
    between(top, bottom) {
      const first = Math.floor(top / step) * columns;
      const end = Math.min(count, Math.ceil(bottom / step) * columns);
      return Array.from({ length: end - first }, (_, i) => first + i);
    },
  };
}
