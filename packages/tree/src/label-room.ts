import type { TreeItem } from "@ramify/core";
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
  /** Whether the user has opened a node, so that the names of its children go before others. */
  isOpened(item: TreeItem): boolean;
}

/** What circles need to know of their labels. */
export interface LabelSizes {
  /** The height of one line of a level's labels. */
  lineOf(level: number): number;
  /** The pixels that the labels of some nodes need beside them. `name` tells one such question from another. */
  marginOf(name: string, spots: readonly Spot<Knot>[]): number;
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
  const { first, lineOf, isLengthwise } = options;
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
    return thinOut(wanted, line / frame.lengthAt(distance), frame, options);
  };

  /** How far a leaf's label can run on, where the columns after it have nothing in its way. */
  const runOn = (leaf: Spot<Knot>, from: number): number => {
    const clearance = (1.5 * lineOf(leaf)) / frame.lengthAt(from);
    const limit = Math.min(columns.length, leaf.column + MOST_COLUMNS);
    let next = leaf.column + 1;
    const isFree = (spots: Spot<Knot>[]): boolean =>
      Math.min(...nearest(spots, leaf.breadth, frame)) >= clearance;
    while (next < limit && isFree(columns[next]!)) next++;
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
        if (!knot.isInSight) return;
        const line = lineOf(spot);
        const distances = nearest(facing, spot.breadth, frame);
        // Two that face each other go halves on the gap. Others only keep their distance.
        const isClear = (distance: number): boolean => distance * frame.lengthAt(start) >= line;
        const clashes = !distances.every(isClear);
        const edge = frame.isRing ? 0.25 : 2 * Math.min(spot.breadth, 1 - spot.breadth);
        const room = Math.min(spacing(own, i, frame), ...distances.filter(isClear), edge);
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

/**
 * The same where branches have lengths. Each leaf then has a row to itself, which its label may fill, and a
 * parent's label lies on the branch that leads to it.
 */
export function shareBranchRoom(
  columns: readonly Spot<Knot>[][],
  frame: Frame,
  options: LabelRoomOptions,
): void {
  const { first, lineOf, isLengthwise } = options;
  const spots = columns.flat().filter((spot) => spot.node.depth >= first && lineOf(spot));
  const line = spots.reduce((most, spot) => Math.max(most, lineOf(spot)), 0);
  const startOf = ({ parent }: Spot<Knot>): number => (parent ? frame.distanceTo(parent) : 0);
  const roomOf = (spot: Spot<Knot>): number =>
    (spot.node.isOpen
      ? frame.distanceTo(spot) - startOf(spot) - LABEL_GAP
      : frame.distanceOf(columns.length) - frame.distanceTo(spot)) -
    labelOffset(spot.node.geometry!);
  const least = line / frame.lengthAt(frame.distanceOf(columns.length - 1));
  for (const isOpen of [false, true]) {
    const wanted = spots.filter(
      (spot) => spot.node.isOpen === isOpen && spot.node.item.name && roomOf(spot) >= SHORTEST,
    );
    thinOut(wanted, least, frame, options).forEach((spot, i, chosen) => {
      const knot = spot.node.geometry!;
      // Towards the middle of a radial tree, neighbours draw together.
      const inner = frame.lengthAt(isOpen ? startOf(spot) : frame.distanceTo(spot));
      const share = Math.min(1, spacing(chosen, i, frame));
      if (!knot.isInSight || share * inner < line - 0.01) return;
      const edge = 2 * Math.min(spot.breadth, 1 - spot.breadth);
      knot.labelLength = isOpen ? -roomOf(spot) : roomOf(spot);
      knot.labelBreadth =
        isLengthwise || isOpen ? line : Math.max(line, Math.min(share, edge) * inner);
    });
  }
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

/** As many of a column's spots as are at least `least` apart. Those of an opened branch go first, then larger values. */
function thinOut(
  spots: Spot<Knot>[],
  least: number,
  frame: Frame,
  { isOpened }: LabelRoomOptions,
): Spot<Knot>[] {
  const rankOf = ({ node }: Spot<Knot>): number => node.value + 2 * +isOpened(node.item.up!);
  const cells = new Map<number, Spot<Knot>>();
  const last = Math.floor(1 / least);
  for (const spot of spots.toSorted((a, b) => rankOf(b) - rankOf(a))) {
    const cell = Math.floor(spot.breadth / least);
    const isFree = [cell, cell - 1, cell + 1, 0, last - 1, last].every(
      (each) => apart(spot.breadth, cells.get(each)?.breadth, frame) >= least,
    );
    if (isFree) cells.set(cell, spot);
  }
  return [...cells.values()].sort((a, b) => a.breadth - b.breadth);
}

/** How far from a place the two nearest of some sorted spots are, on either side. */
function nearest(spots: readonly Spot<Knot>[], breadth: number, frame: Frame): number[] {
  let [low, high] = [0, spots.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spots[middle]!.breadth < breadth) low = middle + 1;
    else high = middle;
  }
  return [-2, -1, 0, 1].map((i) =>
    apart(breadth, spots.at((low + i) % spots.length)?.breadth, frame),
  );
}
