import type { Body, GraphLink } from "./graph";

/** The room that collisions keep between bodies. Links that ask for bodies to touch narrow it. */
export function gapBetween(bodies: readonly Body[], links: readonly GraphLink[]): number {
  const meanRadius = bodies.reduce((sum, { radius }) => sum + radius, 0) / bodies.length;
  const share = links.reduce((least, { distance }) => Math.min(least, distance - 1), 0.2);
  return meanRadius * Math.max(0.02, share);
}

/**
 * Finds overlapping bodies by sweeping across them from left to right. They move little between
 * passes, so the order is nearly sorted already. d3's collision force builds a quadtree for each
 * pass, and does not tell whether any overlap is left.
 */
export class Collisions {
  readonly #sorted: Body[];
  readonly #random: () => number;

  constructor(bodies: readonly Body[], random: () => number) {
    this.#sorted = [...bodies];
    this.#random = random;
  }

  /**
   * Moves the bodies that are less than `gap` apart by a `share` of the way to clear, the smaller
   * one further. Returns the factor by which all distances would have had to grow for none to overlap.
   */
  separate(gap: number, share: number): number {
    const bodies = this.#sorted.sort((a, b) => a.x - a.radius - (b.x - b.radius));
    let crowding = 1;
    for (let i = 0; i < bodies.length; i++) {
      const a = bodies[i]!;
      const right = a.x + a.radius + gap;
      for (let j = i + 1; j < bodies.length; j++) {
        const b = bodies[j]!;
        if (b.x - b.radius > right) break;
        const clear = a.radius + b.radius + gap;
        let dy = b.y - a.y;
        if (dy > clear || dy < -clear) continue;
        let dx = b.x - a.x;
        if (dx * dx + dy * dy >= clear * clear || (a.held && b.held)) continue;
        // Bodies in one spot or one line would never find the room beside them.
        dx ||= (this.#random() - 0.5) * 1e-3;
        dy ||= (this.#random() - 0.5) * 1e-3;
        const distance = Math.sqrt(dx * dx + dy * dy);
        crowding = Math.max(crowding, (clear - gap) / distance);
        const push = (clear / distance - 1) * share;
        const yielding = a.held ? 0 : b.held ? 1 : b.radius ** 2 / (a.radius ** 2 + b.radius ** 2);
        a.x -= dx * push * yielding;
        a.y -= dy * push * yielding;
        b.x += dx * push * (1 - yielding);
        b.y += dy * push * (1 - yielding);
      }
    }
    return crowding;
  }
}
