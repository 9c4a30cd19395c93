import type { Box, LayoutNode, Point, Size, TreeItem } from "@ramify/core";
import {
  boxContains,
  centerOf,
  clamp,
  showAt,
  UNZOOMED,
  type ZoomTransform,
} from "@ramify/core/internal";
import { CardSheet, SPINE_GAP, type Card } from "./cards";
import { frameOf, sizeFor, type FrameOptions } from "./frame";
import { shareBranchRoom, shareLabelRoom, type LabelSizes } from "./label-room";
import { placeKnots, spacing, type Knot } from "./layout";
import { measureReach } from "./lengths";
import { gapsWanted, NARROW, topSpread } from "./narrow";
import { stackLeaves, type Stack } from "./stacks";
import { tidy } from "./tidy";

/** A tidy tree at its own size, which may be that of the plot or more. */
export interface Sheet {
  size: Size;
  /** The length that a pixel stands for with no zoom, where branches have lengths. */
  unit?: number;
  /** The size at which it could show all its labels. */
  wholeSize(): Size;
  /** Gives the nodes their geometry under a zoom. */
  place(zoom: ZoomTransform): void;
}

export interface SheetOptions extends Pick<FrameOptions, "orientation" | "mirrored" | "first"> {
  plot: Size;
  clustered: boolean;
  bend: Knot["bend"];
  nodeSpacing: number | undefined;
  levelSpacing: number | undefined;
}

export interface CircleOptions extends SheetOptions {
  radius: number;
  lengths: ReadonlyMap<TreeItem, number> | undefined;
  isOpened(item: TreeItem): boolean;
}

export interface CardSheetOptions extends SheetOptions {
  compact: boolean;
  /** The pixels that the labels of the links take in the direction of growth, or 0 for none. */
  linkRoom: number;
}

/** Pixels outside the plot from which a node's label may still reach in. */
const SIGHT = 300;
/** Pixels. `turn` is that between a parent and where its links turn, when they have labels. */
const CARD_GAPS = { nodes: 12, levels: 40, stack: 14, turn: 18 };
/** Pixels below a tree whose branches have lengths. */
const SCALE_BAR_ROOM = 24;
/** Pixels across a picture of a whole tree of circles, which beyond that leaves labels out. */
const BROADEST = 16_000;

function sightOf({ width, height }: Size): (point: Point) => boolean {
  const sight = { x: -SIGHT, y: -SIGHT, width: width + 2 * SIGHT, height: height + 2 * SIGHT };
  return (point) => boxContains(sight, point);
}

export function circleSheet(
  root: LayoutNode<Knot>,
  options: CircleOptions,
  labels: LabelSizes,
): Sheet {
  const { plot, orientation, mirrored, first, bend, radius, lengths, isOpened } = options;
  const clustered = options.clustered || !!lengths?.size;
  const radial = orientation === "radial";
  const [pitch, step] = radial ? [] : [options.nodeSpacing, options.levelSpacing];
  const isNarrow = !radial && plot.width < NARROW;
  const breadth = orientation === "vertical" ? plot.width : plot.height;
  const spread =
    isNarrow && !pitch ? topSpread(root, breadth, labels.lineOf(root.item.level + 1)) : 1;
  const { columns, span } = tidy(root, {
    clustered,
    radial,
    spreadAt: (depth) => (depth === 1 ? spread : 1),
    apart: pitch ? (ratio) => ratio * pitch : undefined,
  });
  const last = columns.length - 1;
  const longest = lengths ? measureReach(columns, lengths) : 0;
  const lines = columns.map((_, depth) =>
    depth < first ? 0 : labels.lineOf(root.item.level + depth),
  );
  const frame = {
    orientation,
    mirrored,
    first,
    last,
    step,
    wanted:
      isNarrow && orientation === "horizontal" && !step && !clustered
        ? gapsWanted(columns, first, labels)
        : undefined,
    before: labels.marginOf(
      "before",
      columns[first]!.filter(({ node }) => node.children.length),
    ),
    after: labels.marginOf("after", columns[last]!),
    line: lines.reduce((most, each) => Math.max(most, each), pitch ?? 0),
  };
  const foot = longest && SCALE_BAR_ROOM;
  const room = { width: plot.width, height: Math.max(1, plot.height - foot) };
  const size = sizeFor(room, frame, pitch ? span : undefined);
  const unzoomed = frameOf({ ...frame, ...size, zoom: UNZOOMED });
  const reachOf = (reach: number): number => unzoomed.distanceTo({ column: 0, reach });
  return {
    size: { width: size.width, height: size.height + foot },
    unit: longest / (reachOf(1) - reachOf(0)) || undefined,
    wholeSize() {
      const closest = columns
        .flatMap((spots) => spots.map((_, i) => spacing(spots, i, unzoomed)))
        .reduce((least, each) => Math.min(least, each || 1), 1);
      const needed = pitch ? 0 : Math.min(BROADEST, (frame.line + 1) / closest + 4 * frame.line);
      if (radial) return this.size;
      return orientation === "vertical"
        ? { ...this.size, width: Math.max(size.width, needed) }
        : { ...this.size, height: Math.max(size.height, needed) + foot };
    },
    place(zoom) {
      const fitted = frameOf({ ...frame, ...size, zoom });
      const known: number[] = [];
      placeKnots(columns, fitted, radius, bend, sightOf(plot));
      (longest ? shareBranchRoom : shareLabelRoom)(columns, fitted, {
        first,
        isOpened,
        isLengthwise: orientation !== "vertical",
        lineOf: ({ node: { item } }) => (known[item.level] ??= labels.lineOf(item.level)),
      });
    },
  };
}

