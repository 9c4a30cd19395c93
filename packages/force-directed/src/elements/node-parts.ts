import { Circle } from "@ramify/core";

/** What the circles read from the node that they are part of. */
interface Whole {
  drawnRadius: number;
  isCollapsed: boolean;
  ownColor: unknown;
  dataValue(key: string): unknown;
}

/** A node's bubble. Heat rules and the `color` field outrank its template, as they do the node's. */
export class Bubble extends Circle {
  /** @internal */
  protected override fromData(key: string): unknown {
    return key === "fill" ? (this.owner as unknown as Whole).dataValue(key) : undefined;
  }

  /** @internal */
  protected override derived(key: string): unknown {
    if (key === "radius" && this.datum) return (this.owner as unknown as Whole).drawnRadius;
    return super.derived(key);
  }
}

/** The furthest that a ring reaches beyond its bubble, in pixels. */
export const RING_REACH = 5;

/** The ring around a node that has children. It draws in close, and thickens, while they are hidden. */
export class Ring extends Circle {
  /** @internal */
  protected override derived(key: string): unknown {
    if (key === "fill") return undefined;
    if (!this.datum) return super.derived(key);
    const node = this.owner as unknown as Whole;
    const reach = (): number => Math.min(RING_REACH, node.drawnRadius * 0.4);
    if (key === "radius") return node.drawnRadius + reach() * (node.isCollapsed ? 0.5 : 0.8);
    if (key === "strokeWidth")
      return super.derived(key) ?? reach() * (node.isCollapsed ? 0.5 : 0.25);
    return super.derived(key) ?? (key === "stroke" ? node.ownColor : undefined);
  }
}
