import type { Point } from "../../base/geometry/box";

/** A closed line, with the share of its length at which each point lies. */
interface Ring {
  points: Point[];
  shares: number[];
}

/** How many starting points are tried for the pairing that moves least. */
const TURNS = 24;

/**
 * The polygons on the way from one closed line to another. Points at the same share of each length are paired, and
 * every corner of both is among them, so the way starts and ends exactly.
 */
export function ringBlend(
  from: readonly Point[],
  to: readonly Point[],
): (progress: number) => Point[] {
  const [a, b] = [ringOf(from), ringOf(to)];
  const trials = Array.from({ length: TURNS }, (_, i) => i / TURNS);
  const [starts, ends] = [trials.map((at) => pointAt(a, at)), trials.map((at) => pointAt(b, at))];
  const costs = trials.map((_, turn) =>
    starts.reduce(
      (sum, { x, y }, i) =>
        sum + (x - ends[(i + turn) % TURNS]!.x) ** 2 + (y - ends[(i + turn) % TURNS]!.y) ** 2,
      0,
    ),
  );
  const shift = trials[costs.indexOf(Math.min(...costs))] ?? 0;
  const pairs = [...a.shares, ...b.shares.map((share) => (share + 1 - shift) % 1)]
    .sort((p, q) => p - q)
    .map((share) => [pointAt(a, share), pointAt(b, (share + shift) % 1)] as const);
  return (progress) => pairs.map(([start, end]) => between(start, end, progress));
}

/** It runs clockwise, whichever way the points do. */
function ringOf(given: readonly Point[]): Ring {
  const area = given.reduce(
    (sum, { x, y }, i) => sum + given.at(i - 1)!.x * y - given.at(i - 1)!.y * x,
    0,
  );
  const points = area < 0 ? given.toReversed() : [...given];
  points.push(points[0]!);
  let length = 0;
  const lengths = points.map(
    ({ x, y }, i) => (length += i && Math.hypot(x - points[i - 1]!.x, y - points[i - 1]!.y)),
  );
  return { points, shares: lengths.map((each) => each / (length || 1)) };
}

function pointAt({ points, shares }: Ring, share: number): Point {
  const next = shares.findIndex((each) => each > share);
  if (next < 1) return points[0]!;
  return between(
    points[next - 1]!,
    points[next]!,
    (share - shares[next - 1]!) / (shares[next]! - shares[next - 1]!),
  );
}

function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}
