import type { Box, Point, Size } from "@ramify/core";
import { boxAround, clamp } from "@ramify/core/internal";
import { polygonContains } from "d3-polygon";
import { coverage } from "./coverage";

/** What a note has to find its place in. */
export interface Ground {
  area: Box;
  /** What it must not cover: labels, and other notes. */
  taken: readonly Box[];
  /** What it had better not cover. */
  shapes: readonly Box[];
  /** The outline of what it points at. */
  target: readonly Point[];
}

export interface Place {
  box: Box;
  /** Which of the sizes it has. */
  variant: number;
  /** The ends of the leader: on the box, and in the target. */
  from: Point;
  to: Point;
}

const CELL = 4;
const STEP = 8;
const CLEARANCE = 3;
/** Nearer to a label than this, a note looks like a part of it. */
const ELBOW_ROOM = 14;
const LEAST_LEADER = 14;
/** Leaders are followed for so many of the best places. */
const MOST_TRIED = 400;
const ANCHORS_ACROSS = 9;
// The costs are in pixels of leader.
const COST_OF_VARIANT = 15;
const COST_OF_CROWDING = 20;
const COST_OF_HIDING = 160;
const COST_OF_CROSSING = 400;

const grown = ({ x, y, width, height }: Box, by: number): Box => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
});
const around = (point: Point, by: number): Box => grown({ ...point, width: 0, height: 0 }, by);
const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** The best place for a note in one of some sizes, the preferred first. There is none if each would cover a label. */
export function placeNote(ground: Ground, sizes: readonly Size[]): Place | undefined {
  const { area, target } = ground;
  const [taken, shapes] = [ground.taken, ground.shapes].map((boxes) => coverage(area, boxes, CELL));
  const [anchors, isInside, bounds] = [anchorsOf(ground), insideOf(target), boxAround(target)];
  const found: (Place & { cost: number })[] = [];
  sizes.forEach(({ width, height }, variant) => {
    for (let y = area.y + CLEARANCE; y + height + CLEARANCE <= area.y + area.height; y += STEP)
      for (let x = area.x + CLEARANCE; x + width + CLEARANCE <= area.x + area.width; x += STEP) {
        const box = { x, y, width, height };
        if (taken!(grown(box, CLEARANCE))) continue;
        const shared = overlapOf(box, bounds);
        const isWithin = shared > 0 && cornersOf(grown(box, CLEARANCE)).every(isInside);
        if (!isWithin && shared > (bounds.width * bounds.height) / 5) continue;
        const leader = shortestLeader(box, anchors);
        if (!leader) continue;
        const hidden = isWithin ? 0 : shapes!(box) + shared / (width * height);
        const cost =
          distance(leader.from, leader.to) +
          variant * COST_OF_VARIANT +
          hidden * COST_OF_HIDING +
          (taken!(grown(box, ELBOW_ROOM)) ? COST_OF_CROWDING : 0);
        found.push({ box, variant, ...leader, cost });
      }
  });
  const best = found.sort((a, b) => a.cost - b.cost).slice(0, MOST_TRIED);
  for (const place of best)
    if (leaderBoxes(place).some((box) => taken!(box))) place.cost += COST_OF_CROSSING;
  return best.sort((a, b) => a.cost - b.cost)[0];
}

/** Points well inside the target and clear of labels or, failing those, any that are on it. */
export function anchorsOf({ target, taken }: Ground): Point[] {
  const [isInside, bounds] = [insideOf(target), boxAround(target)];
  const near = taken.filter((box) => overlapOf(grown(box, 10), grown(bounds, 1)));
  const shares = Array.from({ length: ANCHORS_ACROSS }, (_, i) => (i + 0.5) / ANCHORS_ACROSS);
  const grid = shares.flatMap((down) =>
    shares.map((across) => ({
      x: bounds.x + across * bounds.width,
      y: bounds.y + down * bounds.height,
    })),
  );
  for (const margin of [9, 4, 0]) {
    const fit = grid.filter(
      (point) =>
        [point, ...cornersOf(around(point, margin))].every(isInside) &&
        !near.some((box) => overlapOf(box, around(point, Math.max(margin, CLEARANCE)))),
    );
    if (fit.length) return fit;
  }
  // A corner belongs to the neighbours as much, so the middle of an edge is taken.
  const edges = target.flatMap((point, i) => {
    const next = target[(i + 1) % target.length]!;
    return distance(point, next) ? { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 } : [];
  });
  return edges.filter((_, i) => i % Math.ceil(edges.length / grid.length) === 0);
}

/** Small boxes along a leader, for others to keep off it. */
export function leaderBoxes({ from, to }: Place): Box[] {
  const count = Math.ceil(distance(from, to) / CELL);
  return Array.from({ length: count }, (_, i) =>
    around(
      { x: from.x + ((to.x - from.x) * i) / count, y: from.y + ((to.y - from.y) * i) / count },
      0.5,
    ),
  );
}

function shortestLeader(
  box: Box,
  anchors: readonly Point[],
): Pick<Place, "from" | "to"> | undefined {
  let [least, best] = [Infinity, -1];
  const nearest = ({ x, y }: Point): Point => ({
    x: clamp(x, box.x, box.x + box.width),
    y: clamp(y, box.y, box.y + box.height),
  });
  for (let i = 0; i < anchors.length; i++) {
    const [to, from] = [anchors[i]!, nearest(anchors[i]!)];
    const square = (to.x - from.x) ** 2 + (to.y - from.y) ** 2;
    if (square >= LEAST_LEADER ** 2 && square < least) [least, best] = [square, i];
  }
  const to = anchors[best];
  return to && { from: nearest(to), to };
}

function insideOf(outline: readonly Point[]): (point: Point) => boolean {
  const ring = outline.map(({ x, y }): [number, number] => [x, y]);
  return ({ x, y }) => polygonContains(ring, [x, y]);
}

function cornersOf({ x, y, width, height }: Box): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

export function overlapOf(a: Box, b: Box): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return width > 0 && height > 0 ? width * height : 0;
}
