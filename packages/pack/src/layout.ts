import type { LayoutNode, Point, Size } from "@ramify/core";
import { boxAround, centerOf, usualOrder } from "@ramify/core/internal";
import { packCircles } from "./pack-circles";
import { settle } from "./settle";

/** A node's circle, and the height of the crescent at its top that holds its name. */
export interface Bubble extends Point {
  radius: number;
  header: number;
}

export interface PackOptions extends Size {
  /** Pixels between siblings, and between them and their parent's edge. */
  padding: number;
  /** The crescent that a parent would like, in pixels; 0 for none. */
  headerOf(node: LayoutNode<Bubble>): number;
  /** Whether the root is drawn, and so needs room around its children. */
  hasRoot: boolean;
}

/** A circle in units where a leaf's radius is the root of its share, relative to its parent's centre. */
interface Disc extends Bubble {
  /** Unset for the room that a parent's surplus keeps empty. */
  node?: LayoutNode<Bubble>;
  children: Disc[];
  /** Where it is among its siblings in the usual tree, if the data has periods. */
  anchor?: Point;
}

/** Pixels that keep the outermost outline inside the plot. */
const MARGIN = 2;
/** A parent gets a header once its children's circle has this many times its height as radius. */
const HEADER_RADIUS = 1.25;
/** Headers add up along a branch, so only the first levels of a view have them. */
const DEEPEST_HEADER = 3;
/** d3 packs to a fixed tolerance, so a family is packed at one size, with no circle below a least. */
const [LARGEST, LEAST] = [1000, 0.1];
const MOST_PASSES = 5;
/** How many turns of the top level are tried for the best fit. */
const TURNS = 12;
/** Settling circles takes time for each pair of siblings, of which a level may have this many. */
const MOST_PAIRS = 1e5;

/** Nests the nodes of a view as circles. The leaves' areas follow their values. */
export function layoutBubbles(root: LayoutNode<Bubble>, options: PackOptions): void {
  const { width, height } = options;
  const room = { width: Math.max(width - 2 * MARGIN, 1), height: Math.max(height - 2 * MARGIN, 1) };
  const radius = Math.min(room.width, room.height) / 2;
  const discs = discsOf(root, room.width * room.height);
  const top = discs[0]!;
  const parents = discs.filter((disc) => disc.children.length).reverse();
  // However deep the tree, the padding along a branch takes no more than half the radius.
  const padding = Math.min(options.padding, radius / 2 / (parents[0]!.node!.depth + 1));
  const { usual } = root.item;
  for (const parent of usual ? parents : [])
    anchor(parent, usual!.size, parent === top && !options.hasRoot ? room : undefined);

  // Padding is in pixels, but the scale is known only after packing. Each pass refines it.
  let scale = radius * 0.6;
  for (let pass = 0, change = 1; pass < MOST_PASSES && change > 0.02; pass++) {
    for (const parent of parents) {
      const node = parent.node!;
      const isDrawn = parent !== top || options.hasRoot;
      const header = isDrawn && node.depth <= DEEPEST_HEADER ? options.headerOf(node) : 0;
      packFamily(parent, padding / scale, header / scale, isDrawn);
    }
    const fitted = options.hasRoot ? radius / top.radius : spread(top, room, usual ? 1 : TURNS);
    change = Math.abs(fitted / scale - 1);
    scale = fitted;
  }

  const middle = { x: width / 2 + top.x * scale, y: height / 2 + top.y * scale };
  root.geometry = { ...middle, radius: top.radius * scale, header: top.header * scale };
  for (const parent of parents.reverse()) {
    const { x, y } = parent.node!.geometry!;
    for (const { node, ...disc } of parent.children) {
      if (!node) continue;
      const center = { x: x + disc.x * scale, y: y + disc.y * scale };
      node.geometry = { ...center, radius: disc.radius * scale, header: disc.header * scale };
    }
  }
}

/**
 * Gives a parent's children their places in a packing of the usual family, which has an area of 1. That is turned
 * to fill `room`, if there is one. A family that is too large for its share of the view only keeps its order.
 */
