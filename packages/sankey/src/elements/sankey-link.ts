import {
  Label,
  LabelBullet,
  Sprite,
  type Box,
  type Color,
  type FlowLink,
  type Length,
  type List,
  type Point,
  type Row,
} from "@ramify/core";
import {
  addCommonAttributes,
  alias,
  centerOf,
  DataElement,
  fillOver,
  group,
  isDisplaced,
  isElaborate,
  isNamed,
  kinds,
  NO_BOX,
  part,
  property,
  readableOn,
  statesNamed,
  type Attributes,
  type Mark,
} from "@ramify/core/internal";
import type { Route } from "../layout/route";
import { bandBounds, bandPath, middlePath } from "../shapes/band";
import type { Curvature } from "../shapes/ribbon";
import { drawContent } from "./content";
import type { ElementHost } from "./host";
import { bandPaint, endPaint, raised, type ColorMode, type Tint } from "./link-paint";
import type { LinkRoom } from "../layers/link-labels";

/** What is needed to draw a link's band, with or without its element. */
export interface LinkLook extends Tint, Curvature {
  fillOpacity: number;
  /** Whether the link answers the pointer. */
  isLive: boolean;
  /** The further attributes of a path that is one of a crowd, unless that takes a sprite. */
  shared: Attributes | undefined;
  /** The same for a path that answers the pointer itself. */
  alone: Attributes | undefined;
}

/** It takes the link's colour as its stroke, and none of the link's paint besides. */
class MiddleLine extends Sprite {
  protected override derived(key: string): unknown {
    if (key === "stroke") return this.outer?.fill;
    return /^(fill|stroke)/.test(key) ? undefined : super.derived(key);
  }
}

const ORIGIN = { x: 0, y: 0 };

/** A link of a Sankey diagram: a band as thick as its value. Its children sit at its midpoint. */
export class SankeyLink<R extends Row = Row> extends DataElement {
  static override readonly typeName: string = "SankeyLink";

  /** From 0 to 1. Higher is straighter; at 1 the band is straight segments. Default 0.8. */
  @property(kinds.fraction, 0.8) declare tension: number;
  /** The part of the way that runs straight out of a node before the bend begins. Default 0.2. */
  @property(kinds.fraction, 0.2) declare controlPointDistance: number;
  /**
   * Whose colour the band has: `"fromNode"`, `"toNode"`, a `"gradient"` between the two, or its own
   * `fill` with `"solid"`. Unset, a link with a `fill` is solid, and any other is `"fromNode"`.
   */
  @property(kinds.oneOf("fromNode", "toNode", "solid", "gradient"), "fromNode")
  declare colorMode: ColorMode;
  /** The length of a link with an open end. Default: half the gap between columns. */
  @property(kinds.length, undefined, "layout") declare maxWidth: Length | undefined;
  /** The same in a vertical diagram. */
  @property(kinds.length, undefined, "layout") declare maxHeight: Length | undefined;
  /** A second name for `children`. */
  @alias("children") declare readonly bullets: List<Sprite>;
  /** A line along the middle of the band. It shows once its `strokeOpacity` is above 0. */
  @part(() => new MiddleLine().preset({ strokeOpacity: 0 })) declare readonly middleLine: Sprite;

  /** @internal */
  declare item: FlowLink | undefined;
  /** @internal */
  host?: ElementHost;

  /** The link. It is unset only on a template, which drawing never hands to an adapter. */
  override get dataItem(): FlowLink<R> {
    return this.item as FlowLink<R>;
  }

  /** @internal */
  override get isShown(): boolean {
    return !!this.route && super.isShown;
  }

  /** @internal */
  override get lastExtent(): Box {
    const { route } = this;
    return route ? this.host!.view!.boxOf(bandBounds(route)) : NO_BOX;
  }

  /** @internal */
  override get outline(): string | undefined {
    const { route } = this;
    return route && bandPath(route, this.curvature, this.host!.view!.frame);
  }

  /** @internal */
  override get backdrop(): Color {
    return fillOver(this, this.outer?.backdrop ?? this.surface);
  }

  /** @internal */
  get look(): LinkLook {
    const { opacity, className, fillOpacity } = this;
    const isShown = super.isShown;
    const isPlain =
      isShown &&
      !(
        isDisplaced(this) ||
        isElaborate(this) ||
        this.stroke ||
        this.childSprites.length ||
        this.hasMiddleLine
      );
    const shared = {
      class: className ? `ramify-links ${className}` : "ramify-links",
      opacity: opacity < 1 ? opacity : undefined,
    };
    return {
      ...this.tint,
      ...this.curvature,
      fillOpacity: isShown ? fillOpacity : 0,
      isLive: isShown && this.interactionsEnabled,
      shared: isPlain ? shared : undefined,
      alone:
        isPlain && !isNamed(this)
          ? addCommonAttributes(this, { class: "ramify-link", ...this.paintAttributes() })
          : undefined,
    };
  }

