import { readableOn } from "../../base/color/contrast";
import { centerOf, NO_BOX, type Box, type Point } from "../../base/geometry/box";
import { DataElement } from "../chart/data-element";
import type { FlowLink } from "../../model/flow/flow-items";
import type { Row } from "../../model/rows/row";
import { endPaint, raised, bandPaint, type ColorMode, type Tint } from "../../draw/flow/link-paint";
import { group, type Attributes, type Mark } from "../../output/marks/mark";
import { Sprite } from "../sprites/sprite";
import * as kinds from "../../base/kinds";
import { alias, part, property } from "../entity/property";
import type { List } from "../lists/list";
import { statesNamed } from "../sprites/states";
import type { Color } from "../../base/color/color";
import { drawContent } from "./content";
import type { ElementHost, FlowView } from "../../draw/flow/flow-view";
import type { LinkRoom } from "../../draw/flow/link-labels";
import { LabelBullet } from "../elements/bullet";
import { Label } from "../elements/label";
import { addCommonAttributes, isDisplaced, isNamed } from "../sprites/common-attributes";
import { fillOver } from "../sprites/paint-attributes";

const ORIGIN = { x: 0, y: 0 };

const NO_BEND = {};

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
  elementHost?: ElementHost;

  /** The link. It is unset only on a template, which drawing never hands to an adapter. */
  override get dataItem(): FlowLink<R> {
    return super.dataItem as FlowLink<R>;
  }

  protected override derived(key: string): unknown {
    const value = super.derived(key);
    if (key === "tooltipText") {
      const arrow = this.scene?.environment.rtl ? "←" : "→";
      return `{fromName} ${arrow} {toName}: {value}`;
    }
    const isNeutral = key === "fill" && !value && this.askedValue("colorMode") === "solid";
    return isNeutral ? this.solidSurface.mix(readableOn(this.solidSurface), 0.5) : value;
  }

  protected override measure(): Box {
    return this.lastExtent;
  }

  protected override pivot(extent: Box): Point {
    return centerOf(extent);
  }

  protected override paint(extent: Box): Mark {
    const fill = bandPaint(this.item!, this.bandTint, this.elementHost!) ?? "none";
    const attrs = {
      d: this.outlinePath,
      class: "ramify-link",
      ...this.paintAttributes(),
      fill,
    };
    const band: Mark = { tag: "path", attrs };
    if (!this.hasMiddleLine) return band;
    this.middleLine
      .preset({ path: this.flowView!.middleOf(this.item!, this.bandBend) })
      .forgetDrawing();
    return group([band, this.middleLine.drawAt(ORIGIN, extent)]);
  }

  /** @internal */
  override specifiedValue(key: string): unknown {
    const { item, elementHost: host } = this;
    const followsNode = key === "fill" && item && host && this.colorModeInForce !== "solid";
    return followsNode ? endPaint(item, this.colorModeInForce, host) : super.specifiedValue(key);
  }

  /** @internal */
  override unadaptedValue(key: string): unknown {
    const value = super.unadaptedValue(key);
    return key === "fillOpacity" && this.isRaised ? raised(value as number) : value;
  }

  /** @internal */
  get colorModeInForce(): ColorMode {
    const { colorMode } = this;
    const isUnset = colorMode === "fromNode" && !this.askedValue("colorMode");
    return isUnset && this.configuredValue("fill") ? "solid" : colorMode;
  }

  /** Hover and focus raise the opacity, unless the user's state for them sets it. */
  private get isRaised(): boolean {
    const states = this.ownStates.filter((name) => name === "hover" || name === "focus");
    const sets = (name: string): boolean =>
      statesNamed(this, name).some(({ settings }) => "fillOpacity" in settings);
    return states.length > 0 && !states.some(sets);
  }

  /** @internal */
  override get isDrawable(): boolean {
    return !!this.flowView && super.isDrawable;
  }

  /** @internal */
  override get lastExtent(): Box {
    return this.flowView?.boundsOf(this.item!) ?? NO_BOX;
  }

  /** @internal */
  override get outlinePath(): string | undefined {
    return this.flowView?.bandOf(this.item!, this.bandBend);
  }

  /** @internal */
  override get backdropColor(): Color {
    return fillOver(this, this.outer?.backdropColor ?? this.solidSurface);
  }

  /** @internal */
  get linkLook(): LinkLook {
    const { opacity, className, fillOpacity } = this;
    const isShown = super.isDrawable;
    const isPlain =
      isShown &&
      !(
        isDisplaced(this) ||
        this.isElaborate ||
        this.stroke ||
        this.childSprites.length ||
        this.hasMiddleLine
      );
    const shared = {
      class: className ? `ramify-links ${className}` : "ramify-links",
      opacity: opacity < 1 ? opacity : undefined,
    };
    return {
      ...this.bandTint,
      bend: this.bandBend,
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
    const { flowView: view, bandBend: bend } = this;
    const { childSprites } = this;
    const link = this.item;
    if (!link || !view || !childSprites.length || !this.isDrawable) return undefined;
    const room = view.roomOf(link);
    const pointAt = (location: number): Point => view.pointOn(link, bend, location);
    const content = drawContent(childSprites, room, (wanted, _, child) => {
      const label = child instanceof LabelBullet ? child.label : child instanceof Label && child;
      if (!label || !child.isDrawable || !label.isDrawable) return pointAt(wanted);
      const box = label.footprintIn(room);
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

  /** @internal Those of the link's settings that shape its band, as the view takes them. */
  protected get bandBend(): unknown {
    return NO_BEND;
  }

  /** The view, if the link has a place in it. */
  private get flowView(): FlowView | undefined {
    const view = this.elementHost?.view;
    return this.item && view?.widthOf(this.item) !== undefined ? view : undefined;
  }

  private get hasMiddleLine(): boolean {
    return this.hasPart("middleLine") && this.middleLine.strokeOpacity > 0;
  }

  /** An adapter has the last word on any single colour. */
  private get bandTint(): Tint {
    const { colorModeInForce: mode } = this;
    const isAdapted = mode !== "gradient" && this.adapter.isEnabled("fill");
    return { mode: isAdapted ? "solid" : mode, fill: this.fill };
  }
}
