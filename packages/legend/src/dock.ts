import type { Box, Sprite } from "@ramify/core";
import { measureChild, SHARE, type Docked } from "@ramify/core/internal";

/** Puts a child against one side of a box, and gives what is left of the box. */
export function dock(child: Sprite, side: string, box: Box): Docked {
  const { room, outer } = measureChild(child, box);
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
