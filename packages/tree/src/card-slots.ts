import type { LabelSlot } from "@ramify/core";
import { LINE_HEIGHT } from "@ramify/core/internal";
import { CARD_PADDING } from "./cards";
import type { Knot } from "./layout";

/** A card shows all its text down to this scale. Below, it keeps its first line, as large as that fits. */
export const SMALLEST_DETAIL = 0.7;
/** The scales that the first line then tries. Text that is smaller than the last cannot be read. */
const NAME_SCALES = [0.85, 0.75, 0.66, 0.58, 0.5, 0.42];

/** Where a card's text may lie, best first. */
export function cardSlots(knot: Knot, fontSize: number): LabelSlot[] {
  const { x, y, width, height, inset, scale } = knot;
  if (scale >= SMALLEST_DETAIL) {
    const room = { width: (width - inset) / scale - 2 * CARD_PADDING, height: height / scale - 4 };
    return [{ x: x + inset / 2, y, ...room, scale, align: inset ? "start" : "middle" }];
  }
  const line = fontSize * LINE_HEIGHT;
  return NAME_SCALES.filter((each) => each * line <= height).map((each) => ({
    x,
    y,
    width: (width - 3) / each,
    height: line,
    scale: each,
  }));
}
