import type { Box, LayoutNode, Point, Size } from "@ramify/core";
import { boxContains, clamp, type ZoomTransform } from "@ramify/core/internal";
import { CardSheet, type Card } from "./cards";
import { frameOf, sizeFor, type FrameOptions } from "./frame";
import { shareLabelRoom } from "./label-room";
import { placeKnots, type Knot } from "./layout";
import { tidy, type Spot } from "./tidy";

/** A tidy tree at its own size, which may be that of the plot or more. */
export interface Sheet {
  size: Size;
  /** Whether it starts at the top of a plot that is taller, so that it stays there as it grows. */
  hangs?: boolean;
  /** Gives the nodes their geometry under a zoom. Circles, cards and text keep their size. */
  place(zoom: ZoomTransform): void;
}

export interface SheetOptions extends Pick<FrameOptions, "orientation" | "mirrored" | "first"> {
  plot: Size;
  clustered: boolean;
  bend: Knot["bend"];
  nodeSpacing: number | undefined;
  levelSpacing: number | undefined;
}

/** What circles need to know of their labels. */
export interface LabelSizes {
  /** The height of one line of a level's labels. */
  lineOf(level: number): number;
  /** The pixels that the labels of the first or the last column need beyond it. */
  marginOf(end: "before" | "after", spots: readonly Spot<Knot>[]): number;
}

/** Pixels outside the plot from which a node's label may still reach in. */
const SIGHT = 300;
const CARD_GAPS = { nodes: 12, levels: 40 };

export function circleSheet(
  root: LayoutNode<Knot>,
  options: SheetOptions,
  radius: number,
  labels: LabelSizes,
): Sheet {
  const { plot, orientation, mirrored, first, clustered, bend } = options;
  const radial = orientation === "radial";
  const [pitch, step] = radial ? [] : [options.nodeSpacing, options.levelSpacing];
  const { columns, span } = tidy(root, {
    clustered,
    radial,
    apart: pitch ? (ratio) => ratio * pitch : undefined,
  });
  const last = columns.length - 1;
  const lines = columns.map((_, depth) =>
    depth < first ? 0 : labels.lineOf(root.item.level + depth),
  );
  const frame = {
    orientation,
    mirrored,
    first,
    last,
    step,
    before: labels.marginOf(
      "before",
      columns[first]!.filter(({ node }) => node.children.length),
    ),
    after: labels.marginOf("after", columns[last]!),
    line: lines.reduce((most, each) => Math.max(most, each), pitch ?? 0),
  };
  const size = sizeFor(plot, frame, pitch ? span : undefined);
  const sight = {
    x: -SIGHT,
    y: -SIGHT,
    width: plot.width + 2 * SIGHT,
    height: plot.height + 2 * SIGHT,
  };
  return {
    size,
    place(zoom) {
      const fitted = frameOf({ ...frame, ...size, zoom });
      const known: number[] = [];
      placeKnots(columns, fitted, radius, bend);
      shareLabelRoom(columns, fitted, {
        first,
        isLengthwise: orientation !== "vertical",
        lineOf: ({ node: { item } }) => (known[item.level] ??= labels.lineOf(item.level)),
        isInSight: (knot) => boxContains(sight, knot),
      });
    },
  };
}

export function cardSheet(
  root: LayoutNode<Knot>,
  options: SheetOptions,
  cardOf: (node: LayoutNode<Knot>) => Card,
): Sheet {
  const { mirrored, first, clustered, bend, nodeSpacing: gap = CARD_GAPS.nodes } = options;
  const vertical = options.orientation === "vertical";
  const breadthOf = (node: LayoutNode<Knot>): number => cardOf(node)[vertical ? "width" : "height"];
  // A dendrogram keeps only its leaves apart, so each needs the room of any node above it.
  const all = [root];
  for (const node of clustered ? all : []) for (const child of node.children) all.push(child);
  const broadest = all.reduce((most, node) => Math.max(most, breadthOf(node)), 0);
  const { columns, span } = tidy(root, {
    clustered,
    radial: false,
    apart: (ratio, a, b) =>
      ratio * gap + (clustered ? broadest : (breadthOf(a) + breadthOf(b)) / 2),
  });
  const levelGap = options.levelSpacing ?? CARD_GAPS.levels;
  const sheet = new CardSheet(columns, {
    vertical,
    mirrored,
    first,
    span,
    levelGap,
    cardOf: ({ node }) => cardOf(node),
  });
  return { size: sheet.size, hangs: vertical, place: (zoom) => sheet.place(zoom, bend) };
}

/**
 * Where a sheet lies in a plot: in the middle where it fits, and else so that a point of it is as near to
 * a place as it can be without leaving the plot partly empty.
 */
export function sheetBox(
  { size: sheet, hangs }: Sheet,
  plot: Size,
  point: Point,
  place: Point,
  isPinned: boolean,
): Box {
  const start = (axis: keyof Point, side: keyof Size): number => {
    const spare = plot[side] - sheet[side];
    const wanted = place[axis] - point[axis];
    return spare >= 0
      ? hangs && axis === "y"
        ? 0
        : spare / 2
      : isPinned
        ? wanted
        : clamp(wanted, spare, 0);
  };
  return { x: start("x", "width"), y: start("y", "height"), ...sheet };
}
