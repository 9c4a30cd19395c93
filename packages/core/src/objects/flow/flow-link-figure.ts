import type { Color } from "../../base/color/color";
import { NO_BOX, type Box, type Point } from "../../base/geometry/box";
import { ElementFigure } from "../chart/data-element";
import { drawContent } from "./content";
import type { ElementHost, FlowView } from "../../draw/flow/flow-view";
import type { LinkRoom } from "../../draw/flow/link-labels";
import { bandPaint, type Tint } from "../../draw/flow/link-paint";
import { group, type Mark } from "../../output/marks/mark";
import { LabelBullet } from "../elements/bullet";
import { Label } from "../elements/label";
import {
  addCommonAttributes,
  isDisplaced,
  isElaborate,
  isNamed,
} from "../sprites/common-attributes";
import { fillOver } from "../sprites/paint-attributes";
import type { FlowLinkElement, LinkLook } from "./flow-link-element";

const ORIGIN = { x: 0, y: 0 };

const NO_BEND = {};

/** A link's band and children, in the place that the chart's view gives it. */
export class FlowLinkFigure extends ElementFigure {
  declare readonly sprite: FlowLinkElement;

  host?: ElementHost;

  override get isShown(): boolean {
    return !!this.view && super.isShown;
  }

  override get lastExtent(): Box {
    return this.view?.boundsOf(this.sprite.item!) ?? NO_BOX;
  }

  override get outline(): string | undefined {
    return this.view?.bandOf(this.sprite.item!, this.bend);
  }

  override get backdrop(): Color {
    return fillOver(this.sprite, this.sprite.outer?.figure.backdrop ?? this.surface);
  }

  get look(): LinkLook {
    const { sprite } = this;
    const { opacity, className, fillOpacity } = sprite;
    const isShown = super.isShown;
    const isPlain =
      isShown &&
      !(
        isDisplaced(sprite) ||
        isElaborate(sprite) ||
        sprite.stroke ||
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
      isLive: isShown && sprite.interactionsEnabled,
      shared: isPlain ? shared : undefined,
      alone:
        isPlain && !isNamed(sprite)
          ? addCommonAttributes(sprite, { class: "ramify-link", ...this.paintAttributes() })
          : undefined,
    };
  }

  /** The children, which the diagram draws above all bands. A label goes where `free` has room. */
  drawChildren(free: LinkRoom): Mark | undefined {
    const { view, bend } = this;
    const { childSprites } = this;
    const link = this.sprite.item;
    if (!link || !view || !childSprites.length || !this.isShown) return undefined;
    const room = view.roomOf(link);
    const pointAt = (location: number): Point => view.pointOn(link, bend, location);
    const content = drawContent(childSprites, room, (wanted, _, child) => {
      const label = child instanceof LabelBullet ? child.label : child instanceof Label && child;
      if (!label || !child.figure.isShown || !label.figure.isShown) return pointAt(wanted);
      const box = label.figure.footprint(room);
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
    return { ...group(content, { transform, opacity }), key: this.sprite };
  }

  /** Those of the link's settings that shape its band, as the view takes them. */
  protected get bend(): unknown {
    return NO_BEND;
  }

  paintBand(extent: Box): Mark {
    const { sprite } = this;
    const fill = bandPaint(sprite.item!, this.tint, this.host!) ?? "none";
    const attrs = {
      d: this.outline,
      class: "ramify-link",
      ...this.paintAttributes(),
      fill,
    };
    const band: Mark = { tag: "path", attrs };
    if (!this.hasMiddleLine) return band;
    sprite.middleLine
      .preset({ path: this.view!.middleOf(sprite.item!, this.bend) })
      .figure.forget();
    return group([band, sprite.middleLine.figure.draw(ORIGIN, extent)]);
  }

  /** The view, if the link has a place in it. */
  private get view(): FlowView | undefined {
    const view = this.host?.view;
    return this.sprite.item && view?.widthOf(this.sprite.item) !== undefined ? view : undefined;
  }

  private get hasMiddleLine(): boolean {
    return this.sprite.hasPart("middleLine") && this.sprite.middleLine.strokeOpacity > 0;
  }

  /** An adapter has the last word on any single colour. */
  private get tint(): Tint {
    const { sprite } = this;
    const { colorModeInForce: mode } = sprite;
    const isAdapted = mode !== "gradient" && sprite.adapter.isEnabled("fill");
    return { mode: isAdapted ? "solid" : mode, fill: sprite.fill };
  }
}
