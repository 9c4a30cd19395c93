import type { Point } from "@ramify/core";
import { clamp } from "@ramify/core/internal";
import type { Frame } from "./frame";
import type { Spot } from "./tidy";

/** Where a node is, with the link that leads to it and the room for its label. */
export interface Knot extends Point {
  radius: number;
  /** The direction in which the tree grows here, in radians. */
  angle: number;
  /** Where the link starts. */
  fromX: number;
  fromY: number;
  /** How the tree grows: along an axis, or outwards from `centerX` and `centerY`. */
  course: "horizontal" | "vertical" | "radial";
  centerX: number;
  centerY: number;
  /** The label's room in the direction of growth: negative if it lies before the node, 0 for none. */
  labelLength: number;
  /** The label's room across that direction. */
  labelBreadth: number;
  /** A card's size, and what its image takes of the width. All are 0 for a circle. */
  width: number;
  height: number;
  inset: number;
  /** How far a card has shrunk, with all that is on it. */
  scale: number;
  /** Whether the node is near enough to the plot for its texts to be seen. */
  isInSight: boolean;
  /** The shape of the link. */
  bend: "curve" | "elbow" | "straight";
  /** How far before the node an elbow turns, or 0 for half way. */
  elbow: number;
  /** For a card in a stack: how far from its middle, across the tree, its link runs along the stack. */
  spine: number;
}

/** What a knot is unless it says otherwise. */
export const DOT = {
  radius: 0,
  centerX: 0,
  centerY: 0,
  labelLength: 0,
  labelBreadth: 0,
  width: 0,
  height: 0,
  inset: 0,
  scale: 1,
  elbow: 0,
  spine: 0,
};

/** A ring's radius as a multiple of its node's. */
export const RING = 1.7;
const SMALLEST_RADIUS = 1;

/**
 * Gives each node of a tidy tree its geometry. One that has a geometry keeps that object, so that a
 * transition towards it follows a zoom.
 */
export function placeKnots(
  columns: readonly Spot<Knot>[][],
  frame: Frame,
  radius: number,
  bend: Knot["bend"],
  isInSight: (point: Point) => boolean,
): void {
  const center = frame.locate(0, 0);
  const course = frame.isRing ? "radial" : center.angle === Math.PI / 2 ? "vertical" : "horizontal";
  columns.forEach((spots, column) => {
    const step = frame.distanceOf(column + 1) - frame.distanceOf(column);
    spots.forEach((spot, i) => {
      const { node, parent, breadth, reach } = spot;
      const distance = frame.distanceTo(spot);
      const length = frame.lengthAt(distance);
      const { x, y, angle } = frame.locate(distance, breadth);
      const room = Math.min(spots.length > 1 ? spacing(spots, i, frame) * length : Infinity, step);
      const fitting = (room * 0.45) / (node.item.children.length ? RING : 1);
      const from = parent?.node.geometry ?? { x, y };
      const knot: Knot = {
        x,
        y,
        angle,
        radius: clamp(fitting, Math.min(SMALLEST_RADIUS, radius), radius),
        fromX: from.x,
        fromY: from.y,
        course,
        centerX: center.x,
        centerY: center.y,
        labelLength: 0,
        labelBreadth: 0,
        width: 0,
        height: 0,
        inset: 0,
        scale: 1,
        isInSight: isInSight({ x, y }),
        bend,
        // A branch that has a length turns at its parent, so that all of that length is its own.
        elbow: parent && reach !== undefined ? distance - frame.distanceTo(parent) : 0,
        spine: 0,
      };
      node.geometry = node.geometry ? Object.assign(node.geometry, knot) : knot;
    });
  });
}

/** How far apart two places are, as a share of a column's length. */
export function apart(a: number, b: number | undefined, { isRing }: Frame): number {
  if (b === undefined) return Infinity;
  const direct = Math.abs(a - b);
  return isRing ? Math.min(direct, 1 - direct) : direct;
}

/** The share of a column's length between one of its spots and the nearest other. */
export function spacing(spots: readonly Spot<Knot>[], index: number, frame: Frame): number {
  const { breadth } = spots[index]!;
  const from = (other: Spot<Knot> | undefined): number =>
    other === spots[index] ? Infinity : apart(breadth, other?.breadth, frame);
  return Math.min(from(spots.at(index - 1)), from(spots[(index + 1) % spots.length]));
}
