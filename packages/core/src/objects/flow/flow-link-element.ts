import { readableOn } from "../../base/color/contrast";
import { centerOf, type Box, type Point } from "../../base/geometry/box";
import { DataElement } from "../chart/data-element";
import type { FlowLink } from "../../model/flow/flow-items";
import type { Row } from "../../model/rows/row";
import { endPaint, raised, type ColorMode, type Tint } from "../../draw/flow/link-paint";
import type { Attributes, Mark } from "../../output/marks/mark";
import { Sprite } from "../sprites/sprite";
import * as kinds from "../../base/kinds";
import { alias, part, property } from "../entity/property";
import type { List } from "../lists/list";
import { collaborators } from "../entity/collaborators";
import { FlowLinkFigure } from "./flow-link-figure";
import { statesNamed } from "../sprites/states";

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
@collaborators({ figure: FlowLinkFigure })
export class FlowLinkElement<R extends Row = Row> extends DataElement {
  /** @internal */
  declare readonly figure: FlowLinkFigure;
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
    return isNeutral ? this.figure.surface.mix(readableOn(this.figure.surface), 0.5) : value;
  }

  protected override measure(): Box {
    return this.figure.lastExtent;
  }

  protected override pivot(extent: Box): Point {
    return centerOf(extent);
  }

  protected override paint(extent: Box): Mark {
    return this.figure.paintBand(extent);
  }

  /** @internal */
  override specifiedValue(key: string): unknown {
    const {
      item,
      figure: { host },
    } = this;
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

  /** @internal Hover and focus raise the opacity, unless the user's state for them sets it. */
  private get isRaised(): boolean {
    const states = this.ownStates.filter((name) => name === "hover" || name === "focus");
    const sets = (name: string): boolean =>
      statesNamed(this, name).some(({ settings }) => "fillOpacity" in settings);
    return states.length > 0 && !states.some(sets);
  }
}
