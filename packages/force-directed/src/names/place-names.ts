import type { Box, DataItem, Label, Point, Size, Sprite } from "@ramify/core";
import type { Mark } from "@ramify/core/internal";
import type { ForceDirectedLink } from "../elements/link";
import type { ForceDirectedNode } from "../elements/node";
import { RING_REACH } from "../elements/node-parts";
import { openSideOf } from "../elements/open-side";
import { FreeRoom } from "./free-room";

/** The texts that lie outside the bubbles. */
export interface Names {
  beside: Map<ForceDirectedNode, Mark>;
  onLinks: Map<ForceDirectedLink, Mark>;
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

/** Gives names to the nodes that want one, and texts to links, the larger first, wherever there is room. */
export function placeNames(
  nodes: readonly ForceDirectedNode[],
  wantsName: (node: ForceDirectedNode) => boolean,
  links: readonly ForceDirectedLink[],
  series: Sprite,
  plot: Size,
): Names {
  const names: Names = { beside: new Map(), onLinks: new Map() };
  const isInView = ({ x, y }: Point, reach = 0): boolean =>
    Math.min(x, y, plot.width - x, plot.height - y) >= -reach;
  const inView = nodes.filter(({ figure: { spot, reach } }) => spot && isInView(spot, reach));
  const room = new FreeRoom(plot);
  const obstacles = inView.filter((node) => rimOf(node) >= LEAST_OBSTACLE);
  for (const node of obstacles) {
    const width = 2 * rimOf(node);
    room.take({ ...around(node.figure.spot!, { width, height: width }), isRound: true });
  }
  // A name that may cover specks leaves the pointer to them.
  const pointer = obstacles.length < inView.length && { "pointer-events": "none" };

  const place = (
    owner: ForceDirectedNode | ForceDirectedLink,
    middlesFor: (size: Size) => Point[],
  ): Mark | undefined => {
    const label = looseCopy(owner.label, owner.item!, series);
    const { width, height } = label.figure.extent(NAME_ROOM);
    const size = { width, height };
    const middle = width
      ? middlesFor(size).find((each) => room.has(around(each, size)))
      : undefined;
    const mark =
      middle && label.figure.drawIn([{ ...middle, width: width + 0.01, height: height + 0.01 }]);
    if (!mark) return undefined;
    room.take(around(middle, { width: width + 2 * GAP, height }));
    return {
      ...mark,
      key: owner,
      target: owner,
      attrs: { ...mark.attrs, ...pointer, class: "ramify-name" },
    };
  };

  let left = (plot.width * plot.height) / AREA_PER_NAME;
  let tried = 0;
  for (const node of inView.toSorted((a, b) => b.item!.size - a.item!.size)) {
    if (left <= 0 || tried >= MOST_TRIED) break;
    if (!wantsName(node)) continue;
    tried++;
    const mark = place(node, (size) => sidesOf(node).map((side) => beside(node, side, size)));
    if (!mark) continue;
    names.beside.set(node, mark);
    left -= node.figure.reach < 2 * LEAST_OBSTACLE && inView.length > MOST_TRIED ? SPECK_COST : 1;
  }

  const labelled = links.filter(
    (link) =>
      link.figure.hasLabel &&
      link.figure.isShown &&
      link.figure.course &&
      isInView(link.figure.course.middle),
  );
  for (const link of labelled
    .sort((a, b) => b.item!.linkSize - a.item!.linkSize)
    .slice(0, MOST_TRIED)) {
    const mark = place(link, (size) => placesOn(link, size));
    if (mark) names.onLinks.set(link, mark);
  }
  return names;
}

/** A label that lies on the chart's surface, with a halo against the lines under it. */
function looseCopy(label: Label, item: DataItem, series: Sprite): Label {
  const halo = { stroke: series.figure.backdrop, strokeWidth: 3, strokeOpacity: 0.85 };
  return Object.assign(label.instantiate(), { owner: series, item }).preset(halo);
}

/** The radius of a bubble on screen, with its ring. */
function rimOf({ item, figure: { reach } }: ForceDirectedNode): number {
  return reach + (item!.children.length ? RING_REACH : 0);
}

function around({ x, y }: Point, { width, height }: Size): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** The sides of a bubble that face away from its links, and then the rest. */
function sidesOf(node: ForceDirectedNode): (typeof SIDES)[number][] {
  const { x, y } = openSideOf(node);
  const isOpen = ([dx, dy]: readonly [number, number]): boolean => dx * x + dy * y >= 0;
  return SIDES.toSorted((a, b) => +isOpen(b) - +isOpen(a));
}

/** The middle of a name at one side of its bubble. */
function beside(node: ForceDirectedNode, [dx, dy]: readonly [number, number], size: Size): Point {
  const { spot } = node.figure;
  const away = (rimOf(node) + GAP) / Math.hypot(dx, dy);
  return { x: spot!.x + dx * (away + size.width / 2), y: spot!.y + dy * (away + size.height / 2) };
}

/** The middle of a link, then places along it, then just above and below its middle. */
function placesOn(link: ForceDirectedLink, { height }: Size): Point[] {
  const { middle, points } = link.figure.course!;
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
