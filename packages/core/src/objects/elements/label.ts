import { fitLabel, labelMark, type SlotRule, type FittedLabel } from "../../draw/labels/fit-label";
import { readableOn } from "../../base/color/contrast";
import { NO_BOX, type Box, type Size, type Point } from "../../base/geometry/box";
import type { Mark } from "../../output/marks/mark";
import * as kinds from "../../base/kinds";
import { property } from "../entity/property";
import { plainText, type Run } from "../../text/markup/markup";
import { Sprite } from "../sprites/sprite";
import type { Row } from "../../model/rows/row";
import type { DataItem } from "../../model/rows/data-item";
import { Placeholders } from "../../text/markup/placeholders";
import { layoutText, type TextBlock } from "../../text/markup/text-layout";
import { roomySlots, rulesIn, type LabelSlot } from "../../draw/labels/choose-fit";
import { labelLookOf, textAttributesOf, textLookOf } from "./label-look";
import { sizeLimits, withinLimits } from "../../base/geometry/sizes";
import { itemOf } from "../sprites/item-of";

/** Text with placeholders and styles. */
export class Label<R extends Row = Row> extends Sprite {
  static override readonly typeName: string = "Label";

  /** Markup such as `"[bold]{name}[/]: {value}"`. */
  @property(kinds.text, "") declare text: string;
  /** Breaks lines that are too wide. Default `false`, and `true` on a chart's nodes. */
  @property(kinds.flag, false) declare wrap: boolean;
  /** Ends text that does not fit in an ellipsis. Default `false`, and `true` on a chart's nodes. */
  @property(kinds.flag, false) declare truncate: boolean;
  /** Hides text that still does not fit. Default `false`, and `true` on a chart's nodes. */
  @property(kinds.flag, false) declare hideOversized: boolean;
  /** `true` lets a line break inside a word that is too wide: before a capital, or a dot. Default `false`. */
  @property(kinds.flag, false) declare splitWords: boolean;
  /** Text that would be cut to fewer characters than this is hidden instead. Default 3. */
  @property(kinds.between(1, 1000), 3) declare minCharacters: number;
  /** On a chart's node, the font may shrink to this size to show more of the text. Default: it does not. */
  @property(kinds.size) declare minFontSize: number | undefined;
  /** On a chart's node, the font grows with the room, up to this size. Default: it does not. */
  @property(kinds.size) declare maxFontSize: number | undefined;
  /** On a chart's node with room for one line, `true` puts the lines side by side. Default `false`. */
  @property(kinds.flag, false) declare joinLines: boolean;
  /** Where the lines lie within the label. Default `"start"`. */
  @property(kinds.oneOf("start", "middle", "end"), "start") declare textAlign:
    "start" | "middle" | "end";

  /** @internal In a tooltip, whose data the placeholders read. */
  textSubject?: Sprite;
  private textBlock?: TextBlock;
  private fittedBox?: Box;

  override get dataItem(): DataItem<R> | undefined {
    return super.dataItem as DataItem<R> | undefined;
  }

  /** The text with its placeholders filled in and its styles removed, before any fitting. */
  get currentText(): string {
    return plainText(this.textRuns());
  }

  /** @internal What `{name}` stands for, where the node has a caption. */
  get caption(): string | undefined {
    const item = itemOf(this);
    return item?.owner?.captionOf?.(item);
  }

  /** @internal The text is dark or light against its backdrop, unless a container colours it. */
  protected override derived(key: string): unknown {
    if (key !== "fill")
      return key.startsWith("stroke") || key.startsWith("fill") ? undefined : super.derived(key);
    // The fill of a data element is the colour behind its label, not the colour for it.
    return (itemOf(this) ? undefined : super.derived(key)) ?? readableOn(this.backdropColor);
  }

  protected override measure(room: Size): Box {
    this.fittedBox = undefined;
    const look = textLookOf(this);
    this.textBlock = layoutText(this.textRuns(), look.face, rulesIn(look, room, false));
    return { x: 0, y: 0, ...withinLimits(this.textBlock ?? NO_BOX, sizeLimits(look, room)) };
  }

  protected override paint(extent: Box): Mark | undefined {
    const rtl = !!this.scene?.environment.rtl;
    return (
      this.textBlock &&
      labelMark({ attrs: textAttributesOf(this), rtl }, this.textBlock, extent, this.textAlign)
    );
  }

  /** @internal */
  override get canShrink(): boolean {
    return this.wrap || this.truncate;
  }

  /** @internal */
  override get lastExtent(): Box {
    return this.fittedBox ?? super.lastExtent;
  }

  /** @internal On a node of a hierarchy chart, what has the last word on its slots. With one, no shape is too small. */
  get slotRule(): SlotRule | undefined {
    return undefined;
  }

  /** @internal Whether the label of a node is left out where it would cover an earlier one. */
  get givesWay(): boolean {
    return true;
  }

  /** @internal Draws the label in one of some slots, as `fitLabel` does. */
  drawIn(slots: readonly LabelSlot[], location?: Point): Mark | undefined {
    const roomy = roomySlots(slots, this.fontSize);
    const fitted =
      roomy.length &&
      this.isDrawable &&
      fitLabel(labelLookOf(this), this.textRuns(), roomy, location);
    this.fittedBox = NO_BOX;
    return fitted ? this.finishFitted(fitted) : undefined;
  }

  /** @internal Takes the place that a fitting gave. */
  takePlace({ placement, extent }: FittedLabel): void {
    this.fittedBox = extent;
    this.lastPlacement = placement;
  }

  /** @internal The same, and finishes its mark. */
  finishFitted(fitted: FittedLabel): Mark {
    this.takePlace(fitted);
    return this.finish(fitted.mark)!;
  }

  /** @internal */
  textRuns(): Run[] {
    const { textSubject } = this;
    return new Placeholders(textSubject ?? this, textSubject ? "full" : "short").fill(this.text);
  }
}
