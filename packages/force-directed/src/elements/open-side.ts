import type { Point } from "@ramify/core";
import type { ForceDirectedNode } from "./node";

/** The direction from a node that leads away from its neighbours, of no set length. */
export function openSideOf({ item, figure: { spot } }: ForceDirectedNode): Point {
  const side = { x: 0, y: 0 };
  for (const { element } of item!.neighbours) {
    const other = (element as ForceDirectedNode | undefined)?.figure.spot;
    if (!other || !spot) continue;
    const length = Math.hypot(other.x - spot.x, other.y - spot.y) || 1;
    side.x += (spot.x - other.x) / length;
    side.y += (spot.y - other.y) / length;
  }
  return side;
}
