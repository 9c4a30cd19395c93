import type { Point } from "@ramify/core";
import { clamp, polar } from "@ramify/core/internal";
import type { Sector } from "./layout";

/** Where a label stands beside the wheel, and the line that leads to it. */
export interface Callout {
  /** The near end of the text. It runs away from the wheel: to the right where `side` is 1. */
  at: Point;
  side: 1 | -1;
  leader: Point[];
}

/** Pixels from the rim to the bend of a leader, and from there to the text. */
const [ELBOW, TAIL] = [6, 10];
/** A label may stand this many lines away from its slice. */
const MOST_DRIFT = 3;

/** Hands out places beside a wheel. Those that are asked for first get the best, and no two leaders cross. */
export class Callouts {
  /** On each side, from top to bottom. */
  private readonly taken = new Map<number, { wish: number; y: number; half: number }[]>([
    [1, []],
    [-1, []],
  ]);

  constructor(
    private readonly rim: number,
    private readonly plotHeight: number,
  ) {}

  /** A free place for a slice's label. It is kept only if `use` returns true. */
  offer(sector: Sector, height: number, use: (callout: Callout) => boolean): void {
    const direction = sector.startAngle + sector.arc / 2;
    const bend = polar(sector, this.rim + ELBOW, direction);
    const side = bend.x < sector.x ? -1 : 1;
    const [row, half] = [this.taken.get(side)!, height / 2];
    const next = row.findIndex(({ wish }) => wish > bend.y) >>> 0;
    const [above, below] = [row[Math.min(next, row.length) - 1], row[next]];
    const top = (above ? above.y + above.half : 0) + half;
    const bottom = (below ? below.y - below.half : this.plotHeight) - half;
    const y = clamp(bend.y, top, bottom);
    if (top > bottom || Math.abs(y - bend.y) > MOST_DRIFT * height) return;

    // The corner of the text that is nearest to the wheel stays outside it.
    const nearest = Math.max(0, Math.abs(y - sector.y) - half);
    const clear = Math.sqrt(Math.max(0, (this.rim + ELBOW) ** 2 - nearest ** 2));
    const x = sector.x + side * (Math.max(clear, Math.abs(bend.x - sector.x)) + TAIL);
    const leader = [polar(sector, sector.radius, direction), bend, { x: x - side * 2, y }];
    if (use({ at: { x, y }, side, leader })) row.splice(next, 0, { wish: bend.y, y, half });
  }
}
