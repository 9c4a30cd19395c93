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
}

/** The centre keeps this share of the radius however many rings there are, for its label. */
const SMALLEST_CENTER = 0.2;

/** The whole picture as one sector. */
export function wheelOf({ x, y, startAngle, endAngle, radius }: SunburstOptions): Sector {
  const span = clamp(endAngle - startAngle, -360, 360);
  const first = startAngle + Math.min(span, 0);
  return { x, y, startAngle: first, arc: Math.abs(span), innerRadius: 0, radius };
}

/** Gives each level a ring of equal thickness, and each node its share of the angle. */
export function layoutSlices(root: LayoutNode<Sector>, options: SunburstOptions): void {
  const wheel = wheelOf(options);
  const { x, y, arc, radius } = wheel;
  let hole = clamp(options.innerRadius, 0, radius);
  const bands = divideBands(root, (Math.PI * radius ** 2 * arc) / 360, radius - hole);
  const rings = bands.at(-1)!.node.depth;
  if (options.hasCenter) hole = Math.max(hole || radius / (rings + 1), radius * SMALLEST_CENTER);
  const thickness = (radius - hole) / (rings || 1);
  const clockwise = options.endAngle >= options.startAngle;

  for (const { node, start } of bands) {
    const outer = hole + node.depth * thickness;
    node.geometry = {
      x,
      y,
      startAngle: wheel.startAngle + arc * (clockwise ? start : 1 - start - node.value),
      arc: arc * node.value,
      innerRadius: node.depth ? hole + (node.depth - 1) * thickness : 0,
      radius: outer,
    };
  }
}
