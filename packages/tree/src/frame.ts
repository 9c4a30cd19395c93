import type { Point, Size } from "@ramify/core";
import { clamp, project, type ZoomTransform } from "@ramify/core/internal";

export type Orientation = "horizontal" | "vertical" | "radial";

export interface FrameOptions extends Size {
  orientation: Orientation;
  /** Mirrors the picture from left to right. */
  mirrored: boolean;
  /** The first column that is drawn, and the last. */
  first: number;
  last: number;
  /** The pixels that the labels before the first column, and after the last, would like. */
  before: number;
  after: number;
  /** The height of the tallest line of text, half of which may stand out beside the outermost nodes. */
  line: number;
  /** Pixels from one column to the next. Default: they fill the room. */
  step?: number;
  /** The pixels that the labels between each column and the next would like, from the first column on. */
  wanted?: readonly number[];
  zoom: ZoomTransform;
}

/** How the columns of a tidy tree lie in a plot. A distance is in pixels from the root's side. */
export interface Frame {
  /** Whether the two ends of a column meet. */
  isRing: boolean;
  /** The distance of a column. That of the one before the first, or after the last, is the edge. */
  distanceOf(column: number): number;
  /** That of a node: by its reach between the first column and the last, or else by its column. */
  distanceTo(spot: { column: number; reach?: number }): number;
  /** The pixels from one end of a column to the other, at a distance. */
  lengthAt(distance: number): number;
  /** A point, and the direction in radians in which the tree grows there. */
  locate(distance: number, breadth: number): Point & { angle: number };
}

/** Pixels kept free around the picture. */
const MARGIN = 8;
/** Labels at either end take no more than this share of the tree's depth. */
const MOST_LABEL_SHARE = 0.36;
/** Of that, the labels at the far end keep this much where those between the columns need the rest. */
const LEAST_LABEL_SHARE = 0.22;
/** A small tree is not stretched over a large plot beyond this many pixels a level. */
const LONGEST_STEP = 280;

/** The size that a tree takes: that of the plot, but where its steps, or its breadth `span`, are fixed. */
export function sizeFor(
  plot: Size,
  options: Omit<FrameOptions, keyof Size | "zoom">,
  span?: number,
): Size {
  const { orientation, first, last, before, after, line, step } = options;
  const along = step && 2 * MARGIN + before + after + step * (last - first);
  const across = span === undefined ? 0 : span + 2 * Math.max(MARGIN, line / 2);
  const [width, height] = orientation === "vertical" ? [across, along] : [along, across];
  return { width: width || plot.width, height: height || plot.height };
}

export function frameOf(options: FrameOptions): Frame {
  const { width, height, orientation, mirrored, last, zoom } = options;
  const isRing = orientation === "radial";
  const vertical = orientation === "vertical";
  const [along, across] = vertical ? [height, width] : [width, height];
  const depth = Math.max(1, isRing ? Math.min(width, height) / 2 - MARGIN : along - 2 * MARGIN);
  const first = isRing ? 0 : options.first;
  const most = options.step ? Infinity : depth * MOST_LABEL_SHARE;
  const [before, after] = [
    isRing ? 0 : Math.min(options.before, most),
    Math.min(options.after, most),
  ];
  const spare = depth - before - after;
  const step = options.step ?? Math.min(LONGEST_STEP, spare / (last - first || 1));
  const start = isRing ? 0 : before + (spare - step * (last - first)) / 2;
  const flank = Math.max(MARGIN, options.line / 2);
  const breadth = Math.max(1, across - 2 * flank);

  const { wanted = [] } = options;
  const starts = wanted.some((each) => each > step) && unevenStarts(wanted, before, after, depth);
  const placeOf = (column: number): number =>
    starts ? starts[column - first]! : clamp(start + (column - first) * step, 0, depth);
  const distanceOf = (column: number): number =>
    zoom.level * (column > last ? depth : column < first ? 0 : placeOf(column));

  return {
    isRing,
    distanceOf,
    distanceTo: ({ column, reach }) =>
      distanceOf(reach === undefined ? column : first + reach * (last - first)),
    lengthAt: (distance) => (isRing ? 2 * Math.PI * distance : breadth * zoom.level),
    locate(distance, share) {
      const [far, side] = [distance / zoom.level, flank + share * breadth];
      const angle = isRing ? (2 * share - 0.5) * Math.PI : vertical ? Math.PI / 2 : 0;
      const { x, y } = isRing
        ? { x: width / 2 + far * Math.cos(angle), y: height / 2 + far * Math.sin(angle) }
        : { x: vertical ? side : MARGIN + far, y: vertical ? MARGIN + far : side };
      const point = project(zoom, { x: mirrored ? width - x : x, y });
      return { x: point.x, y: point.y, angle: mirrored ? Math.PI - angle : angle };
    },
  };
}

/** Where the columns lie if each gap has its share of the depth by what its labels would like. */
function unevenStarts(
  wanted: readonly number[],
  before: number,
  after: number,
  depth: number,
): number[] {
  const total = wanted.reduce((sum, each) => sum + each, 0);
  const start = Math.min(before, depth * LEAST_LABEL_SHARE);
  const end = clamp(depth - start - total, Math.min(after, depth * LEAST_LABEL_SHARE), after);
  const starts = [start];
  for (const each of wanted) starts.push(starts.at(-1)! + (each * (depth - start - end)) / total);
  return starts;
}
