import type { Frame } from "./frame";
import { apart, RING, spacing, type Knot } from "./layout";
import type { Spot } from "./tidy";

export interface LabelRoomOptions {
  /** The first column that is drawn. */
  first: number;
  /** Whether labels always run in the direction of growth, and so are one or two lines broad. */
  isLengthwise: boolean;
  /** The height of one line of a node's label, or 0 if it has none. */
  lineOf(spot: Spot<Knot>): number;
  /** Whether a node is near enough to the plot for its label to be seen. */
  isInSight(knot: Knot): boolean;
}

/** Pixels between a label and a node. */
export const LABEL_GAP = 3;
/** A label with less length than this could not show three letters. */
export const SHORTEST = 18;
/** A leaf's label runs on through no more empty columns than this. */
const MOST_COLUMNS = 6;
/** The share of the first gap that the root of a radial tree keeps for its label. */
const CENTER_SHARE = 0.45;

/** Pixels from a node's centre to its label. */
export function labelOffset({ radius }: Knot): number {
  return radius * RING + LABEL_GAP;
}

/**
 * Shares the gaps between the columns among the labels. A leaf's label lies after it, and an open
 * parent's before it, so each gap is used from both sides. No two labels get the same room.
 */
export function shareLabelRoom(
  columns: readonly Spot<Knot>[][],
  frame: Frame,
  options: LabelRoomOptions,
): void {
  const { first, lineOf, isInSight, isLengthwise } = options;
  const offsets = columns.map((spots) =>
    spots.reduce((most, { node }) => Math.max(most, labelOffset(node.geometry!)), 0),
  );
  const gapAfter = (column: number): [from: number, to: number] => [
    frame.isRing && !column && !first
      ? frame.distanceOf(1) * CENTER_SHARE
      : frame.distanceOf(column) + (column < first ? 0 : offsets[column]!),
    frame.distanceOf(column + 1) - (offsets[column + 1] ?? 0),
  ];

  /** Those of a column's parents, or of its leaves, whose labels stay apart at a distance. */
  const choose = (column: number, isOpen: boolean, distance: number): Spot<Knot>[] => {
    const spots = column < first ? [] : (columns[column] ?? []);
    const wanted = spots.filter((spot) => spot.node.isOpen === isOpen && lineOf(spot));
    const line = wanted.reduce((most, spot) => Math.max(most, lineOf(spot)), 0);
    return thinOut(wanted, line / frame.lengthAt(distance), frame);
  };

  /** How far a leaf's label can run on, where the columns after it have nothing in its way. */
  const runOn = (leaf: Spot<Knot>, from: number): number => {
    const clearance = (1.5 * lineOf(leaf)) / frame.lengthAt(from);
    const limit = Math.min(columns.length, leaf.column + MOST_COLUMNS);
    let next = leaf.column + 1;
    while (next < limit && nearest(columns[next]!, leaf.breadth, frame) >= clearance) next++;
    return frame.distanceOf(next < columns.length ? next - 1 : next);
  };

  for (let column = first - 1; column < columns.length; column++) {
    const [from, to] = gapAfter(column);
    // On a ring, labels are closest where they start, which for a small node is before `from`.
    const start = frame.distanceOf(column) + LABEL_GAP;
    const leaves = choose(column, false, start);
    const parents =
      to - from < SHORTEST ? [] : choose(column + 1, true, Math.max(from, to - 2 * SHORTEST));

    const share = (own: Spot<Knot>[], facing: Spot<Knot>[], areLeaves: boolean): void =>
      own.forEach((spot, i) => {
        const knot = spot.node.geometry!;
        if (!isInSight(knot)) return;
        const line = lineOf(spot);
        const opposite = nearest(facing, spot.breadth, frame);
        // Two that face each other go halves on the gap. Others only keep their distance.
        const clashes = opposite * frame.lengthAt(start) < line;
        const edge = frame.isRing ? 0.25 : 2 * Math.min(spot.breadth, 1 - spot.breadth);
        const room = Math.min(spacing(own, i, frame), clashes ? 1 : opposite, edge);
        const middle = (from + to) / 2;
        const here = frame.distanceOf(spot.column);
        let breadth = frame.isRing ? line : Math.max(line, room * frame.lengthAt(from));
        let end: number;
        if (areLeaves) {
          const far = isLengthwise ? runOn(spot, start) : 0;
          end = Math.max(far, clashes ? middle - LABEL_GAP : to);
          if (far > to) breadth = line;
        } else {
          // Towards the middle of a radial tree, neighbours draw together.
          const nearestToCenter = frame.isRing ? line / (2 * Math.PI * room) : 0;
          end = Math.max(nearestToCenter, clashes ? middle + LABEL_GAP : from);
        }
        const length = (areLeaves ? end - here : here - end) - labelOffset(knot);
        knot.labelLength = length > 0 ? (areLeaves ? length : -length) : 0;
        knot.labelBreadth = breadth;
      });
    share(leaves, parents, true);
    share(parents, leaves, false);
  }
  if (frame.isRing && !first) labelCenter(columns[0]![0]!, frame, options);
}

/** The root of a radial tree has its label below it, inside the circle that others keep out of. */
function labelCenter(root: Spot<Knot>, frame: Frame, { lineOf }: LabelRoomOptions): void {
  const knot = root.node.geometry!;
  const line = lineOf(root);
  const [reach, drop] = [frame.distanceOf(1) * CENTER_SHARE, labelOffset(knot) + line];
  knot.angle = Math.PI / 2;
  knot.labelLength = reach > drop ? line : 0;
  knot.labelBreadth = reach > drop ? 2 * Math.sqrt(reach ** 2 - drop ** 2) : 0;
}

/** As many of a column's spots as are at least `least` apart. Larger values go first. */
function thinOut(spots: Spot<Knot>[], least: number, frame: Frame): Spot<Knot>[] {
  const cells = new Map<number, Spot<Knot>>();
  const last = Math.floor(1 / least);
  for (const spot of spots.toSorted((a, b) => b.node.value - a.node.value)) {
    const cell = Math.floor(spot.breadth / least);
    const isFree = [cell, cell - 1, cell + 1, 0, last - 1, last].every(
      (each) => apart(spot.breadth, cells.get(each)?.breadth, frame) >= least,
    );
    if (isFree) cells.set(cell, spot);
  }
  return [...cells.values()].sort((a, b) => a.breadth - b.breadth);
}

/** How far the nearest of some sorted spots is from a place. */
function nearest(spots: readonly Spot<Knot>[], breadth: number, frame: Frame): number {
  let [low, high] = [0, spots.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spots[middle]!.breadth < breadth) low = middle + 1;
    else high = middle;
  }
  const neighbours = [spots.at(low - 1), spots[low % spots.length]];
  return Math.min(...neighbours.map((spot) => apart(breadth, spot?.breadth, frame)));
}
