import type { LayoutNode, Point } from "@ramify/core";
import { clamp, divideBands } from "@ramify/core/internal";

/** A piece of a ring around a point. Angles are degrees clockwise from 3 o'clock. */
export interface Sector extends Point {
  startAngle: number;
  /** The span, which is never negative. */
  arc: number;
  innerRadius: number;
  radius: number;
}

export interface SunburstOptions extends Point {
  startAngle: number;
  endAngle: number;
  innerRadius: number;
  radius: number;
  /** Whether the root is drawn in the middle. */
  hasCenter: boolean;
  /** The pixels that a ring needs for its label. Default: none. */
  leastThickness?: number;
  /** The thickness that was asked for a ring, by its depth from 1. */
  thicknessOf?(depth: number): number | undefined;
}

/** The centre keeps this share of the radius however many rings there are, for its label. */
const SMALLEST_CENTER = 0.2;

/** The whole picture as one sector. */
export function wheelOf({ x, y, startAngle, endAngle, radius }: SunburstOptions): Sector {
  const span = clamp(endAngle - startAngle, -360, 360);
  const first = startAngle + Math.min(span, 0);
  return { x, y, startAngle: first, arc: Math.abs(span), innerRadius: 0, radius };
}

/**
 * Gives each level a ring, and each node its share of the angle. The rings with no thickness of their own
 * share what the others leave. Returns the sectors whose children have no ring.
 */
export function layoutSlices(root: LayoutNode<Sector>, options: SunburstOptions): Sector[] {
  const { hasCenter, leastThickness = 0, thicknessOf } = options;
  const wheel = wheelOf(options);
  const { x, y, arc, radius } = wheel;
  const given = clamp(options.innerRadius, 0, radius);
  const least = hasCenter ? Math.max(given, radius * SMALLEST_CENTER) : given;
  const { bands, cut } = divideBands(
    root,
    (Math.PI * radius ** 2 * arc) / 360,
    radius - (leastThickness ? least : given),
    (depth) => thicknessOf?.(depth) ?? leastThickness,
  );
  const rings = bands.at(-1)!.node.depth;
  const hole = hasCenter ? Math.max(given || radius / (rings + 1), least) : given;

  const asked = Array.from({ length: rings }, (_, i) => thicknessOf?.(i + 1));
  const free = asked.filter((each) => each === undefined).length;
  const fixed = asked.reduce<number>((sum, each = 0) => sum + each, 0);
  const even = free && Math.max(0, radius - hole - fixed) / free;
  const squeeze = Math.min(1, (radius - hole) / fixed || 1);
  const edges = [hole];
  for (const each of asked)
    edges.push(edges.at(-1)! + (each === undefined ? even : each * squeeze));
  const clockwise = options.endAngle >= options.startAngle;

  bands.forEach(({ node, start }) => {
    node.geometry = {
      x,
      y,
      startAngle: wheel.startAngle + arc * (clockwise ? start : 1 - start - node.value),
      arc: arc * node.value,
      innerRadius: edges[node.depth - 1] ?? 0,
      radius: edges[node.depth]!,
    };
  });
  return cut.map((node) => node.geometry!);
}
