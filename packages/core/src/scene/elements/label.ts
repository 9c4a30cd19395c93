import { readableOn } from "../../base/color/contrast";
import { NO_BOX, type Box, type Point, type Size } from "../../base/geometry/box";
import type { Mark } from "../../output/marks/mark";
import * as kinds from "../../settings/entity/kinds";
import { property } from "../../settings/entity/property";
import { plainText, type Run } from "../../text/markup/markup";
import { fillTemplate } from "../../text/markup/placeholders";
import type { TextBlock } from "../../text/markup/text-layout";
import { sizeLimits, withinLimits } from "../sprites/placement";
import { Sprite } from "../sprites/sprite";
import { fitLabel, fitText, labelMark, roomySlots, type LabelSlot } from "./fit-label";
import { labelLookOf, textAttributesOf, textLookOf } from "./label-look";
import type { Row } from "../../data/rows/row";
import type { DataItem } from "../../data/rows/data-item";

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

  /** @internal Whose data the placeholders read, if not this label's. */
  subject?: Sprite;
  private block?: TextBlock;
  private fitted?: Box;

  override get dataItem(): DataItem<R> | undefined {
    return super.dataItem as DataItem<R> | undefined;
  }

  /** The text with its placeholders filled in and its styles removed, before any fitting. */
  get currentText(): string {
    return plainText(this.runs());
  }

  /** @internal What `{name}` stands for, where the node has a caption. */
  get caption(): string | undefined {
    return this.datum?.owner?.captionOf?.(this.datum);
  }

  /** @internal */
  override get shrinks(): boolean {
    return this.wrap || this.truncate;
  }

  /** @internal */
  override get lastExtent(): Box {
    return this.fitted ?? super.lastExtent;
  }

  /** @internal Draws the label in one of some slots, as `fitLabel` does. */
  drawIn(slots: readonly LabelSlot[], location?: Point): Mark | undefined {
    const roomy = roomySlots(slots, this.fontSize);
    const fitted =
      roomy.length && this.isShown && fitLabel(labelLookOf(this), this.runs(), roomy, location);
    this.fitted = fitted ? fitted.extent : NO_BOX;
    if (!fitted) return undefined;
    this.placement = fitted.placement;
    return this.finish(fitted.mark);
  }

  /** @internal The text is dark or light against its backdrop, unless a container colours it. */
  protected override derived(key: string): unknown {
    if (/^(stroke|fill.)/.test(key)) return undefined;
    if (key !== "fill") return super.derived(key);
    // The fill of a data element is the colour behind its label, not the colour for it.
    return (this.datum ? undefined : super.derived(key)) ?? readableOn(this.backdrop);
  }

  protected override measure(room: Size): Box {
    this.fitted = undefined;
    this.block = fitText(textLookOf(this), this.runs(), room, false);
    return { x: 0, y: 0, ...withinLimits(this.block ?? NO_BOX, sizeLimits(this, room)) };
  }

  protected override paint(extent: Box): Mark | undefined {
    const rtl = !!this.scene?.environment.rtl;
    return (
      this.block &&
      labelMark({ attrs: textAttributesOf(this), rtl }, this.block, extent, this.textAlign)
    );
  }

  private runs(): Run[] {
    return fillTemplate(this.text, this.subject ?? this);
  }
}

/** The settings of a label that is fitted to a node's shape, for `preset`. */
export const FITTED_LABEL = {
  text: "{name}",
  wrap: true,
  truncate: true,
  hideOversized: true,
  interactionsEnabled: false,
} as const;
