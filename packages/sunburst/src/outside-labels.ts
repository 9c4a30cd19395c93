import type { Point } from "@ramify/core";
import { polar, spread } from "@ramify/core/internal";
import type { Sector } from "./layout";

/** Where a label stands beside the wheel, and the line that leads to it. */
export interface Callout {
  /** The near end of the text. It runs away from the wheel: to the right where `side` is 1. */
  at: Point;
  side: 1 | -1;
  leader: Point[];
}

/** A slice that wants a label of some height. */
export interface Caller {
  sector: Sector;
  height: number;
}

/** Pixels from the rim to the bend of a leader, and from there to the text. */
const [ELBOW, TAIL] = [6, 10];
/** A label may stand this many lines away from its slice. */
const MOST_DRIFT = 3;
/** More labels than this on one side would be a wall of text. */
const MOST_ON_A_SIDE = 20;

const directionOf = ({ startAngle, arc }: Sector): number => startAngle + arc / 2;

/**
 * Places labels beside a wheel, so that no two leaders cross. Those that come first are served first: the
 * others move aside for them. One that does not `fit` its place takes none.
 */
export function placeCallouts<T extends Caller>(
  callers: readonly T[],
  rim: number,
  plotHeight: number,
  fits: (caller: T, callout: Callout) => boolean,
): [T, Callout][] {
  type Entry = { caller: T; bend: Point };
  const middlesOf = (row: readonly Entry[]): number[] => {
    const wishes = row.map(({ caller: { height }, bend }) => ({
      start: bend.y - height / 2,
      size: height,
      weight: 1,
    }));
    return spread(wishes, 0, plotHeight).map((top, i) => top + row[i]!.caller.height / 2);
  };
  const calloutOf = ({ caller: { sector, height }, bend }: Entry, y: number): Callout => {
    const side = bend.x < sector.x ? -1 : 1;
    // The corner of the text that is nearest to the wheel stays outside it.
    const nearest = Math.max(0, Math.abs(y - sector.y) - height / 2);
    const clear = Math.sqrt(Math.max(0, (rim + ELBOW) ** 2 - nearest ** 2));
    const x = sector.x + side * (Math.max(clear, Math.abs(bend.x - sector.x)) + TAIL);
    const start = polar(sector, sector.radius, directionOf(sector));
    return { at: { x, y }, side, leader: [start, bend, { x: x - side * 2, y }] };
  };

  /** On each side, from top to bottom. */
  const rows: Entry[][] = [[], []];
  for (const caller of callers) {
    const entry = { caller, bend: polar(caller.sector, rim + ELBOW, directionOf(caller.sector)) };
    const side = +(entry.bend.x < caller.sector.x);
    if (rows[side]!.length >= MOST_ON_A_SIDE) continue;
    const row = [...rows[side]!, entry].sort((a, b) => a.bend.y - b.bend.y);
    const middles = middlesOf(row);
    const isNear = ({ caller: { height }, bend }: Entry, i: number): boolean =>
      Math.abs(middles[i]! - bend.y) <= MOST_DRIFT * height &&
      middles[i]! + height / 2 <= plotHeight + 0.01;
    if (row.every(isNear) && fits(caller, calloutOf(entry, middles[row.indexOf(entry)]!)))
      rows[side] = row;
  }
  const placed = new Map(
    rows.flatMap((row) =>
      middlesOf(row).map((y, i) => [row[i]!.caller, calloutOf(row[i]!, y)] as const),
    ),
  );
  return callers.flatMap((caller): [T, Callout][] =>
    placed.has(caller) ? [[caller, placed.get(caller)!]] : [],
  );
}
