import type { Graph, Point, Size } from "./graph";
import { seededRandom } from "./random";

const [TRIES, ROUNDS] = [6, 40];

/** Two nodes, and the length of the shortest way between them. */
type Pair = [a: number, b: number, length: number];

/**
 * Places a small connected graph so that nodes are as far apart as the ways between them, which opens up its
 * cycles. Forces alone leave those tangled. It lies along the longer side of `shape`, around the origin.
 */
export function stressStart(graph: Graph, shape: Size): Point[] {
  const random = seededRandom();
  const pairs = pairsOf(graph);
  const tries = Array.from({ length: TRIES }, () => {
    const places = graph.nodes.map(() => ({ x: random(), y: random() }));
    for (let round = 0; round < ROUNDS; round++) relax(places, pairs, 0.85 ** round);
    const stress = pairs.reduce(
      (sum, [a, b, length]) => sum + (between(places[a]!, places[b]!) / length - 1) ** 2,
      0,
    );
    return { places, stress };
  });
  return aligned(tries.sort((a, b) => a.stress - b.stress)[0]!.places, shape);
}

const between = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** By the Floyd–Warshall method. */
function pairsOf({ nodes, links }: Graph): Pair[] {
  const ways = nodes.map(() => nodes.map(() => Infinity));
  for (const { source, target, distance } of links) {
    const length = Math.max(
      1,
      Math.max(1, distance) * (nodes[source]!.radius + nodes[target]!.radius),
    );
    ways[source]![target] = ways[target]![source] = length;
  }
  ways.forEach((fromVia, via) => {
    for (const way of ways)
      way.forEach((length, to) => (way[to] = Math.min(length, way[via]! + fromVia[to]!)));
  });
  return ways.flatMap((way, a) => way.slice(0, a).map((length, b): Pair => [a, b, length]));
}

/** Moves each pair towards its length. As `heat` falls, the far pairs lose their say first. */
function relax(places: Point[], pairs: readonly Pair[], heat: number): void {
  const longest = Math.max(...pairs.map(([, , length]) => length));
  for (const [a, b, length] of pairs) {
    const [p, q] = [places[a]!, places[b]!];
    const share =
      (Math.min(1, heat * (longest / length) ** 2) * (1 - length / (between(p, q) || 1))) / 2;
    const [dx, dy] = [(q.x - p.x) * share, (q.y - p.y) * share];
    [p.x, p.y, q.x, q.y] = [p.x + dx, p.y + dy, q.x - dx, q.y - dy];
  }
}

function aligned(places: readonly Point[], { width, height }: Size): Point[] {
  const mean = (of: (place: Point) => number): number =>
    places.reduce((sum, place) => sum + of(place), 0) / places.length;
  const [cx, cy] = [mean(({ x }) => x), mean(({ y }) => y)];
  const axis =
    Math.atan2(
      2 * mean(({ x, y }) => (x - cx) * (y - cy)),
      mean(({ x, y }) => (x - cx) ** 2 - (y - cy) ** 2),
    ) / 2;
  const turn = (width < height ? Math.PI / 2 : 0) - axis;
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  return places.map(({ x, y }) => ({
    x: (x - cx) * cos - (y - cy) * sin,
    y: (x - cx) * sin + (y - cy) * cos,
  }));
}
