import { NO_BOX, sameSize, type Box, type Point, type Size } from "../../base/geometry/box";
import type { Mark } from "../../output/marks/mark";

/** Counts changes, so that anything cached can tell whether it is older than the last one. */
let revision = 0;

let pass: object | undefined;

/** Stands for the drawing of one picture, while that lasts. */
export const currentPass = (): object | undefined => pass;

export function inOnePass<T>(draw: () => T): T {
  const outer = pass;
  pass ??= {};
  try {
    return draw();
  } finally {
    pass = outer;
  }
}

interface Cached {
  at: number;
  room: Size;
}

/** What a sprite last measured, drew and passed down, each kept until a change makes it stale. */
export class Drawing {
  /** When the sprite, and with it all inside, last changed. */
  changedAt = 0;
  /** When anything inside last changed. */
  private touchedAt = 0;
  private measured?: Cached & { extent: Box };
  private drawn?: Cached & { position: Point; mark: Mark | undefined };
  private inherited?: { at: number; values: Map<string, unknown> };

  get mark(): Mark | undefined {
    return this.drawn?.mark;
  }

  get extent(): Box {
    return this.measured?.extent ?? NO_BOX;
  }

  change(): void {
    this.changedAt = ++revision;
  }

  touch(): void {
    this.touchedAt = ++revision;
  }

  measure(styledAt: number, room: Size, measure: () => Box): Box {
    if (!this.isFresh(this.measured, styledAt, room))
      this.measured = { at: revision, room, extent: measure() };
    return this.measured!.extent;
  }

  draw(
    styledAt: number,
    position: Point,
    room: Size,
    draw: () => Mark | undefined,
  ): Mark | undefined {
    const last = this.drawn;
    const isThere = last?.position.x === position.x && last.position.y === position.y;
    if (!isThere || !this.isFresh(last, styledAt, room))
      this.drawn = { at: revision, room, position, mark: draw() };
    return this.drawn!.mark;
  }

  /** The values that the sprites inside inherit, as far as they have been asked for. */
  passedDown(styledAt: number): Map<string, unknown> {
    if (this.inherited?.at !== styledAt) this.inherited = { at: styledAt, values: new Map() };
    return this.inherited.values;
  }

  private isFresh(cache: Cached | undefined, styledAt: number, room: Size): boolean {
    return !!cache && sameSize(cache.room, room) && cache.at >= Math.max(this.touchedAt, styledAt);
  }
}
