import type { Box } from "../../base/geometry/box";
import { cellOf, type LayoutChild, type Slot } from "../sprites/container-layout";
import { SHARE } from "../../base/geometry/sizes";

export type Side = "top" | "bottom" | "left" | "right";

/** Puts a child against one side of a box, and gives what is left of the box. */
export function dock<Child extends LayoutChild>(
  child: Child,
  side: Side,
  box: Box,
): { slot: Slot<Child>; rest: Box } {
  const { room, outer } = cellOf(child, box);
  const upright = side === "left" || side === "right";
  const across = SHARE[upright ? side : child.align] ?? 0.5;
  const down = SHARE[upright ? child.valign : side] ?? 0.5;
  const position = {
    x: box.x + (box.width - outer.width) * across - outer.x,
    y: box.y + (box.height - outer.height) * down - outer.y,
  };
  const [at, size] = upright ? (["x", "width"] as const) : (["y", "height"] as const);
  const taken = Math.min(outer[size], box[size]);
  const rest = { ...box, [size]: box[size] - taken, [at]: box[at] + (SHARE[side] ? 0 : taken) };
  return { slot: { child, room, position }, rest };
}
