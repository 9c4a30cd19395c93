import type { Box, LabelSlot, Point, Shape } from "@ramify/core";
import {
  boxContains,
  circleOutline,
  LINE_HEIGHT,
  rectangleOutline,
  round,
  upright,
} from "@ramify/core/internal";
import { labelOffset } from "./label-room";
import { linkBounds, linkOutline, pointsAlong } from "./link-curve";
import { RING, type Knot } from "./layout";
import { cardSlots } from "./card-slots";

/** Shapes that are nearer than this many pixels cannot be told apart. */
const SAME_PLACE = 0.4;
/** Pixels to either side of a link that count as on it. */
const LINK_REACH = 3;

/** The lines that a level label may have. */
const MOST_LINES = 3;
const CARD_RADIUS = 5;
const CARD = { fillOpacity: 0.14, strokeWidth: 1.25 };
const DOT = { strokeWidth: 0 };
const [OPEN_RING, CLOSED_RING] = [{ strokeOpacity: 0.35 }, { strokeWidth: 1.5 }];
/** The links of cards overlap, and would darken each other if they were translucent. */
const CARD_LINK = { strokeWidth: 1.25 };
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

const dotShape: Shape<Knot> = {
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
    const height = Math.min(length, MOST_LINES * line);
    const middle = along(knot, angle, labelOffset(knot) + height / 2);
    const level: LabelSlot = {
      ...middle,
      width: breadth - 4,
      height,
      valign: middle.y < knot.y ? "bottom" : "top",
    };
    return rotation === undefined ? [level, lengthwise] : [rotation % 180 ? lengthwise : level];
  },

  /** A node grows out of the nearest one that stays, and shrinks back into it. */
  reframe: (knot, _from, { x, y }) => ({ ...knot, x, y, fromX: x, fromY: y }),
  look: () => DOT,
};

function cardBox({ x, y, width, height }: Knot): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function cardOutline(knot: Knot): string {
  const r = CARD_RADIUS * knot.scale;
  return rectangleOutline(cardBox(knot), [r, r, r, r]);
}

/** A node: a card if its knot has a size, and else a dot. */
export const nodeShape: Shape<Knot> = {
  ...dotShape,
  outline: (knot) => (knot.width ? cardOutline(knot) : dotShape.outline(knot)),
  bounds: (knot) => (knot.width ? cardBox(knot) : dotShape.bounds(knot)),
  contains: (knot, point) =>
    knot.width ? boxContains(cardBox(knot), point) : dotShape.contains(knot, point),
  area: (knot) => knot.width * knot.height || dotShape.area(knot),
  labelArea: (knot) =>
    knot.width
      ? (+knot.isInSight * knot.width * knot.height) / knot.scale
      : dotShape.labelArea!(knot),
  labelSlots: (knot, request) =>
    knot.width ? cardSlots(knot, request.fontSize) : dotShape.labelSlots(knot, request),
  portion: (knot, share) =>
    knot.width
      ? { ...knot, x: knot.x - (knot.width * (1 - share)) / 2, width: knot.width * share }
      : dotShape.portion!(knot, share),
  look: ({ geometry }) => (geometry!.width ? CARD : DOT),
};

export const ringShape: Shape<Knot> = {
  ...circleShape(RING),
  look: (node) => (node.isOpen ? OPEN_RING : CLOSED_RING),
};

export const linkShape: Shape<Knot> = {
  outline: linkOutline,
  bounds: linkBounds,
  contains: (knot, { x, y }) =>
    pointsAlong(knot, LINK_REACH).some(
      (point) => Math.hypot(point.x - x, point.y - y) <= LINK_REACH,
    ),
  area: () => 0,
  labelSlots: () => [],
  merge(first, second) {
    const gap = Math.hypot(first.fromX - second.fromX, first.fromY - second.fromY);
    return gap < SAME_PLACE && coincide(first, second) ? first : undefined;
  },
  look: ({ geometry }) =>
    geometry!.width ? CARD_LINK : geometry!.radius < 2 ? CROWDED_LINK : LINK,
};
