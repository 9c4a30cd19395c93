import type { Point } from "@ramify/core";
import { RADIANS, type PlacedSector } from "@ramify/core/internal";
import type { Span } from "./layout";

/** The circle that the nodes lie along, in the plot's pixels. */
export interface Ring extends Point {
  radius: number;
  innerRadius: number;
}

export const middleOf = (span: Span): number => (span[0] + span[1]) / 2;
export const arcOf = (span: Span): number => Math.abs(span[1] - span[0]);

/** The middle `share` of a span. */
export function narrowed(span: Span, share: number): Span {
  const [middle, half] = [middleOf(span), (arcOf(span) * share) / 2];
  return [middle - half, middle + half];
}

/** A span that is at least some pixels long at a radius. */
export function widened(span: Span, pixels: number, radius: number): Span {
  const half = Math.max(arcOf(span), pixels / Math.max(radius, 1) / RADIANS) / 2;
  return [middleOf(span) - half, middleOf(span) + half];
}

export function sectorOf(ring: Ring, span: Span): PlacedSector {
  return { ...ring, startAngle: Math.min(...span), arc: arcOf(span) };
}
