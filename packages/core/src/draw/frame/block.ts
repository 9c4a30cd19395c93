import type { Point, Size } from "../../base/geometry/box";
import { round } from "../../base/geometry/outlines";
import { group, type Mark } from "../../output/marks/mark";

/** Something that has been measured, and is yet to be given a place. Its top left corner is the origin. */
export interface Block extends Size {
  mark: Mark | undefined;
}

/** A block's mark, with its corner at a point. */
export function placeBlock({ mark }: Pick<Block, "mark">, { x, y }: Point): Mark {
  return group([mark], { transform: x || y ? `translate(${round(x)} ${round(y)})` : undefined });
}
