import { packSiblings } from "d3-hierarchy";
import type { Forest } from "./forest";
import type { Body, Point, Size } from "./graph";

interface Disc extends Point {
  r: number;
  /** The root of the subtree that it stands for. */
  node: number;
}

/** Up to this many children fan out. Packing them would leave their parent aside. */
const FEW = 12;

/**
 * Gives a place to each body that has none. Every subtree is gathered into a disc around its root,
 * and the trees side by side, around the bodies that are placed already. Clusters are then apart
 * before the first tick, which saves most of the ticks.
 */
export function packForest(
  bodies: readonly Body[],
  { parents, order, neighbours }: Forest,
  isPlaced: (node: number) => boolean,
): void {
  const discs = bodies.map(({ radius }, node): Disc => ({ x: 0, y: 0, r: radius, node }));
  const children = bodies.map((): Disc[] => []);
  const trees: Disc[] = [];
  let taken = 0;

  for (const node of order.toReversed()) {
    const disc = discs[node]!;
    // A disc is as large as its content, so discs overlap a little. Enclosing circles would grow
    // exponentially with depth.
    const inside = children[node]!;
    if (inside.length > FEW) packAround(disc.r, inside);
    else
      fanAround(
        disc.r,
        chained(inside, neighbours),
        parents[node]! < 0 && !isPlaced(node) ? 1 : 0.75,
      );
    disc.r = Math.sqrt(inside.reduce((area, { r }) => area + r * r, disc.r * disc.r));
    if (isPlaced(node)) taken = Math.hypot(taken, disc.r * 2);
    else (children[parents[node]!] ?? trees).push(disc);
  }
  if (taken > 0) packAround(taken, trees);
  else packSiblings(trees.sort(largestFirst));

  for (const node of order) {
    if (isPlaced(node)) continue;
    const { x, y } = discs[node]!;
    const parent = bodies[parents[node]!] ?? { x: 0, y: 0 };
    // A fan opens along the x axis; turn that away from the middle.
    const outward = Math.atan2(parent.y, parent.x);
    const [cos, sin] = [Math.cos(outward), Math.sin(outward)];
    bodies[node]!.x = parent.x + x * cos - y * sin;
    bodies[node]!.y = parent.y + x * sin + y * cos;
  }
}

/** Packs discs around one of radius `r` at the origin. */
function packAround(r: number, discs: Disc[]): void {
  const middle = { x: 0, y: 0, r };
  packSiblings([middle, ...discs.sort(largestFirst)]);
  for (const disc of discs) {
    disc.x -= middle.x;
    disc.y -= middle.y;
  }
}

/** Sets discs against one of radius `r` at the origin, in a fan over a `share` of the full turn. */
function fanAround(r: number, discs: readonly Disc[], share: number): void {
  const total = discs.reduce((sum, disc) => sum + disc.r, 0);
  let before = 0;
  for (const disc of discs) {
    const angle = 2 * Math.PI * share * (0.5 - (before + disc.r / 2) / total);
    disc.x = (r + disc.r) * Math.cos(angle);
    disc.y = (r + disc.r) * Math.sin(angle);
    before += disc.r;
  }
}

/** Orders siblings so that linked ones are side by side, going on to the least linked each time. */
function chained(siblings: readonly Disc[], neighbours: readonly number[][]): Disc[] {
  const left = new Set(siblings);
  const linkedTo = ({ node }: Disc) =>
    [...left].filter((other) => neighbours[node]!.includes(other.node));
  const chain: Disc[] = [];
  while (left.size > 0) {
    const onward = chain.length > 0 ? linkedTo(chain.at(-1)!) : [];
    const next = (onward.length > 0 ? onward : [...left]).reduce((best, disc) =>
      linkedTo(disc).length < linkedTo(best).length ? disc : best,
    );
    left.delete(next);
    chain.push(next);
  }
  return chain;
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
