import type { Point } from "@ramify/core";
import { coordinate } from "@ramify/core/internal";
import type { ForceDirectedLinkItem } from "../model/link-item";
import { courseOf, type Course, type End } from "./link-course";
import type { PlacedNode } from "./placed-node";
import type { LineLook } from "./styles";

/** The way of a line between its nodes, wherever they are just now. */
export class PlacedLink {
  /** The picture gives it one before it draws the line. */
  look: LineLook = { mark: undefined, arrow: "none", width: 0, zIndex: 0, hasLabel: false };

  constructor(
    readonly item: ForceDirectedLinkItem,
    readonly from: PlacedNode,
    readonly to: PlacedNode,
  ) {}

  /** The way of the line in the plot, once both nodes have a place. */
  get course(): Course | undefined {
    const { from, to, look } = this;
    const { shape } = this.item;
    if (!from.spot || !to.spot) return undefined;
    const side = shape === "loop" ? from.openSide : undefined;
    const start = { ...endOf(from), openSide: side && Math.atan2(side.y, side.x) };
    return courseOf(start, endOf(to), shape, look.arrow, look.width);
  }

  /** Points along the line. A plain one has just its ends, which are quick to find. */
  get points(): Point[] | undefined {
    return this.isPlain ? this.ends : this.course?.points;
  }

  /** Whether the line is straight, and has no arrowhead. */
  get isPlain(): boolean {
    return this.item.shape === "straight" && this.look.arrow === "none";
  }

  get outline(): string {
    if (!this.isPlain) return this.course!.outline;
    const [a, b] = this.ends!;
    return `M${coordinate(a.x)},${coordinate(a.y)}L${coordinate(b.x)},${coordinate(b.y)}`;
  }

  private get ends(): [Point, Point] | undefined {
    const [a, b] = [this.from.spot, this.to.spot];
    if (!a || !b) return undefined;
    const [before, after] = [this.from.clearance, this.to.clearance];
    if (!before && !after) return [a, b];
    const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
    const along = (share: number): Point => ({
      x: a.x + (b.x - a.x) * share,
      y: a.y + (b.y - a.y) * share,
    });
    return [along(before / length), along(Math.max(before / length, 1 - after / length))];
  }
}

function endOf({ spot, reach, clearance }: PlacedNode): End {
  return { x: spot!.x, y: spot!.y, radius: reach, clearance };
}