  /** @internal The children, which the diagram draws above all bands. A label goes where `free` has room. */
  drawChildren(free: LinkRoom): Mark | undefined {
    const { route, childSprites, curvature } = this;
    if (!route || !childSprites.length || !this.isShown) return undefined;
    const view = this.host!.view!;
    const { x0, x1 } = bandBounds(route);
    const room = view.boxOf({ x0, x1, y0: 0, y1: route.width });
    const pointAt = (location: number): Point => view.pointOn(route, curvature, location);
    const content = drawContent(childSprites, room, (wanted, _, child) => {
      const label = child instanceof LabelBullet ? child.label : child instanceof Label && child;
      if (!label || !child.isShown || !label.isShown) return pointAt(wanted);
      const box = label.footprint(room);
      const corner = child === label ? { x: -box.width / 2, y: -box.height / 2 } : box;
      const shift = {
        x: label.dx + (child === label ? 0 : child.dx),
        y: label.dy + (child === label ? 0 : child.dy),
      };
      const location = free.claim(
        wanted,
        { ...box, x: corner.x + shift.x, y: corner.y + shift.y },
        pointAt,
      );
      return location === undefined ? undefined : pointAt(location);
    });
    const { transform, opacity } = this.lastMark?.attrs ?? {};
    return { ...group(content, { transform, opacity }), key: this };
  }

  /** @internal */
  override specified(key: string): unknown {
    const { item, host } = this;
    const followsNode = key === "fill" && item && host && this.mode !== "solid";
    return followsNode ? endPaint(item, this.mode, host) : super.specified(key);
  }

  /** @internal */
  override unadapted(key: string): unknown {
    const value = super.unadapted(key);
    return key === "fillOpacity" && this.isRaised ? raised(value as number) : value;
  }

  protected override derived(key: string): unknown {
    const value = super.derived(key);
    if (key === "tooltipText") {
      const arrow = this.scene?.environment.rtl ? "←" : "→";
      return `{fromName} ${arrow} {toName}: {value}`;
    }
    const isNeutral = key === "fill" && !value && this.asked("colorMode") === "solid";
    return isNeutral ? this.surface.mix(readableOn(this.surface), 0.5) : value;
  }

  protected override measure(): Box {
    return this.lastExtent;
  }

  protected override pivot(extent: Box): Point {
    return centerOf(extent);
  }

  protected override paint(extent: Box): Mark {
    const [route, host] = [this.route!, this.host!];
    const fill = bandPaint(this.dataItem, route, this.tint, host) ?? "none";
    const attrs = { d: this.outline, class: "ramify-link", ...this.paintAttributes(), fill };
    const band: Mark = { tag: "path", attrs };
    if (!this.hasMiddleLine) return band;
    this.middleLine.preset({ path: middlePath(route, this.curvature, host.view!.frame) }).forget();
    return group([band, this.middleLine.draw(ORIGIN, extent)]);
  }

  private get route(): Route | undefined {
    return this.item && this.host?.view?.routeOf(this.item);
  }

  private get curvature(): Curvature {
    return { tension: this.tension, controlPointDistance: this.controlPointDistance };
  }

  private get hasMiddleLine(): boolean {
    return this.hasPart("middleLine") && this.middleLine.strokeOpacity > 0;
  }

  private get mode(): ColorMode {
    const { colorMode } = this;
    const isUnset = colorMode === "fromNode" && !this.asked("colorMode");
    return isUnset && this.configured("fill") ? "solid" : colorMode;
  }

  /** An adapter has the last word on any single colour. */
  private get tint(): Tint {
    const { mode } = this;
    const isAdapted = mode !== "gradient" && this.adapter.isEnabled("fill");
    return { mode: isAdapted ? "solid" : mode, fill: this.fill };
  }

  /** Hover and focus raise the opacity, unless the user's state for them sets it. */
  private get isRaised(): boolean {
    const states = this.ownStates.filter((name) => name === "hover" || name === "focus");
    const sets = (name: string): boolean =>
      statesNamed(this, name).some(({ settings }) => "fillOpacity" in settings);
    return states.length > 0 && !states.some(sets);
  }
}
