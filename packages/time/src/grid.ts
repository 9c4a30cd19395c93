import type { Box, Size } from "@ramify/core";

/** Pixels between panels. */
const GAP = { x: 16, y: 10 };

/**
 * Divides some room into equal cells, row by row. Each has a title of some height above its plot. Unless `columns`
 * is given, there are as many as give the largest plot of some shape, which is its width over its height.
 */
export function gridOf(
  count: number,
  room: Size,
  titleHeight: number,
  shape: number,
  columns?: number,
): Box[] {
  const cellFor = (across: number): Size => {
    const down = Math.ceil(count / across);
    return {
      width: Math.max(0, (room.width - GAP.x * (across - 1)) / across),
      height: Math.max(0, (room.height - GAP.y * (down - 1)) / down),
    };
  };
  const fitOf = (across: number): number => {
    const { width, height } = cellFor(across);
    // Cells that stay empty count against a grid.
    const filled = count / (across * Math.ceil(count / across));
    return Math.min(width / shape, height - titleHeight) * filled;
  };
  const choices = Array.from({ length: count }, (_, i) => i + 1);
  const across = Math.floor(
    columns ?? choices.reduce((best, each) => (fitOf(each) > fitOf(best) ? each : best), 1),
  );
  const cell = cellFor(Math.min(across, count));
  return choices.map((_, i) => ({
    x: (i % across) * (cell.width + GAP.x),
    y: Math.floor(i / across) * (cell.height + GAP.y),
    ...cell,
  }));
}
