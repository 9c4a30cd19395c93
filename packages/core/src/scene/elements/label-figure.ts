import { NO_BOX, type Box, type Point, type Size } from "../../base/geometry/box";
import type { Mark } from "../../output/marks/mark";
import type { Run } from "../../text/markup/markup";
import { fillTemplate } from "../../text/markup/placeholders";
import type { TextBlock } from "../../text/markup/text-layout";
import { Sprite } from "../sprites/sprite";
import { fitLabel, fitText, labelMark, roomySlots, type LabelSlot } from "./fit-label";
import { labelLookOf, textAttributesOf, textLookOf } from "./label-look";
import { Figure } from "../sprites/figure";
import type { Label } from "./label";
import { sizeLimits, withinLimits } from "../sprites/placement";

/** Lays a label's text out: in the room that a container offers, or in a slot of a shape. */
export class LabelFigure extends Figure {
  declare readonly sprite: Label;

  /** Whose data the placeholders read, if not this label's. */
  subject?: Sprite;
  private block?: TextBlock;
  private fitted?: Box;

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
      roomy.length && this.isShown && fitLabel(labelLookOf(sprite), this.runs(), roomy, location);
    this.fitted = fitted ? fitted.extent : NO_BOX;
    if (!fitted) return undefined;
    this.placement = fitted.placement;
    return sprite["finish"](fitted.mark);
  }

  measureText(room: Size): Box {
    this.fitted = undefined;
    this.block = fitText(textLookOf(this.sprite), this.runs(), room, false);
    return { x: 0, y: 0, ...withinLimits(this.block ?? NO_BOX, sizeLimits(this.sprite, room)) };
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
    return fillTemplate(this.sprite.text, this.subject ?? this.sprite);
  }
}
