import type { Box, Point, Size } from "@ramify/core";
import {
  boxesOverlap,
  clamp,
  drawLabel,
  labelSize,
  PlainMark,
  runsOfText,
  type LabelText,
  type Mark,
  type Target,
} from "@ramify/core/internal";
import { RING_REACH } from "../draw/bubble";
import { boundsOf, type Cluster } from "../draw/clusters";
import type { PlacedLink } from "../draw/placed-link";
import { liesWithin, type PlacedNode } from "../draw/placed-node";
import type { GraphStyles } from "../draw/styles";
import { FreeRoom } from "./free-room";

/** The texts that lie outside the bubbles. */
export interface Names {
  beside: Map<PlacedNode, Mark>;
  onLinks: Map<PlacedLink, Mark>;
  ofClusters: Mark[];
}

/** What may have a name. */
interface Nameable {
  nodes: readonly PlacedNode[];
  links: readonly PlacedLink[];
  clusters: readonly Cluster[];
}

/** Pixels between a bubble and its name, and the most that a name may take. */
const [GAP, NAME_ROOM] = [2, { width: 170, height: 50 }];
/** A name may lie over bubbles of a smaller radius. */
const LEAST_OBSTACLE = 3;
/** The plot has a name for no less than this many square pixels, and no more than `MOST_TRIED` are measured. */
const [AREA_PER_NAME, MOST_TRIED] = [3600, 400];
/** A name among specks hides some, so it counts as this many. */
const SPECK_COST = 4;
/** The sides of a bubble, best first. */
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
] as const;

/** Gives names to clusters and to the nodes that want one, and texts to links, the larger first, wherever there is room. */
export function placeNames(
  { nodes, links, clusters }: Nameable,
  wantsName: (node: PlacedNode) => boolean,
  styles: GraphStyles,
  plot: Size,
): Names {
  const names: Names = { beside: new Map(), onLinks: new Map(), ofClusters: [] };
  const inView = nodes.filter((node) => node.isWithin(plot));
  const room = new FreeRoom(plot);
  const obstacles = inView.filter((node) => rimOf(node) >= LEAST_OBSTACLE);
  for (const node of obstacles) {
    const width = 2 * rimOf(node);
    room.take({ ...around(node.spot!, { width, height: width }), isRound: true });
  }
  // A name that may cover specks leaves the pointer to them.
  const pointer = obstacles.length < inView.length && { "pointer-events": "none" };

  const place = (
    text: LabelText | undefined,
    middlesFor: (size: Size) => Point[],
    key: unknown,
    targetOf?: () => Target,
  ): Mark | undefined => {
    if (!text) return undefined;
    const size = labelSize(text, NAME_ROOM);
    const { width, height } = size;
    const middle = width
      ? middlesFor(size).find((each) => room.has(around(each, size)))
      : undefined;
    const mark =
      middle && drawLabel(text, [{ ...middle, width: width + 0.01, height: height + 0.01 }])?.mark;
    if (!mark) return undefined;
    room.take(around(middle, { width: width + 2 * GAP, height }));
    if (!targetOf) return { ...mark, key, attrs: { ...mark.attrs, class: "ramify-cluster-name" } };
    const attrs = { ...mark.attrs, ...pointer, class: "ramify-name" };
    return new PlainMark({ ...mark, key, attrs }, targetOf);
  };

  const look = clusters.length > 0 && styles.clusterLabel;
  for (const cluster of look ? clusters.slice(0, MOST_TRIED) : []) {
    const text = look ? { look, runs: runsOfText(cluster.name) } : undefined;
    const mark = place(text, (size) => placesBy(boundsOf(cluster), size, plot), cluster.name);
    if (mark) names.ofClusters.push(mark);
  }

  let left = (plot.width * plot.height) / AREA_PER_NAME;
  let tried = 0;
  for (const node of inView.toSorted((a, b) => b.item.size - a.item.size)) {
    if (left <= 0 || tried >= MOST_TRIED) break;
    const text = wantsName(node) ? styles.nodes.labelOf(node.item) : undefined;
    // A label that may overflow its bubble stays on it.
    if (!text?.look.hideOversized) continue;
    tried++;
    const middlesFor = (size: Size): Point[] =>
      sidesOf(node).map((side) => beside(node, side, size));
    const mark = place(text, middlesFor, node.key, () => styles.nodes.targetOf(node.item));
    if (!mark) continue;
    names.beside.set(node, mark);
    left -= node.reach < 2 * LEAST_OBSTACLE && inView.length > MOST_TRIED ? SPECK_COST : 1;
  }

  const labelled = links.filter(
    (link) => link.look.hasLabel && link.course && liesWithin(link.course.middle, plot),
  );
  for (const link of labelled
    .sort((a, b) => b.item.linkSize - a.item.linkSize)
    .slice(0, MOST_TRIED)) {
    const { item } = link;
    const middlesFor = (size: Size): Point[] => placesOn(link, size);
    const targetOf = (): Target => styles.links.targetOf(item);
    const mark = place(styles.links.labelOf(item), middlesFor, link, targetOf);
    if (mark) names.onLinks.set(link, mark);
  }
  return names;
}

/** The radius of a bubble on screen, with its ring. */
function rimOf({ item, reach }: PlacedNode): number {
  return reach + (item.children.length ? RING_REACH : 0);
}

function around({ x, y }: Point, { width, height }: Size): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** The sides of a bubble that face away from its links, and then the rest. */
function sidesOf(node: PlacedNode): (typeof SIDES)[number][] {
  const { x, y } = node.openSide;
  const isOpen = ([dx, dy]: readonly [number, number]): boolean => dx * x + dy * y >= 0;
  return SIDES.toSorted((a, b) => +isOpen(b) - +isOpen(a));
}

/** The middle of a name at one side of its bubble. */
function beside(node: PlacedNode, [dx, dy]: readonly [number, number], size: Size): Point {
  const { spot } = node;
  const away = (rimOf(node) + GAP) / Math.hypot(dx, dy);
  return { x: spot!.x + dx * (away + size.width / 2), y: spot!.y + dy * (away + size.height / 2) };
}

/** Above a cluster, below it and at its sides, each slid along that side to lie in the plot. */
function placesBy(box: Box, { width, height }: Size, plot: Size): Point[] {
  if (!boxesOverlap(box, { x: 0, y: 0, ...plot })) return [];
  const x = clamp(box.x + box.width / 2, width / 2, plot.width - width / 2);
  const y = clamp(box.y + box.height / 2, height / 2, plot.height - height / 2);
  return [
    { x, y: box.y - height / 2 - 1 },
    { x, y: box.y + box.height + height / 2 + 1 },
    { x: box.x + box.width + width / 2 + GAP, y },
    { x: box.x - width / 2 - GAP, y },
  ];
}

/** The middle of a link, then places along it, then just above and below its middle. */
function placesOn(link: PlacedLink, { height }: Size): Point[] {
  const { middle, points } = link.course!;
  const along = [points[0]!, points.at(-1)!].map(({ x, y }) => ({
    x: middle.x + (x - middle.x) / 4,
    y: middle.y + (y - middle.y) / 4,
  }));
  return [
    middle,
    ...along,
    { ...middle, y: middle.y - height },
    { ...middle, y: middle.y + height },
  ];
}
