import type { Color } from "../../base/color/color";
import { readableOn } from "../../base/color/contrast";
import { centerOf, NO_BOX, type Box, type Point } from "../../base/geometry/box";
import { DataElement } from "../../chart/data-element";
import type { FlowLink } from "../../data/flow/flow-items";
import type { Row } from "../../data/rows/row";
import { drawContent } from "./content";
import type { ElementHost, FlowView } from "./flow-view";
import type { LinkRoom } from "./link-labels";
import { bandPaint, endPaint, raised, type ColorMode, type Tint } from "./link-paint";
import { group, type Attributes, type Mark } from "../../output/marks/mark";
import { LabelBullet } from "../../scene/elements/bullet";
import { Label } from "../../scene/elements/label";
import {
  addCommonAttributes,
  isDisplaced,
  isElaborate,
  isNamed,
} from "../../scene/sprites/common-attributes";
import { fillOver } from "../../scene/sprites/paint-attributes";
import { Sprite } from "../../scene/sprites/sprite";
import { statesNamed } from "../../scene/sprites/states";
import * as kinds from "../../settings/entity/kinds";
import { alias, part, property } from "../../settings/entity/property";
import type { List } from "../../settings/lists/list";

/** What is needed to draw a link's band, with or without its element. */
export interface LinkLook extends Tint {
  bend: unknown;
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
const NO_BEND = {};

/** The element of a link of a flow: a band whose shape the chart's view gives. Its children sit at its midpoint. */
export class FlowLinkElement<R extends Row = Row> extends DataElement {
  /**
   * Whose colour the band has: `"fromNode"`, `"toNode"`, a `"gradient"` between the two, or its own
   * `fill` with `"solid"`. Unset, a link with a `fill` is solid, and any other is `"fromNode"`.
   */
  @property(kinds.oneOf("fromNode", "toNode", "solid", "gradient"), "fromNode")
  declare colorMode: ColorMode;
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
    return super.dataItem as FlowLink<R>;
  }

  /** @internal */
  override get isShown(): boolean {
    return !!this.view && super.isShown;
  }

  /** @internal */
  override get lastExtent(): Box {
    return this.view?.boundsOf(this.item!) ?? NO_BOX;
  }

  /** @internal */
  override get outline(): string | undefined {
    return this.view?.bandOf(this.item!, this.bend);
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
      bend: this.bend,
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
    const { view, childSprites, bend, item: link } = this;
    if (!link || !view || !childSprites.length || !this.isShown) return undefined;
    const room = view.roomOf(link);
    const pointAt = (location: number): Point => view.pointOn(link, bend, location);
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
    const fill = bandPaint(this.item!, this.tint, this.host!) ?? "none";
    const attrs = { d: this.outline, class: "ramify-link", ...this.paintAttributes(), fill };
    const band: Mark = { tag: "path", attrs };
    if (!this.hasMiddleLine) return band;
    this.middleLine.preset({ path: this.view!.middleOf(this.item!, this.bend) }).forget();
    return group([band, this.middleLine.draw(ORIGIN, extent)]);
  }

  /** Those of the link's settings that shape its band, as the view takes them. */
  protected get bend(): unknown {
    return NO_BEND;
  }

  /** The view, if the link has a place in it. */
  private get view(): FlowView | undefined {
    const view = this.host?.view;
    return this.item && view?.widthOf(this.item) !== undefined ? view : undefined;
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
