import { clamp } from "@ramify/core/internal";
import type { Bar } from "./layout";

/** A label that wants a place beside its node. All of it is in flow space. */
export interface LabelRequest {
  bar: Bar;
  /** Where the label starts, and whether it runs on with the flow (1) or against it (-1). */
  x: number;
  direction: 1 | -1;
  /** Its size along the flow and across it. */
  length: number;
  breadth: number;
  /** The least length at which it is still worth showing. */
  minLength: number;
  /** What it has to keep within across the flow. Default: the plot. */
  cell?: readonly [start: number, end: number];
}

export interface LabelPlace {
  /** Where the label starts along the flow, and its middle across it. */
  x: number;
  y: number;
  /** How long it is: as requested, or less where something is in its way. */
  length: number;
  /** It had to move off its node, and stands back far enough for a line to lead to it. */
  displaced: boolean;
}

/** The room of the bars, and any that labels have beyond it at the two ends of the flow. */
interface LabelPlot {
  width: number;
  height: number;
  before?: number;
  after?: number;
}

/** How far past the end of its node a label may be pushed. */
const DRIFT = 28;
/** The room for the line that leads to a displaced label. */
const INDENT = 10;
/** What a label keeps clear ahead of itself. */
const MARGIN = 4;

interface Label {
  index: number;
  request: LabelRequest;
  length: number;
  /** What the label may cover along the flow. */
  x0: number;
  x1: number;
  /** Where its middle wants to be, and the bounds within which it can be. */
  wish: number;
  low: number;
  high: number;
  /** The least y that the labels before it leave it, and the one among them that sets it. */
  earliest: number;
  blocker?: Label | undefined;
}

/**
 * Places labels so that none covers another, a node of another column, or the edge of the plot.
 * Labels that would collide move apart across the flow, whether they share a column or face each
 * other over a gap. Where that is not enough, the smallest node's label gets no place.
 */
export function placeLabels(
  requests: readonly LabelRequest[],
  bars: readonly Bar[],
  plot: LabelPlot,
): (LabelPlace | undefined)[] {
  const labels: Label[] = [];
  requests.forEach((request, index) => {
    const { bar, x, direction, breadth } = request;
    const half = breadth / 2;
    const [start, end] = request.cell ?? [0, plot.height];
    const wish = clamp((bar.y0 + bar.y1) / 2, start + half, end - half);
    const low = Math.max(start + half, Math.min(wish, bar.y0 - DRIFT));
    const high = Math.min(end - half, Math.max(wish, bar.y1 + DRIFT));
    const length = Math.min(request.length + INDENT, roomAhead(request, wish, bars, plot));
    if (low > high || length < Math.min(request.length, request.minLength)) return;
    const x0 = direction > 0 ? x : x - length;
    labels.push({ index, request, length, x0, x1: x0 + length, wish, low, high, earliest: low });
  });

  const kept = dropWeakest(labels.sort((a, b) => a.wish - b.wish));
  const places: (LabelPlace | undefined)[] = requests.map(() => undefined);
  separate(kept).forEach((y, i) => {
    const { index, request, wish, length: reserved } = kept[i]!;
    const { bar, x, direction, breadth } = request;
    const room = Math.min(reserved, roomAhead(request, y, bars, plot));
    const displaced = Math.min(Math.max(bar.y0 - y, y - bar.y1), Math.abs(y - wish)) > breadth / 3;
    const indent = displaced ? INDENT : 0;
    const length = room >= request.length + indent ? request.length : room - indent;
    if (length < Math.min(request.length, request.minLength)) return;
    places[index] = { x: x + direction * indent, y, length, displaced };
  });
  return places;
}

/** The way from the start of a label at `y` to the first node or edge in front of it. */
function roomAhead(
  request: LabelRequest,
  y: number,
  bars: readonly Bar[],
  plot: LabelPlot,
): number {
  const { bar, x, direction, breadth } = request;
  let room = direction > 0 ? plot.width + (plot.after ?? 0) - x : x + (plot.before ?? 0);
  for (let i = 0; i < bars.length; i++) {
    const other = bars[i]!;
    if ((other.column - bar.column) * direction <= 0) continue;
    if (other.y1 < y - breadth / 2 || other.y0 > y + breadth / 2) continue;
    room = Math.min(room, (direction > 0 ? other.x0 - x : x - other.x1) - MARGIN);
  }
  return room;
}

/** How far apart the middles of two labels must be. */
const distance = (a: Label, b: Label): number =>
  a.x0 < b.x1 && b.x0 < a.x1 ? (a.request.breadth + b.request.breadth) / 2 : -Infinity;

/** Packs the labels in order. When one is pushed too far, the weakest that pushes it is dropped. */
function dropWeakest(labels: Label[]): Label[] {
  const size = ({ request: { bar } }: Label): number => bar.y1 - bar.y0;
  const kept: Label[] = [];
  const waiting = labels.toReversed();
  for (let label; (label = waiting.pop());) {
    [label.earliest, label.blocker] = [label.low, undefined];
    for (let i = 0; i < kept.length; i++) {
      const other = kept[i]!;
      const earliest = other.earliest + distance(other, label);
      if (earliest > label.earliest) [label.earliest, label.blocker] = [earliest, other];
    }
    kept.push(label);
    if (label.earliest <= label.high) continue;

    let weakest = label;
    for (let other = label.blocker; other; other = other.blocker) {
      if (size(other) < size(weakest) - 1e-6) weakest = other;
    }
    waiting.push(...kept.splice(kept.lastIndexOf(weakest)).slice(1).reverse());
  }
  return kept;
}

/**
 * Pushing every label down from its wish parts them all, and so does pushing them up. So does the
 * mean of the two, which is even-handed, and so does that mean held within what is possible.
 */
function separate(labels: Label[]): number[] {
  const push = (sign: 1 | -1, start: (label: Label) => number): number[] => {
    const order = sign > 0 ? labels : labels.toReversed();
    const ys: number[] = [];
    for (const label of order) {
      let y = sign * start(label);
      for (let i = 0; i < ys.length; i++) y = Math.max(y, ys[i]! + distance(order[i]!, label));
      ys.push(y);
    }
    return sign > 0 ? ys : ys.map((y) => -y).reverse();
  };
  const [down, up] = [push(1, (label) => label.wish), push(-1, (label) => label.wish)];
  const latest = push(-1, (label) => label.high);
  return labels.map(({ earliest }, i) => clamp((down[i]! + up[i]!) / 2, earliest, latest[i]!));
}
