import { clamp, type Box } from "./box";

/** A coordinate as it is written to SVG. Hundredths of a pixel are beyond any screen. */
export function round(value: number): number {
  return Math.round(value * 100) / 100;
}

const HUNDREDTHS = Array.from({ length: 100 }, (_, i) => `${i / 100}`.slice(1));

/** The text of `round(value)`. Whole numbers turn into text several times faster than fractions. */
export function coordinate(value: number): string {
  const hundredths = Math.round(value * 100);
  return hundredths >= 0 && hundredths < 1e9
    ? ((hundredths / 100) | 0) + HUNDREDTHS[hundredths % 100]!
    : `${round(value)}`;
}

/** Radii in the order top left, top right, bottom left, bottom right. */
export type Corners = readonly [number, number, number, number];

/** Path data for a rectangle. A corner radius is capped at half the shorter side. */
export function rectangleOutline({ x, y, width, height }: Box, corners?: Corners): string {
  if (!corners?.some(Boolean)) {
    const start = coordinate(x);
    return `M${start},${coordinate(y)}H${coordinate(x + width)}V${coordinate(y + height)}H${start}Z`;
  }
  const [left, top, right, bottom] = [round(x), round(y), round(x + width), round(y + height)];
  const cap = Math.min(width, height) / 2;
  const [tl = 0, tr = 0, bl = 0, br = 0] = corners.map((radius) => round(clamp(radius, 0, cap)));
  const turn = (r: number, dx: number, dy: number): string =>
    r ? `a${r},${r} 0 0 1 ${dx * r},${dy * r}` : "";
  return (
    `M${round(left + tl)},${top}H${round(right - tr)}${turn(tr, 1, 1)}` +
    `V${round(bottom - br)}${turn(br, -1, 1)}H${round(left + bl)}${turn(bl, -1, -1)}` +
    `V${round(top + tl)}${turn(tl, 1, -1)}Z`
  );
}

/** Path data for a circle. A hole runs the other way round, so that it cuts an outer one. */
export function circleOutline(x: number, y: number, radius: number, hole = false): string {
  const r = round(radius);
  const half = `a${r},${r} 0 1 ${hole ? 0 : 1} `;
  return `M${round(x - r)},${round(y)}${half}${2 * r},0${half}${-2 * r},0Z`;
}

/** A piece of a ring. Angles are degrees clockwise from 3 o'clock. */
export interface Sector {
  startAngle: number;
  arc: number;
  innerRadius: number;
  radius: number;
}

/** Path data for a sector around a point. One that spans the whole circle closes into a ring with no seam. */
export function sectorOutline(
  { startAngle, arc, innerRadius, radius }: Sector,
  x = 0,
  y = 0,
): string {
  if (Math.abs(arc) > 359.999) {
    return (
      circleOutline(x, y, radius) + (innerRadius ? circleOutline(x, y, innerRadius, true) : "")
    );
  }
  const at = (r: number, share: number): string => {
    const angle = ((startAngle + arc * share) * Math.PI) / 180;
    return `${coordinate(x + r * Math.cos(angle))},${coordinate(y + r * Math.sin(angle))}`;
  };
  // An arc is fixed by its rounded ends, which is unstable near a half or a whole turn.
  const steps = Math.ceil(Math.abs(arc) / 120) || 1;
  const edge = (r: number, outward: boolean): string => {
    let path = at(r, outward ? 0 : 1);
    const size = coordinate(r);
    for (let step = 1; r && step <= steps; step++) {
      const to = at(r, outward ? step / steps : 1 - step / steps);
      path += `A${size},${size} 0 0 ${+(outward === arc > 0)} ${to}`;
    }
    return path;
  };
  return `M${edge(radius, true)}L${edge(innerRadius, false)}Z`;
}
