import { clamp } from "@ramify/core/internal";
import { boundsOf, cut, type Polygon } from "./polygon";

/** Radians by which a cut may lean, so that the parts do not line up. */
const LEAN = 0.5;

/**
 * Shares a polygon among some values by straight cuts, each of which halves their sum as nearly as their
 * order allows. The parts are convex and their areas exact, but they are not a Voronoi diagram.
 */
export function bisect(whole: Polygon, values: readonly number[], random: () => number): Polygon[] {
  const sums = [0];
  for (const value of values) sums.push(sums.at(-1)! + value);
  const parts: Polygon[] = [];
  const queue = [{ polygon: whole, start: 0, end: values.length }];
  for (const { polygon, start, end } of queue) {
    if (end - start === 1 || polygon.length < 3) {
      for (let i = start; i < end; i++) parts[i] = polygon;
      continue;
    }
    const half = (sums[start]! + sums[end]!) / 2;
    let middle = start + 1;
    while (middle < end - 1 && sums[middle]! + sums[middle + 1]! < 2 * half) middle++;
    const share = (sums[middle]! - sums[start]!) / (sums[end]! - sums[start]!) || 0.5;
    const { width, height } = boundsOf(polygon);
    const angle = (width >= height ? 0 : Math.PI / 2) + (2 * random() - 1) * LEAN;
    const [first, second] = cut(
      polygon,
      [Math.cos(angle), Math.sin(angle)],
      clamp(share, 1e-9, 1 - 1e-9),
    );
    queue.push({ polygon: first, start, end: middle }, { polygon: second, start: middle, end });
  }
  return parts;
}
