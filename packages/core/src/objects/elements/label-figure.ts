import { NO_BOX, type Box, type Point, type Size } from "../../base/geometry/box";
import type { Mark } from "../../output/marks/mark";
import type { Run } from "../../text/markup/markup";
import { Placeholders } from "../../text/markup/placeholders";
import { layoutText, type TextBlock } from "../../text/markup/text-layout";
import { Sprite } from "../sprites/sprite";
import { chooseFit, roomySlots, rulesIn, type LabelSlot } from "../../draw/labels/choose-fit";
import { fitLabel, labelMark } from "../../draw/labels/fit-label";
import { fitLookOf, labelLookOf, SharedLooks, textAttributesOf, textLookOf } from "./label-look";
import { Figure } from "../sprites/figure";
import type { Label } from "./label";
import { sizeLimits, withinLimits } from "../sprites/placement";

/** Lays a label's text out: in the room that a container offers, or in a slot of a shape. */
export class LabelFigure extends Figure {
  declare readonly sprite: Label;

  /** In a tooltip, whose data the placeholders read. */
  subject?: Sprite;
  private block?: TextBlock;
  private fitted?: Box;
  /** A probe keeps these, since it lives only until a setting changes. */
  private looks?: SharedLooks;
  private placeholders?: Placeholders;

  override get shrinks(): boolean {
    return this.sprite.wrap || this.sprite.truncate;
  }

  override get lastExtent(): Box {
    return this.fitted ?? super.lastExtent;
  }

  /** Draws the label in one of some slots, as `fitLabel` does. */
  drawIn(slots: readonly LabelSlot[], location?: Point): Mark | undefined {
    const { sprite } = this;
    const roomy = roomySlots(slots, sprite.fontSize);
    const fitted =
      roomy.length &&
      this.isShown &&
      fitLabel(this.shared?.current ?? labelLookOf(sprite), this.runs(), roomy, location);
    this.fitted = fitted ? fitted.extent : NO_BOX;
    if (!fitted) return undefined;
    this.placement = fitted.placement;
    return sprite["finish"](fitted.mark);
  }

  /** The lines that `drawIn` would draw. */
  linesIn(slot: LabelSlot): TextBlock | undefined {
    if (!this.isShown) return undefined;
    const look = this.shared?.fit ?? fitLookOf(this.sprite);
    const roomy = roomySlots([slot], look.face.fontSize);
    return roomy.length ? chooseFit(look, this.runs(), roomy)?.block : undefined;
  }

  measureText(room: Size): Box {
    this.fitted = undefined;
    const look = this.shared?.fit ?? textLookOf(this.sprite);
    this.block = layoutText(this.runs(), look.face, rulesIn(look, room, false));
    return { x: 0, y: 0, ...withinLimits(this.block ?? NO_BOX, sizeLimits(look, room)) };
  }

  paintText(extent: Box): Mark | undefined {
    const { sprite } = this;
    const rtl = !!sprite.scene?.environment.rtl;
    return (
      this.block &&
      labelMark({ attrs: textAttributesOf(sprite), rtl }, this.block, extent, sprite.textAlign)
    );
  }

  runs(): Run[] {
    return this.fill(this.sprite.text);
  }

  /** The runs of a template, with this label's data. */
  fill(template: string): Run[] {
    const { sprite } = this;
    const placeholders = sprite.sharedConstants
      ? (this.placeholders ??= new Placeholders(sprite))
      : new Placeholders(this.subject ?? sprite, this.subject ? "full" : "short");
    return placeholders.fill(template);
  }

  private get shared(): SharedLooks | undefined {
    return this.sprite.isUniform ? (this.looks ??= new SharedLooks(this.sprite)) : undefined;
  }
}