function anchor({ node, children }: Disc, whole: number, room: Size | undefined): void {
  const usual = node!.item.usual!;
  if (!usual.size || usual.children.length ** 2 > (MOST_PAIRS * usual.size) / whole) return;
  const family = usual.children.toSorted(usualOrder("descending"));
  const sizes = [...family.map(({ size }) => size), usual.spare];
  const top = discOf(1);
  top.children = sizes.map((size) => discOf(size / usual.size));
  packFamily(top, 0, 0, false);
  if (room) spread(top, room, TURNS);
  const places = new Map<unknown, Disc>(top.children.map((disc, i) => [family[i], disc]));
  for (const child of children) child.anchor = places.get(child.node?.item.usual);
}

function discOf(value: number, node?: LayoutNode<Bubble>): Disc {
  return { node, x: 0, y: 0, radius: Math.sqrt(value), header: 0, children: [] };
}

/** One disc for each node, level by level. A branch that cannot cover a pixel counts as a leaf. */
function discsOf(root: LayoutNode<Bubble>, area: number): Disc[] {
  const discs = [discOf(root.value, root)];
  for (const disc of discs) {
    const { node } = disc;
    if (!node || (node.depth && node.value * area < 1) || !node.children.length) continue;
    disc.children = node.children.map((child) => discOf(child.value, child));
    const surplus = node.children.reduce((rest, child) => rest - child.value, node.value);
    if (node.item.spare && surplus > 0) disc.children.push(discOf(surplus));
    for (const child of disc.children) discs.push(child);
  }
  return discs;
}

/** Places a parent's children around its centre, and sizes it to hold them. */
function packFamily(parent: Disc, padding: number, header: number, hasRim: boolean): void {
  const { children } = parent;
  const largest = children.reduce((most, child) => Math.max(most, child.radius), 0);
  const mean = children.reduce((sum, child) => sum + child.radius, 0) / children.length;
  // Padding gives way among small circles, or it would be all that shows.
  const gap = Math.min(padding, mean / 2);
  const unit = (largest + gap / 2) / LARGEST || 1;
  const packed = children.map(({ radius, anchor }) => ({
    r: Math.max(LEAST, (radius + gap / 2) / unit),
    x: anchor?.x ?? 0,
    y: anchor?.y ?? 0,
  }));
  if (children[0]!.anchor) settle(packed);
  else packCircles(packed);

  let reach = 0;
  children.forEach((child, i) => {
    [child.x, child.y] = [packed[i]!.x * unit, packed[i]!.y * unit];
    reach = Math.max(reach, Math.hypot(child.x, child.y) + child.radius);
  });
  const rim = hasRim ? gap : 0;
  const shift = reach >= header * HEADER_RADIUS ? Math.max(0, header - rim) / 2 : 0;
  for (const child of children) child.y += shift;
  parent.radius = reach + rim + shift;
  parent.header = shift && rim + 2 * shift;
}

/** Turns and centres the children of a root that is not drawn to fill a room, and gives the scale. */
function spread(top: Disc, room: Size, turns: number): number {
  const turned = ({ x, y }: Point, angle: number): Point => ({
    x: x * Math.cos(angle) - y * Math.sin(angle),
    y: x * Math.sin(angle) + y * Math.cos(angle),
  });
  const fits = Array.from({ length: turns }, (_, i) => {
    const angle = (Math.PI * i) / TURNS;
    const [least, most] = [Infinity, -Infinity].map((far) => ({ x: far, y: far })) as [
      Point,
      Point,
    ];
    top.children.forEach((child) => {
      const { x, y } = turned(child, angle);
      least.x = Math.min(least.x, x - child.radius);
      least.y = Math.min(least.y, y - child.radius);
      most.x = Math.max(most.x, x + child.radius);
      most.y = Math.max(most.y, y + child.radius);
    });
    const box = boxAround([least, most]);
    return { angle, box, scale: Math.min(room.width / box.width, room.height / box.height) };
  });
  const { angle, box, scale } = fits.reduce((best, fit) =>
    fit.scale > best.scale * 1.02 ? fit : best,
  );
  for (const child of top.children) Object.assign(child, turned(child, angle));
  const { x, y } = centerOf(box);
  [top.x, top.y] = [-x, -y];
  return scale;
}
