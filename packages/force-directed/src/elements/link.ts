import { Sprite, type Box, type Point, type Row } from "@ramify/core";
import { atRest, boxAround, kinds, property, round, type Mark } from "@ramify/core/internal";
import { DEFAULTS } from "../layout/forces";
import type { ForceDirectedLinkItem } from "../model/link-item";
import type { ForceDirectedNode } from "./node";

/** The line between two nodes of a force-directed chart. */
export class ForceDirectedLink<R extends Row = Row> extends Sprite {
  static override readonly typeName: string = "ForceDirectedLink";

  /** The rest length between the centres, as a multiple of the two radii together. Default 1.5. */
  @property(kinds.between(0, 1000), DEFAULTS.distance, "layout") declare distance: number;
  /** How well the link holds its rest length against the other forces. Default 2. */
  @property(kinds.size, DEFAULTS.strength, "layout") declare strength: number;
  /** `true` gives the link pointer events and its tooltip. Default `false`. */
  @property(kinds.flag, false) declare interactionsEnabled: boolean;
  /** From 0 to 1. Default 0.5. */
  @property(kinds.fraction, 0.5) declare strokeOpacity: number;

  /** @internal */
  declare item: ForceDirectedLinkItem | undefined;

  /** The link. It is unset only on a template, which drawing never hands to an adapter. */
  override get dataItem(): ForceDirectedLinkItem<R> {
    return this.item as ForceDirectedLinkItem<R>;
  }

  /** The node that the link starts at: the parent, or the one that named the other. */
  get source(): ForceDirectedNode {
    return this.item?.source.sprite as ForceDirectedNode;
  }

  /** The node that the link leads to. */
  get target(): ForceDirectedNode {
    return this.item?.target.sprite as ForceDirectedNode;
  }

  /** @internal The two ends of the line in the plot, while both nodes show. */
  get ends(): [Point, Point] | undefined {
    const [from, to] = [
      this.item?.source.element,
      this.item?.target.element,
    ] as ForceDirectedNode[];
    const [a, b] = [from?.spot, to?.spot];
    if (!a || !b) return undefined;
    if (!from!.clearance && !to!.clearance) return [a, b];
    const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
    const along = (share: number): Point => ({
      x: a.x + (b.x - a.x) * share,
      y: a.y + (b.y - a.y) * share,
    });
    const start = (from!.clearance * a.cos) / length;
    return [along(start), along(Math.max(start, 1 - (to!.clearance * b.cos) / length))];
  }

  /** @internal */
  get outline(): string {
    const [a, b] = this.ends!;
    return `M${round(a.x)},${round(a.y)}L${round(b.x)},${round(b.y)}`;
  }

  /** @internal */
  override get lastExtent(): Box {
    return boxAround(this.ends ?? []);
  }

  /** @internal */
  protected override derived(key: string): unknown {
    if (key !== "stroke" || !this.item) return super.derived(key);
    const { source } = this;
    return atRest([source], () => source.ownColor);
  }

  protected override measure(): Box {
    return this.lastExtent;
  }

  /** The line's look. It has no path data, which changes in every frame and is added then. */
  protected override paint(): Mark {
    return {
      tag: "path",
      attrs: { class: "ramify-link", ...this.paintAttributes(), fill: "none" },
    };
  }
}
