import type { Box, Point } from "@ramify/core";
import { boxAround, Figure, round } from "@ramify/core/internal";
import type { ForceDirectedNode } from "./node";
import { courseOf, type Arrow, type Course } from "./link-course";
import { openSideOf } from "./open-side";
import type { ForceDirectedLink } from "./link";

/** The way of a link between its nodes, wherever they are just now. */
export class LineFigure extends Figure {
  declare readonly sprite: ForceDirectedLink;

  /** What its way depends on, as last drawn. That is asked for in every frame. */
  drawnAs?: { arrow: Arrow; width: number };

  /** The way of the line in the plot, while both nodes show. */
  get course(): Course | undefined {
    const { sprite } = this;
    const { arrow, width } = (this.drawnAs ??= {
      arrow: sprite.arrow,
      width: sprite.strokeWidth,
    });
    const { shape, source, target } = sprite.item!;
    const [a, b] = [source, target].map(({ element }) => {
      const node = element as ForceDirectedNode | undefined;
      return (
        node?.figure.spot && {
          ...node.figure.spot,
          radius: node.figure.reach,
          clearance: node.figure.clearance * node.figure.spot.cos,
        }
      );
    });
    if (!a || !b) return undefined;
    const side = shape === "loop" ? openSideOf(sprite.source) : undefined;
    return courseOf({ ...a, openSide: side && Math.atan2(side.y, side.x) }, b, shape, arrow, width);
  }

  /** Whether it has a text, which is found without making a label for each link. */
  get hasLabel(): boolean {
    const { sprite } = this;
    return (
      (sprite.assembly.hasPart("label") || !!sprite.basis?.assembly.hasPart("label")) &&
      !!sprite.label.text
    );
  }

  /** Points along the line. A plain one has just its ends, which are quick to find. */
  get points(): Point[] | undefined {
    return this.isPlain ? this.ends : this.course?.points;
  }

  get isPlain(): boolean {
    return (
      this.sprite.item?.shape === "straight" &&
      (this.drawnAs?.arrow ?? this.sprite.arrow) === "none"
    );
  }

  private get ends(): [Point, Point] | undefined {
    const [from, to] = [
      this.sprite.item?.source.element,
      this.sprite.item?.target.element,
    ] as ForceDirectedNode[];
    const [a, b] = [from?.figure.spot, to?.figure.spot];
    if (!a || !b) return undefined;
    if (!from!.figure.clearance && !to!.figure.clearance) return [a, b];
    const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
    const along = (share: number): Point => ({
      x: a.x + (b.x - a.x) * share,
      y: a.y + (b.y - a.y) * share,
    });
    const start = (from!.figure.clearance * a.cos) / length;
    return [along(start), along(Math.max(start, 1 - (to!.figure.clearance * b.cos) / length))];
  }

  get outline(): string {
    if (!this.isPlain) return this.course!.outline;
    const [a, b] = this.ends!;
    return `M${round(a.x)},${round(a.y)}L${round(b.x)},${round(b.y)}`;
  }

  override get lastExtent(): Box {
    return boxAround((this.sprite.item && this.points) ?? []);
  }
}
