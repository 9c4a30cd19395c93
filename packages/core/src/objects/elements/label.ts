import { readableOn } from "../../base/color/contrast";
import type { Box, Size } from "../../base/geometry/box";
import type { Mark } from "../../output/marks/mark";
import * as kinds from "../../base/kinds";
import { property } from "../entity/property";
import { plainText } from "../../text/markup/markup";
import { Sprite } from "../sprites/sprite";
import type { Row } from "../../model/rows/row";
import type { DataItem } from "../../model/rows/data-item";
import { collaborators } from "../entity/collaborators";
import { LabelFigure } from "./label-figure";

/** Text with placeholders and styles. */
@collaborators({ figure: LabelFigure })
export class Label<R extends Row = Row> extends Sprite {
  static override readonly typeName: string = "Label";
  /** @internal */
  declare readonly figure: LabelFigure;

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

  override get dataItem(): DataItem<R> | undefined {
    return super.dataItem as DataItem<R> | undefined;
  }

  /** The text with its placeholders filled in and its styles removed, before any fitting. */
  get currentText(): string {
    return plainText(this.figure.runs());
  }

  /** @internal What `{name}` stands for, where the node has a caption. */
  get caption(): string | undefined {
    const { datum } = this;
    return datum?.owner?.captionOf?.(datum);
  }

  /** @internal The text is dark or light against its backdrop, unless a container colours it. */
  protected override derived(key: string): unknown {
    if (key !== "fill")
      return key.startsWith("stroke") || key.startsWith("fill") ? undefined : super.derived(key);
    // The fill of a data element is the colour behind its label, not the colour for it.
    return (this.datum ? undefined : super.derived(key)) ?? readableOn(this.figure.backdrop);
  }

  protected override measure(room: Size): Box {
    return this.figure.measureText(room);
  }

  protected override paint(extent: Box): Mark | undefined {
    return this.figure.paintText(extent);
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
