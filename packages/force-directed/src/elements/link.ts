import { Label, Sprite, type Box, type Point, type Row, type Chart } from "@ramify/core";
import {
  atRest,
  boxAround,
  createHeatRules,
  kinds,
  part,
  property,
  round,
  type Mark,
} from "@ramify/core/internal";
import { DEFAULTS } from "../layout/forces";
import type { ForceDirectedLinkItem } from "../model/link-item";
import type { ForceDirectedNode } from "./node";
import { courseOf, type Arrow, type Course } from "./link-course";
import { openSideOf } from "./open-side";

/** The line between two nodes of a force-directed chart. */
export class ForceDirectedLink<R extends Row = Row> extends Sprite {
  static override readonly typeName: string = "ForceDirectedLink";

  /** The rest length between the centres, as a multiple of the two radii together. Default 1.5. */
  @property(kinds.between(0, 1000), DEFAULTS.distance, "layout") declare distance: number;
  /** How well the link holds its rest length against the other forces. Default 2. */
  @property(kinds.size, DEFAULTS.strength, "layout") declare strength: number;
  /** Which ends have an arrowhead. With any, each direction between two nodes has its own line. Default `"none"`. */
  @property(kinds.oneOf("none", "start", "end", "both"), "none", "data") declare arrow: Arrow;
  /** Text on the middle of the link, where there is room. Default: none. */
  @part(() => new Label().preset({ fontSize: 10, interactionsEnabled: false }))
  declare readonly label: Label<R>;
  /** On the template: rules that map the links' sizes, or a field, onto a setting such as `strokeWidth`. */
  @part(createHeatRules) declare heatRules: Chart["heatRules"];
  /** `true` gives the link pointer events and its tooltip. Default `false`. */
  @property(kinds.flag, false) declare interactionsEnabled: boolean;
  /** From 0 to 1. Default 0.5. */
  @property(kinds.fraction, 0.5) declare strokeOpacity: number;

  /** @internal */
  declare item: ForceDirectedLinkItem | undefined;
  /** What its way depends on, as last drawn. That is asked for in every frame. */
  private drawnAs?: { arrow: Arrow; width: number };

  /** The link. It is unset only on a template, which drawing never hands to an adapter. */
  override get dataItem(): ForceDirectedLinkItem<R> {
    return super.dataItem as ForceDirectedLinkItem<R>;
  }

  /** The node that the link starts at: the parent, or the one that named the other. */
  get source(): ForceDirectedNode {
    return this.item?.source.sprite as ForceDirectedNode;
  }

  /** The node that the link leads to. */
  get target(): ForceDirectedNode {
    return this.item?.target.sprite as ForceDirectedNode;
  }

  /** @internal The way of the line in the plot, while both nodes show. */
  get course(): Course | undefined {
    const { arrow, width } = (this.drawnAs ??= { arrow: this.arrow, width: this.strokeWidth });
    const { shape, source, target } = this.item!;
    const [a, b] = [source, target].map(({ element }) => {
      const node = element as ForceDirectedNode | undefined;
      return (
        node?.spot && {
          ...node.spot,
          radius: node.reach,
          clearance: node.clearance * node.spot.cos,
        }
      );
    });
    if (!a || !b) return undefined;
    const side = shape === "loop" ? openSideOf(this.source) : undefined;
    return courseOf({ ...a, openSide: side && Math.atan2(side.y, side.x) }, b, shape, arrow, width);
  }

  /** @internal Whether it has a text, which is found without making a label for each link. */
  get hasLabel(): boolean {
    return (this.hasPart("label") || !!this.basis?.hasPart("label")) && !!this.label.text;
  }

  /** @internal Points along the line. A plain one has just its ends, which are quick to find. */
  get points(): Point[] | undefined {
    return this.isPlain ? this.ends : this.course?.points;
  }

  /** @internal */
  get isPlain(): boolean {
    return this.item?.shape === "straight" && (this.drawnAs?.arrow ?? this.arrow) === "none";
  }

  private get ends(): [Point, Point] | undefined {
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
    if (!this.isPlain) return this.course!.outline;
    const [a, b] = this.ends!;
    return `M${round(a.x)},${round(a.y)}L${round(b.x)},${round(b.y)}`;
  }

  /** @internal */
  override get lastExtent(): Box {
    return boxAround((this.item && this.points) ?? []);
  }

  /** @internal */
  protected override fromData(key: string): unknown {
    const { item, basis } = this;
    return item && basis?.hasPart("heatRules")
      ? this.coerce(key, (basis as this).heatRules.valueFor(item, key))
      : undefined;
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
    this.drawnAs = { arrow: this.arrow, width: this.strokeWidth };
    return {
      tag: "path",
      attrs: { class: "ramify-link", ...this.paintAttributes(), fill: "none" },
    };
  }
}
