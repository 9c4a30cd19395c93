import type { Box } from "@ramify/core";
import { boxAround } from "@ramify/core/internal";
import { polygonArea, polygonCentroid } from "d3-polygon";

export type Corner = [x: number, y: number];
/** A convex polygon, clockwise on screen. */
export type Polygon = Corner[];

export function areaOf(polygon: Polygon): number {
  return polygon.length > 2 ? Math.abs(polygonArea(polygon)) : 0;
}

export function centroidOf(polygon: Polygon): Corner {
  // Measured from its first corner, a speck far from the origin keeps its digits.
  const x = polygon[0]![0];
  const y = polygon[0]![1];
  const at = polygonCentroid(polygon.map((corner) => [corner[0] - x, corner[1] - y]));
  return Number.isFinite(at[0] + at[1]) ? [x + at[0], y + at[1]] : [x, y];
}

export function boundsOf(polygon: Polygon): Box {
  return boxAround(polygon.map((corner) => ({ x: corner[0], y: corner[1] })));
}

/** The part of a polygon where the dot product with `normal` is at most `limit`. */
export function clip(polygon: Polygon, normal: Corner, limit: number): Polygon {
  const kept: Polygon = [];
  let a = polygon[polygon.length - 1]!;
  for (let k = 0; k < polygon.length; k++) {
    const b = polygon[k]!;
    const from = a[0] * normal[0] + a[1] * normal[1] - limit;
    const to = b[0] * normal[0] + b[1] * normal[1] - limit;
    const t = from / (from - to);
    if (from * to < 0) kept.push([a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t]);
    if (to <= 0) kept.push(b);
    a = b;
  }
  return kept;
}

/** Cuts a polygon across a direction. The first part has `share` of the area. */
export function cut(polygon: Polygon, normal: Corner, share: number): [Polygon, Polygon] {
  const nx = normal[0];
  const ny = normal[1];
  const levels = polygon.map((corner) => corner[0] * nx + corner[1] * ny);
  const wanted = areaOf(polygon) * share;
  let low = Math.min(...levels);
  let high = Math.max(...levels);
  let limit = low + (high - low) * share;
  let first = clip(polygon, normal, limit);
  // The area changes smoothly with the place of the cut, so a few guesses in proportion find it.
  for (let step = 0, below = 0, above = wanted / share; step < 30; step++) {
    const area = areaOf(first);
    if (Math.abs(area - wanted) <= 1e-4 * Math.min(wanted, wanted / share - wanted)) break;
    if (area < wanted) [low, below] = [limit, area];
    else [high, above] = [limit, area];
    limit = low + (high - low) * (step % 4 === 3 ? 0.5 : (wanted - below) / (above - below));
    first = clip(polygon, normal, limit);
  }
  return [first, clip(polygon, [-nx, -ny], -limit)];
}

/** The left and right edge at a height, if the polygon reaches it. */
export function spanAt(polygon: Polygon, y: number): [left: number, right: number] {
  let left = Infinity;
  let right = -Infinity;
  let a = polygon[polygon.length - 1]!;
  for (let k = 0; k < polygon.length; k++) {
    const b = polygon[k]!;
    if (a[1] !== b[1] && (a[1] - y) * (b[1] - y) <= 0) {
      const x = a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1]);
      left = Math.min(left, x);
      right = Math.max(right, x);
    }
    a = b;
  }
  return [left, right];
}

/** The widest box that a polygon holds between two heights. Its width is negative if there is none. */
export function boxWithin(polygon: Polygon, y: number, height: number): Box {
  const top = spanAt(polygon, y);
  const bottom = spanAt(polygon, y + height);
  const x = Math.max(top[0], bottom[0]);
  return { x, y, width: Math.min(top[1], bottom[1]) - x, height };
}

/** Where a point lands when one box is stretched to another. */
export function reframe([x, y]: Corner, from: Box, to: Box): Corner {
  return [
    to.x + ((x - from.x) * to.width) / (from.width || 1),
    to.y + ((y - from.y) * to.height) / (from.height || 1),
  ];
}

/**
 * The polygon that lies a share of the way between two. It is their weighted Minkowski sum, which is convex
 * and needs no pairing of corners: the sides of both, shortened, in the order of their directions.
 */
export function blend(from: Polygon, to: Polygon, progress: number): Polygon {
  let [x, y] = [0, 0];
  const sides = [from, to].flatMap((polygon, which) => {
    const weight = which ? progress : 1 - progress;
    const top = polygon.reduce((a, b) => (b[1] < a[1] || (b[1] === a[1] && b[0] < a[0]) ? b : a));
    [x, y] = [x + top[0] * weight, y + top[1] * weight];
    return polygon.map((b, i) => {
      const a = polygon.at(i - 1)!;
      const [dx, dy] = [(b[0] - a[0]) * weight, (b[1] - a[1]) * weight];
      return { dx, dy, angle: Math.atan2(dy, dx) + (dy < 0 ? 2 * Math.PI : 0) };
    });
  });
  return sides
    .filter(({ dx, dy }) => dx || dy)
    .sort((a, b) => a.angle - b.angle)
    .map(({ dx, dy }) => [(x += dx), (y += dy)]);
}
