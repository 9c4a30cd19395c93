import type { Color } from "../../base/color/color";
import { readableOn } from "../../base/color/contrast";
import { centerOf, NO_BOX, type Box, type Point, type Size } from "../../base/geometry/box";
import * as kinds from "../../base/kinds";
import type { LinkLook } from "../../draw/flow/flow-style";
import type { LinkRoom } from "../../draw/flow/link-labels";
import { bandPaint, raised, startInk, type ColorMode, type Tint } from "../../draw/flow/link-paint";
import type { PlacedFlow } from "../../draw/flow/placed-flow";
import type { FlowLink } from "../../model/flow/flow-items";
import type { Row } from "../../model/rows/row";
import { group, type Mark } from "../../output/marks/mark";
import { DataElement } from "../chart/data-element";
import { LabelBullet } from "../elements/bullet";
import { Label } from "../elements/label";
import { alias, part, property } from "../entity/property";
import type { List } from "../lists/list";
import { addCommonAttributes, isDisplaced, isNamed } from "../sprites/common-attributes";
import { fillOver } from "../sprites/paint-attributes";
import { Sprite } from "../sprites/sprite";
import { statesNamed } from "../sprites/states";
import { drawContent } from "./content";
import type { ElementHost } from "./element-host";

const ORIGIN = { x: 0, y: 0 };

/** It takes the link's colour as its stroke, and none of the link's paint besides. */
class MiddleLine extends Sprite {
  protected override derived(key: string): unknown {
    if (key === "stroke") return this.outer?.fill;
    return /^(fill|stroke)/.test(key) ? undefined : super.derived(key);
  }
}

/** The element of a link of a flow: a band whose shape the chart's layout gives. Its children sit at its midpoint. */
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
    const [item, placed] = [this.item!, this.placedIn!];
    const { fillOf } = this.elementHost!.pipeline.styles;
    const fill = bandPaint(item, this.bandTint, fillOf, placed) ?? "none";
    const attrs = {
      d: this.outlinePath,
      class: "ramify-link",
      ...this.paintAttributes(),
      fill,
    };
    const band: Mark = { tag: "path", attrs };
    if (!this.hasMiddleLine) return band;
    this.middleLine.preset({ path: placed.middleOf(item, this.linkForm) }).forgetDrawing();
    return group([band, this.middleLine.drawAt(ORIGIN, extent)]);
  }

  /** @internal */
  override specifiedValue(key: string): unknown {
    const { item, elementHost: host } = this;
    const mode = key === "fill" && item && host ? this.colorModeInForce : "solid";
    return mode === "solid"
      ? super.specifiedValue(key)
      : startInk(item!, { mode, fill: undefined }, host!.pipeline.styles.fillOf);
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
    return !!this.placedIn && super.isDrawable;
  }

  /** @internal */
  override get lastExtent(): Box {
    return this.placedIn?.boundsOf(this.item!) ?? NO_BOX;
  }

  /** @internal */
  override get outlinePath(): string | undefined {
    return this.placedIn?.bandOf(this.item!, this.linkForm);
  }

  /** @internal */
  override get backdropColor(): Color {
    return fillOver(this, this.outer?.backdropColor ?? this.solidSurface);
  }

  /** @internal */
  get linkLook(): LinkLook {
    const { opacity, className, fillOpacity } = this;
    const isShown = super.isDrawable;
    const hasContent = this.childSprites.length > 0;
    const isPlain =
      isShown && !(isDisplaced(this) || this.isElaborate || hasContent || this.hasMiddleLine);
    const shared = {
      class: className ? `ramify-links ${className}` : "ramify-links",
      opacity: opacity < 1 ? opacity : undefined,
    };
    return {
      ...this.bandTint,
      form: this.linkForm,
      isRaised: this.ownStates.length > 0,
      hasContent,
      fillOpacity: isShown ? fillOpacity : 0,
      isLive: isShown && this.interactionsEnabled,
      shared: isPlain && !this.stroke ? shared : undefined,
      alone:
        isPlain && !isNamed(this)
          ? addCommonAttributes(this, { class: "ramify-link", ...this.paintAttributes() })
          : undefined,
    };
  }

  /** @internal The children, which the diagram draws above all bands. A label goes where `free` has room. */
  drawChildren(free: LinkRoom): Mark | undefined {
    const { placedIn: placed, linkForm: form } = this;
    const { childSprites } = this;
    const link = this.item;
    if (!link || !placed || !childSprites.length || !this.isDrawable) return undefined;
    const room = placed.roomOf(link);
    const pointAt = (location: number): Point => placed.pointOn(link, form, location);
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

  /** @internal */
  drawInPlace(room: Size): Mark | undefined {
    return this.drawAt(ORIGIN, room);
  }

  /** @internal The settings that the chart's layout and band go by. */
  get linkForm(): object {
    return {};
  }

  /** @internal The layout, if the link has a place in it. */
  protected get placedIn(): PlacedFlow | undefined {
    const placed = this.elementHost?.placed;
    return this.item && placed?.widthOf(this.item) !== undefined ? placed : undefined;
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
