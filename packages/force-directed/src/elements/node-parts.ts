import { type DataItem, Circle } from "@ramify/core";
import type { ForceDirectedNode } from "./node";

/** The node that a circle is part of. */
const nodeOf = ({ owner }: Circle): ForceDirectedNode => owner as ForceDirectedNode;

/** A node's bubble. Heat rules and the `color` field outrank its template, as they do the node's. */
export class Bubble extends Circle {
  /** @internal */
  protected override derived(key: string): unknown {
    if (key === "radius" && this.datum) return nodeOf(this).drawnRadius;
    return super.derived(key);
  }

  /** @internal */
  override valueFromData(key: string, item: DataItem): unknown {
    return key === "fill" ? nodeOf(this).valueFromData(key, item) : undefined;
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
    const node = nodeOf(this);
    const reach = (): number => Math.min(RING_REACH, node.drawnRadius * 0.4);
    if (key === "radius") return node.drawnRadius + reach() * (node.isFolded ? 0.5 : 0.8);
    if (key === "strokeWidth") return super.derived(key) ?? reach() * (node.isFolded ? 0.5 : 0.25);
    return super.derived(key) ?? (key === "stroke" ? node.ownColor : undefined);
  }
}
