import { packEnclose } from "d3-hierarchy";

export interface Circle {
  x: number;
  y: number;
  r: number;
}

/** The circles are drawn together in the first rounds, by this share each time, and only parted in the rest. */
const [PULLED_ROUNDS, ROUNDS, PULL] = [30, 90, 0.02];

/**
 * Packs circles around the origin, each near where it is in a packing of area 1. Packing them afresh is tighter, but the smallest
 * change of one radius may then move all the later circles.
 */
export function settle(circles: Circle[]): void {
  scale(circles, Math.sqrt(circles.reduce((sum, { r }) => sum + r * r, 0)));
  let crowding = Infinity;
  for (let round = 0; round < ROUNDS && (round < PULLED_ROUNDS || crowding > 1.002); round++) {
    if (round < PULLED_ROUNDS) scale(circles, 1 - PULL);
    crowding = part(circles, 1);
  }
  scale(circles, Math.max(1, part(circles, 0)));
  const middle = packEnclose(circles);
  for (const circle of circles) {
    circle.x -= middle.x;
    circle.y -= middle.y;
  }
}

/** Undoes a share of each overlap, mostly by moving the smaller circle. It gives the factor that the worst pair lacked. */
function part(circles: Circle[], share: number): number {
  let worst = 0;
  for (let i = 1; i < circles.length; i++) {
    for (let j = 0; j < i; j++) {
      const a = circles[i]!;
      const b = circles[j]!;
      const dx = a.x - b.x;
      const dy = a.y - b.y;
      const reach = a.r + b.r;
      if (dx * dx + dy * dy >= reach * reach) continue;
      const lack = reach / Math.sqrt(dx * dx + dy * dy);
      worst = Math.max(worst, lack);
      const push = (share * (lack - 1)) / (a.r * a.r + b.r * b.r);
      a.x += dx * push * b.r * b.r;
      a.y += dy * push * b.r * b.r;
      b.x -= dx * push * a.r * a.r;
      b.y -= dy * push * a.r * a.r;
    }
  }
  return worst;
}

function scale(circles: Circle[], factor: number): void {
  for (const circle of circles) {
    circle.x *= factor;
    circle.y *= factor;
  }
}
