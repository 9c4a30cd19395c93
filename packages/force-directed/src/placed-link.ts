import type { Paint, Point } from "@ramify/core";
import { NO_BOX, PlainMark, round, type Attributes, type Mark } from "@ramify/core/internal";
import type { Cast } from "./cast";
import type { ForceDirectedLink } from "./elements/link";
import { courseOf, type Arrow, type Course, type End } from "./elements/link-course";
import type { ForceDirectedLinkItem } from "./model/link-item";
import type { PlacedNode } from "./placed-node";

/** A link's mark without its path data, and the settings that are asked for in every frame. */
export interface LineLook {
  mark: Mark | undefined;
  arrow: Arrow;
  width: number;
  zIndex: number;
  hasLabel: boolean;
}

/** The way of a link between its nodes, wherever they are just now. It follows its item to new data, and needs no element. */
export class PlacedLink {
  element?: ForceDirectedLink;
  private drawn?: LineLook;
  private drawnAt = 0;

  constructor(
    public item: ForceDirectedLinkItem,
    readonly from: PlacedNode,
    readonly to: PlacedNode,
    private readonly cast: Cast,
  ) {}

  /** The link's element, made if need be. */
  get sprite(): ForceDirectedLink {
    return (this.element ??= this.cast.makeLink(this.item));
  }

  /** The way of the line in the plot, while both nodes show. */
  get course(): Course | undefined {
    const {
      from,
      to,
      item: { shape },
    } = this;
    if (!from.spot || !to.spot) return undefined;
    const { arrow, width } = this.drawn ?? this.read(wayOf);
    const side = shape === "loop" ? from.openSide : undefined;
    const start = { ...endOf(from), openSide: side && Math.atan2(side.y, side.x) };
    return courseOf(start, endOf(to), shape, arrow, width);
  }

  /** Points along the line. A plain one has just its ends, which are quick to find. */
  get points(): Point[] | undefined {
    return this.isPlain ? this.ends : this.course?.points;
  }

  /** Whether the line is straight, and has no arrowhead. */
  get isPlain(): boolean {
    return this.item.shape === "straight" && (this.drawn ?? this.read(wayOf)).arrow === "none";
  }

  get outline(): string {
    if (!this.isPlain) return this.course!.outline;
    const [a, b] = this.ends!;
    return `M${round(a.x)},${round(a.y)}L${round(b.x)},${round(b.y)}`;
  }

  read<T>(reader: (link: ForceDirectedLink) => T): T {
    return this.cast.anyLink.read(this.item, reader);
  }

  /** How the link looks. That is worked out again only after a change. */
  get look(): LineLook {
    const { cast } = this;
    if (this.drawn && this.drawnAt === cast.styledAt) return this.drawn;
    this.drawn = undefined;
    this.drawnAt = cast.styledAt;
    return (this.drawn = cast.anyLink.readAlike(this.item, strokeOf, lookOf));
  }

  /** The link's mark where its nodes are now, with some more attributes. */
  draw(more?: Attributes): Mark | undefined {
    const { mark } = this.look;
    const placed = (each: Mark): Mark =>
      each.children
        ? { ...each, children: each.children.map(placed) }
        : new PlainMark(
            { ...each, key: this, attrs: { ...each.attrs, ...more, d: this.outline } },
            () => this.sprite,
          );
    return mark && placed(mark);
  }

  forget(): void {
    this.drawn = undefined;
    this.element?.forgetDrawing();
  }

  private get ends(): [Point, Point] | undefined {
    const { from, to } = this;
    const [a, b] = [from.spot, to.spot];
    if (!a || !b) return undefined;
    if (!from.clearance && !to.clearance) return [a, b];
    const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
    const along = (share: number): Point => ({
      x: a.x + (b.x - a.x) * share,
      y: a.y + (b.y - a.y) * share,
    });
    const start = (from.clearance * a.cos) / length;
    return [along(start), along(Math.max(start, 1 - (to.clearance * b.cos) / length))];
  }
}

function wayOf({ arrow, strokeWidth }: ForceDirectedLink): Pick<LineLook, "arrow" | "width"> {
  return { arrow, width: strokeWidth };
}

function endOf({ spot, reach, clearance }: PlacedNode): End {
  return { x: spot!.x, y: spot!.y, radius: reach, clearance: clearance * spot!.cos };
}

function strokeOf({ stroke }: ForceDirectedLink): Paint | undefined {
  return stroke;
}

function lookOf(link: ForceDirectedLink): LineLook {
  const mark = link.drawAt(NO_BOX, NO_BOX);
  // Asking for the label of each link would make one.
  const hasLabel = !!mark && link.hasPart("label") && !!link.label.text;
  return { ...wayOf(link), mark, zIndex: link.zIndex, hasLabel };
}
