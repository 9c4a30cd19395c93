import type { LabelSlot, Point, Shape } from "@ramify/core";
import { boxAround, circleOutline, LINE_HEIGHT, round, upright } from "@ramify/core/internal";
import { labelOffset } from "./label-room";
import { curveOf } from "./link-curve";
import { RING, type Knot } from "./layout";

/** Shapes that are nearer than this many pixels cannot be told apart. */
const SAME_PLACE = 0.4;
/** Pixels to either side of a link that count as on it. */
const LINK_REACH = 3;

const DOT = { strokeWidth: 0 };
const [OPEN_RING, CLOSED_RING] = [{ strokeOpacity: 0.35 }, { strokeWidth: 1.5 }];
const [LINK, CROWDED_LINK] = [
  { strokeOpacity: 0.5, strokeWidth: 1.25 },
  { strokeOpacity: 0.4, strokeWidth: 0.75 },
];

function along({ x, y }: Point, angle: number, distance: number): Point {
  return { x: x + distance * Math.cos(angle), y: y + distance * Math.sin(angle) };
}

function coincide(a: Knot, b: Knot): boolean {
  return Math.hypot(a.x - b.x, a.y - b.y, a.radius - b.radius) < SAME_PLACE;
}

function circleShape(scale: number): Shape<Knot> {
  return {
    outline: ({ x, y, radius }) => circleOutline(x, y, radius * scale),
    bounds({ x, y, radius }) {
      const r = radius * scale;
      return { x: x - r, y: y - r, width: 2 * r, height: 2 * r };
    },
    contains: ({ x, y, radius }, point) => Math.hypot(point.x - x, point.y - y) <= radius * scale,
    area: ({ radius }) => Math.PI * (radius * scale) ** 2,
    labelSlots: () => [],
    portion: (knot, share) => ({ ...knot, radius: knot.radius * Math.sqrt(share) }),
    merge: (first, second) => (coincide(first, second) ? first : undefined),
  };
}

export const dotShape: Shape<Knot> = {
  ...circleShape(1),
  labelArea: ({ labelLength, labelBreadth }) => Math.abs(labelLength) * labelBreadth,

  labelSlots(knot, { fontSize, rotation }) {
    const { labelLength, labelBreadth: breadth } = knot;
    const length = Math.abs(labelLength);
    const angle = knot.angle + (labelLength < 0 ? Math.PI : 0);
    const degrees = round((angle * 180) / Math.PI);
    const line = fontSize * LINE_HEIGHT;
    const turned = upright(degrees);
    const lengthwise: LabelSlot = {
      ...along(knot, angle, labelOffset(knot) + length / 2),
      width: length,
      height: Math.min(breadth, 2 * line),
      rotation: turned,
      align: Math.round((degrees - turned) / 180) % 2 ? "end" : "start",
    };
    if (turned !== -90 || length < line) return [lengthwise];
    // Where the tree grows up or down, text stays level for as long as it fits between neighbours.
    const middle = along(knot, angle, labelOffset(knot) + line / 2);
    const level = { ...middle, width: breadth - 4, height: line };
    return rotation === undefined ? [level, lengthwise] : [rotation % 180 ? lengthwise : level];
  },

  /** A node grows out of the nearest one that stays, and shrinks back into it. */
  reframe: (knot, _from, { x, y }) => ({ ...knot, x, y, fromX: x, fromY: y }),
  look: () => DOT,
};

export const ringShape: Shape<Knot> = {
  ...circleShape(RING),
  look: (node) => (node.isOpen ? OPEN_RING : CLOSED_RING),
};

function pointOn(curve: readonly Point[], t: number): Point {
  const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
  const blend = (axis: keyof Point): number =>
    curve.reduce((sum, point, i) => sum + point[axis] * weights[i]!, 0);
  return { x: blend("x"), y: blend("y") };
}

export const linkShape: Shape<Knot> = {
  outline(knot) {
    const [from, ...rest] = curveOf(knot).map(({ x, y }) => `${round(x)},${round(y)}`);
    return `M${from}C${rest.join(" ")}`;
  },
  bounds: (knot) => boxAround(curveOf(knot)),
  contains(knot, { x, y }) {
    const curve = curveOf(knot);
    const steps = Math.hypot(knot.x - knot.fromX, knot.y - knot.fromY) / LINK_REACH;
    for (let step = 0; step <= steps; step++) {
      const point = pointOn(curve, step / steps);
      if (Math.hypot(point.x - x, point.y - y) <= LINK_REACH) return true;
    }
    return false;
  },
  area: () => 0,
  labelSlots: () => [],
  merge(first, second) {
    const gap = Math.hypot(first.fromX - second.fromX, first.fromY - second.fromY);
    return gap < SAME_PLACE && coincide(first, second) ? first : undefined;
  },
  look: ({ geometry }) => (geometry!.radius < 2 ? CROWDED_LINK : LINK),
};
