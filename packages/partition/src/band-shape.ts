import { boxSlot, type Box, type Shape } from "@ramify/core";
import { boxContains, rectangleOutline, separatorFor } from "@ramify/core/internal";

/** Pixels between a label's ends and the sides of its rectangle. */
const INSET = 4;
/** The node that fills the view is paler than its children, so that it reads as a heading. */
const HEADING = { fillOpacity: 0.42 };

/** The one rectangle that two make, if they lie end to end. */
function union(a: Box, b: Box): Box | undefined {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  const height = Math.max(a.y + a.height, b.y + b.height) - y;
  const gap = width * height - a.width * a.height - b.width * b.height;
  return Math.abs(gap) < 1e-6 ? { x, y, width, height } : undefined;
}

export const bandShape: Shape<Box> = {
  outline: (box) => rectangleOutline(box),
  bounds: (box) => box,
  contains: boxContains,
  area: ({ width, height }) => width * height,
  merge: (first, second, isOutlined) => (isOutlined ? undefined : union(first, second)),

  labelSlots({ x, y, width, height }, { rotation }) {
    const inset = (dx: number, dy: number): Box => ({
      x: x + dx,
      y: y + dy,
      width: width - 2 * dx,
      height: height - 2 * dy,
    });
    if (rotation !== undefined) return boxSlot(inset(2, 2), rotation);
    return [...boxSlot(inset(INSET, 0.5)), ...boxSlot(inset(0.5, INSET), -90)];
  },

  portion: (box, share) => ({ ...box, width: box.width * share }),

  reframe(box, from, to) {
    const [scaleX, scaleY] = [to.width / from.width, to.height / from.height];
    if (!Number.isFinite(scaleX * scaleY)) return box;
    return {
      x: to.x + (box.x - from.x) * scaleX,
      y: to.y + (box.y - from.y) * scaleY,
      width: box.width * scaleX,
      height: box.height * scaleY,
    };
  },

  look: ({ depth, geometry }) =>
    depth ? separatorFor(Math.min(geometry!.width, geometry!.height)) : HEADING,
};
