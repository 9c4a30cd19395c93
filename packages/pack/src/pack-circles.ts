import { packSiblings } from "d3-hierarchy";

export interface Circle {
  x: number;
  y: number;
  r: number;
}

/** d3 walks the whole rim of a packing for each circle that it adds, so it gets no more than these. */
const MOST_NESTLED = 4000;

/** Places circles side by side around the origin. In a crowd, the smaller ones go in rings around the rest. */
export function packCircles(circles: Circle[], mostNestled = MOST_NESTLED): void {
  if (circles.length <= mostNestled) return void packSiblings(circles);
  const bySize = circles.toSorted((a, b) => b.r - a.r);
  const middle = packSiblings(bySize.slice(0, mostNestled));
  let reach = middle.reduce((most, { x, y, r }) => Math.max(most, Math.hypot(x, y) + r), 0);
  for (let next = mostNestled; next < bySize.length;) {
    const { r: thickness } = bySize[next]!;
    const distance = reach + thickness;
    // Each circle has a wedge of the ring to itself.
    for (let angle = 0; next < bySize.length; next++) {
      const circle = bySize[next]!;
      const half = Math.asin(circle.r / distance);
      if ((angle += 2 * half) > 2 * Math.PI) break;
      circle.x = distance * Math.cos(angle - half);
      circle.y = distance * Math.sin(angle - half);
    }
    reach = distance + thickness;
  }
}
