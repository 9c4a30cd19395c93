import { circleSlots, type Shape } from "@ramify/core";
import { circleOutline, LINE_HEIGHT } from "@ramify/core/internal";
import type { Bubble } from "./layout";

/** Pixels between a label and the edge of its circle. */
const INSET = 1.5;

/** The share of a header that its text may take. A larger font shrinks. */
const TALLEST_LINE = 0.7;
/** A parent is a wash that deepens with each level, and the leaves stand out on it. */
const PARENT = { fillOpacity: 0.2, strokeWidth: 0 };
const LEAF = { strokeWidth: 0 };

export const bubbleShape: Shape<Bubble> = {
  outline: ({ x, y, radius }) => circleOutline(x, y, radius),
  bounds: ({ x, y, radius }) => ({
    x: x - radius,
    y: y - radius,
    width: 2 * radius,
    height: 2 * radius,
  }),
  contains: ({ x, y, radius }, point) => Math.hypot(point.x - x, point.y - y) <= radius,
  area: ({ radius }) => Math.PI * radius ** 2,

  labelSlots(bubble, { fontSize, rotation, isOpen }) {
    const { x, y, radius, header } = bubble;
    if (!isOpen) return circleSlots(bubble, radius - INSET, fontSize, rotation);
    // The line lies at the foot of the crescent, where the circle is widest.
    const height = Math.min(fontSize * LINE_HEIGHT, header * TALLEST_LINE);
    const above = header - height;
    if (above <= 0) return [];
    const width = 2 * (Math.sqrt(above * (2 * radius - above)) - INSET);
    return [{ x, y: y - radius + above + height / 2, width, height, shrinks: true }];
  },

  portion: (bubble, share) => ({ ...bubble, radius: bubble.radius * Math.sqrt(share) }),

  reframe(bubble, from, to) {
    const scale = from.radius ? to.radius / from.radius : 1;
    return {
      x: to.x + (bubble.x - from.x) * scale,
      y: to.y + (bubble.y - from.y) * scale,
      radius: bubble.radius * scale,
      header: bubble.header * scale,
    };
  },

  look: (node) => (node.isOpen ? PARENT : LEAF),
};
