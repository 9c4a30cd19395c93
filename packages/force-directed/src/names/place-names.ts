import type { Box, Label, Point, Size, Sprite } from "@ramify/core";
import { PlainMark, type Mark } from "@ramify/core/internal";
import type { PlacedLink } from "../placed-link";
import { liesWithin, type PlacedNode } from "../placed-node";
import { RING_REACH } from "../elements/node-parts";
import { FreeRoom } from "./free-room";

/** The texts that lie outside the bubbles. */
export interface Names {
  beside: Map<PlacedNode, Mark>;
  onLinks: Map<PlacedLink, Mark>;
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
  nodes: readonly PlacedNode[],
  wantsName: (node: PlacedNode) => boolean,
  links: readonly PlacedLink[],
  series: Sprite,
  plot: Size,
): Names {
  const names: Names = { beside: new Map(), onLinks: new Map() };
  const inView = nodes.filter((node) => node.isWithin(plot));
  const room = new FreeRoom(plot);
  const obstacles = inView.filter((node) => rimOf(node) >= LEAST_OBSTACLE);
  for (const node of obstacles) {
    const width = 2 * rimOf(node);
    room.take({ ...around(node.spot!, { width, height: width }), isRound: true });
  }
  // A name that may cover specks leaves the pointer to them.
  const pointer = obstacles.length < inView.length && { "pointer-events": "none" };

  // The nodes that have no element share one label, and so one copy of it.
  const copies = new Map<Label, Label>();
  const place = (
    owner: PlacedNode | PlacedLink,
    middlesFor: (size: Size) => Point[],
  ): Mark | undefined => {
    const model = owner.read(({ label }: { label: Label }) => label);
    const label = copies.get(model) ?? looseCopy(model, series);
    copies.set(model, label);
    label.item = owner.item;
    label.forgetDrawing();
    const { width, height } = label.extentIn(NAME_ROOM);
    const size = { width, height };
    const middle = width
      ? middlesFor(size).find((each) => room.has(around(each, size)))
      : undefined;
    const mark =
      middle && label.drawIn([{ ...middle, width: width + 0.01, height: height + 0.01 }]);
    if (!mark) return undefined;
    room.take(around(middle, { width: width + 2 * GAP, height }));
    const attrs = { ...mark.attrs, ...pointer, class: "ramify-name" };
    return new PlainMark({ ...mark, key: owner, attrs }, () => owner.sprite);
  };

  let left = (plot.width * plot.height) / AREA_PER_NAME;
  let tried = 0;
  for (const node of inView.toSorted((a, b) => b.item.size - a.item.size)) {
    if (left <= 0 || tried >= MOST_TRIED) break;
    if (!wantsName(node)) continue;
    tried++;
    const mark = place(node, (size) => sidesOf(node).map((side) => beside(node, side, size)));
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
    const mark = place(link, (size) => placesOn(link, size));
    if (mark) names.onLinks.set(link, mark);
  }
  return names;
}

/** A label that lies on the chart's surface, with a halo against the lines under it. */
function looseCopy(label: Label, series: Sprite): Label {
  const halo = { stroke: series.backdropColor, strokeWidth: 3, strokeOpacity: 0.85 };
  return Object.assign(label.instantiate(), { owner: series }).preset(halo);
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
