import { packSiblings } from "d3-hierarchy";
import type { Forest } from "./forest";
import type { Body, Point, Size } from "./graph";

interface Disc extends Point {
  r: number;
}

/**
 * Gives a place to each body that has none. Every subtree is packed into a disc around its root,
 * and the trees side by side, around the bodies that are placed already. Clusters are then apart
 * before the first tick, which saves most of the ticks.
 */
export function packForest(
  bodies: readonly Body[],
  { parents, order }: Forest,
  isPlaced: (node: number) => boolean,
): void {
  const discs = bodies.map(({ radius }): Disc => ({ x: 0, y: 0, r: radius }));
  const children = bodies.map((): Disc[] => []);
  const trees: Disc[] = [];
  let taken = 0;

  for (const node of order.toReversed()) {
    const disc = discs[node]!;
    // A disc is as large as its content, so discs overlap a little. Enclosing circles would grow
    // exponentially with depth.
    disc.r = packAround(disc.r, children[node]!);
    if (isPlaced(node)) taken = Math.hypot(taken, disc.r * 2);
    else (children[parents[node]!] ?? trees).push(disc);
  }
  if (taken > 0) packAround(taken, trees);
  else packSiblings(trees.sort(largestFirst));

  for (const node of order) {
    if (isPlaced(node)) continue;
    const { x, y } = discs[node]!;
    const parent = bodies[parents[node]!] ?? { x: 0, y: 0 };
    // The first child is packed along the x axis; turn that away from the middle.
    const outward = Math.atan2(parent.y, parent.x);
    const [cos, sin] = [Math.cos(outward), Math.sin(outward)];
    bodies[node]!.x = parent.x + x * cos - y * sin;
    bodies[node]!.y = parent.y + x * sin + y * cos;
  }
}

/** Packs discs around one of radius `r` at the origin, and returns the radius of their area. */
function packAround(r: number, discs: Disc[]): number {
  if (discs.length === 0) return r;
  const middle = { x: 0, y: 0, r };
  packSiblings([middle, ...discs.sort(largestFirst)]);
  let area = r * r;
  for (const disc of discs) {
    disc.x -= middle.x;
    disc.y -= middle.y;
    area += disc.r * disc.r;
  }
  return Math.sqrt(area);
}

function largestFirst(a: Disc, b: Disc): number {
  return b.r - a.r;
}

/** Centres the bodies, turns their longest axis along that of `size`, and spreads them over it. */
export function spread(bodies: readonly Body[], { width, height }: Size): void {
  const mean = (measure: (body: Body) => number) =>
    bodies.reduce((sum, body) => sum + measure(body), 0) / bodies.length;
  const cx = mean(({ x }) => x);
  const cy = mean(({ y }) => y);
  const slant = Math.atan2(
    mean(({ x, y }) => 2 * (x - cx) * (y - cy)),
    mean(({ x, y }) => (x - cx) ** 2 - (y - cy) ** 2),
  );
  const turn = (width < height ? Math.PI / 2 : 0) - slant / 2;
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  for (const body of bodies) {
    const [x, y] = [body.x - cx, body.y - cy];
    body.x = x * cos - y * sin;
    body.y = x * sin + y * cos;
  }
  // Points that fill an ellipse evenly have a standard deviation of a quarter of its width.
  const across = width / 4 / Math.sqrt(mean(({ x, radius }) => x * x + (radius * radius) / 4));
  const down = height / 4 / Math.sqrt(mean(({ y, radius }) => y * y + (radius * radius) / 4));
  for (const body of bodies) {
    body.x *= across;
    body.y *= down;
  }
}