/** `cards` has every node in view, the root first. */
export function cardSheet(
  cards: ReadonlyMap<LayoutNode<Knot>, Card>,
  options: CardSheetOptions,
): Sheet {
  const { mirrored, first, clustered, bend, linkRoom } = options;
  const gap = options.nodeSpacing ?? CARD_GAPS.nodes;
  const vertical = options.orientation === "vertical";
  const across = vertical ? "width" : "height";
  const nodes = [...cards.keys()];
  const broadestOf = (some: Stack<Knot>): number =>
    some.reduce((most, node) => Math.max(most, cards.get(node)![across]), 0);
  const { childrenOf, stackOf } = stackLeaves(options.compact && !clustered ? nodes : []);
  // The cards of a stack are equally broad, so that it has straight sides.
  const evened = new Map(cards);
  for (const stack of new Set(nodes.map(stackOf))) {
    const breadth = stack && broadestOf(stack);
    for (const node of stack ?? []) evened.set(node, { ...cards.get(node)!, [across]: breadth });
  }
  const cardOf = (node: LayoutNode<Knot>): Card => evened.get(node)!;
  // A dendrogram keeps only its leaves apart, so each needs the room of any node above it.
  const broadest = clustered && broadestOf(nodes);
  const { columns, span } = tidy(nodes[0]!, {
    clustered,
    radial: false,
    childrenOf,
    apart: (ratio, a, b) =>
      Math.max(ratio * gap, stackOf(a) || stackOf(b) ? gap / 2 + SPINE_GAP + 4 : 0) +
      (broadest || (cardOf(a)[across] + cardOf(b)[across]) / 2),
  });
  const levelGap = options.levelSpacing ?? Math.max(CARD_GAPS.levels, linkRoom + CARD_GAPS.turn);
  const sheet = new CardSheet(columns, {
    ...{ vertical, mirrored, first, span, levelGap, cardOf, stackOf },
    stackGap: Math.max(CARD_GAPS.stack, linkRoom),
    elbow: Math.max(levelGap / 2, linkRoom && levelGap - CARD_GAPS.turn),
  });
  const isInSight = sightOf(options.plot);
  return {
    size: sheet.size,
    wholeSize: () => sheet.size,
    place: (zoom) => sheet.place(zoom, bend, isInSight),
  };
}

/**
 * Where a sheet lies in a plot at first: in the middle where it fits, and else with a point of it as near to the
 * middle as it can be without leaving the plot partly empty.
 */
export function sheetBox({ size }: Sheet, plot: Size, point: Point): Box {
  const start = (axis: keyof Point, side: keyof Size): number => {
    const spare = plot[side] - size[side];
    return spare >= 0 ? spare / 2 : clamp(plot[side] / 2 - point[axis], spare, 0);
  };
  return { x: start("x", "width"), y: start("y", "height"), ...size };
}

/** The zoom that shows all of a box in the middle of a plot, and magnifies nothing. */
export function fitting(box: Box, plot: Size): ZoomTransform {
  const level = Math.min(1, plot.width / box.width, plot.height / box.height) || 1;
  return showAt(centerOf(box), centerOf({ x: 0, y: 0, ...plot }), level);
}
