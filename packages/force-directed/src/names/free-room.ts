import type { Box, Size } from "@ramify/core";
import { boxesOverlap, clamp } from "@ramify/core/internal";

/** Pixels. About a name's height and a bubble's width, so that a cell holds few things. */
const CELL = 32;

/** A box, or the circle inside it. */
export type Obstacle = Box & { isRound?: boolean };

/** The parts of a plot that nothing has taken yet. */
export class FreeRoom {
  private readonly cells = new Map<number, Obstacle[]>();

  constructor(private readonly plot: Size) {}

  take(obstacle: Obstacle): void {
    for (const key of this.cellsUnder(obstacle)) {
      if (!this.cells.has(key)) this.cells.set(key, []);
      this.cells.get(key)!.push(obstacle);
    }
  }

  has(box: Box): boolean {
    const { width, height } = this.plot;
    if (Math.min(box.x, box.y, width - box.x - box.width, height - box.y - box.height) < 0)
      return false;
    return !this.cellsUnder(box).some((key) =>
      this.cells.get(key)?.some((each) => hits(each, box)),
    );
  }

  private cellsUnder({ x, y, width, height }: Box): number[] {
    const cell = (at: number, most: number): number => Math.floor(clamp(at, 0, most) / CELL);
    const { width: right, height: bottom } = this.plot;
    const keys: number[] = [];
    for (let row = cell(y, bottom); row <= cell(y + height, bottom); row++) {
      for (let column = cell(x, right); column <= cell(x + width, right); column++) {
        keys.push(row * (cell(right, right) + 1) + column);
      }
    }
    return keys;
  }
}

function hits(obstacle: Obstacle, box: Box): boolean {
  if (!obstacle.isRound) return boxesOverlap(obstacle, box);
  const radius = obstacle.width / 2;
  const [x, y] = [obstacle.x + radius, obstacle.y + radius];
  return (
    Math.hypot(clamp(x, box.x, box.x + box.width) - x, clamp(y, box.y, box.y + box.height) - y) <
    radius
  );
}
