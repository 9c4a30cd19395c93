import { readableOn } from "../../base/color/contrast";
import * as kinds from "../../settings/entity/kinds";
import { property } from "../../settings/entity/property";
import { clamp, NO_BOX, type Box, type Point, type Size } from "../../base/geometry/box";
import { transformPoint } from "../../base/geometry/transform";
import type { Attributes, Mark } from "../../output/marks/mark";
import { SHARE, sizeLimits, withinLimits } from "../sprites/placement";
import { Sprite } from "../sprites/sprite";
import { readsFromRight } from "../../text/markup/direction";
import { plainText, type Run } from "../../text/markup/markup";
import { fillTemplate, isPlainField } from "../../text/markup/placeholders";
import {
  layoutText,
  leastWidth,
  LINE_HEIGHT,
  type TextBlock,
  type Typeface,
} from "../../text/markup/text-layout";
import { textMark } from "../../text/markup/text-mark";

/** A rectangle inside a shape that text may fill. `x` and `y` are its centre. */
export interface LabelSlot extends Point, Size {
  /** Degrees clockwise around the centre. Default 0. */
  rotation?: number;
  /** Where text that is narrower than the slot lies. Default `"middle"`. */
  align?: "start" | "middle" | "end";
}

/** Text with placeholders and styles. */
export class Label extends Sprite {
  static override readonly typeName: string = "Label";

  /** Markup such as `"[bold]{name}[/]: {value}"`. */
  @property(kinds.text, "") declare text: string;
  /** Breaks lines that are too wide. Default `false`, and `true` on a chart's nodes. */
  @property(kinds.flag, false) declare wrap: boolean;
  /** Ends text that does not fit in an ellipsis. Default `false`, and `true` on a chart's nodes. */
  @property(kinds.flag, false) declare truncate: boolean;
  /** Hides text that still does not fit. Default `false`, and `true` on a chart's nodes. */
  @property(kinds.flag, false) declare hideOversized: boolean;
  /** Where the lines lie within the label. Default `"start"`. */
  @property(kinds.oneOf("start", "middle", "end"), "start") declare textAlign:
    "start" | "middle" | "end";

  /** @internal Whose data the placeholders read, if not this label's. */
  subject?: Sprite;
  private block?: TextBlock;
  private fitted?: Box;

  /** The text with its placeholders filled in and its styles removed, before any fitting. */
  get currentText(): string {
    return plainText(this.runs());
  }

  /** @internal */
  override get shrinks(): boolean {
    return this.wrap || this.truncate;
  }

  /** @internal */
  override get lastExtent(): Box {
    return this.fitted ?? super.lastExtent;
  }

  /**
   * @internal Draws the label in the first slot that shows most of it, or not at all. It never
   * leaves the slot. `location` places it within, as shares of the slot's size.
   */
  drawIn(slots: readonly LabelSlot[], location?: Point): Mark | undefined {
    this.fitted = NO_BOX;
    const face = this.typeface();
    const roomy = slots.filter(
      (slot) => slot.height >= face.fontSize * LINE_HEIGHT * 0.5 && slot.width > 4,
    );
    if (!roomy.length || !this.isShown) return undefined;
    const runs = this.runs();
    let best: { slot: LabelSlot; block: TextBlock } | undefined;
    const cost = (block: TextBlock): number => block.lost * 100 + block.lines.length;
    for (const slot of roomy) {
      const block = this.fit(runs, face, slot, true);
      if (block && (!best || cost(block) < cost(best.block))) best = { slot, block };
      if (best && cost(best.block) === 1) break;
    }
    if (!best) return undefined;

    const { slot, block } = best;
    const align = (this.specified("textAlign") ? this.textAlign : slot.align) ?? "middle";
    const offset = (
      room: number,
      size: number,
      lean: number | undefined,
      at: number | undefined,
      shift: number,
    ): number => {
      const slack = Math.max(0, room - size) / 2;
      const wanted = at === undefined ? slack * (2 * (lean ?? 0.5) - 1) : room * (at - 0.5);
      return clamp(wanted + shift, -slack, slack) - size / 2;
    };
    const x = offset(
      slot.width,
      block.width,
      SHARE[this.align] ?? SHARE[align],
      location?.x,
      this.dx,
    );
    const y = offset(slot.height, block.height, SHARE[this.valign], location?.y, this.dy);
    const angle = ((slot.rotation ?? 0) * Math.PI) / 180;
    const turn = { cos: Math.cos(angle), sin: Math.sin(angle), x: slot.x, y: slot.y };
    this.placement = { ...turn, ...transformPoint(turn, { x, y }) };
    this.fitted = { x: 0, y: 0, width: block.width, height: block.height };
    return this.finish(this.textMark(block, this.fitted, align));
  }

  /** @internal A function for `leastWidth` of the current text. It is good until a setting changes. */
  leastWidthGauge(): () => number {
    const [face, { text }] = [this.typeface(), this];
    const isName = text === "{name}" && isPlainField("name", this);
    return () => {
      const [first] = isName
        ? [{ text: this.dataItem!.name, style: {} }]
        : fillTemplate(text, this);
      return first ? leastWidth(first, face) : Infinity;
    };
  }

  /** @internal The text is dark or light against its backdrop, unless a container colours it. */
  protected override derived(key: string): unknown {
    if (/^(stroke|fill.)/.test(key)) return undefined;
    if (key !== "fill") return super.derived(key);
    // The fill of a data element is the colour behind its label, not the colour for it.
    return (this.dataItem ? undefined : super.derived(key)) ?? readableOn(this.backdrop);
  }

  protected override measure(room: Size): Box {
    this.fitted = undefined;
    this.block = this.fit(this.runs(), this.typeface(), room, false);
    return { x: 0, y: 0, ...withinLimits(this.block ?? NO_BOX, sizeLimits(this, room)) };
  }

  protected override paint(extent: Box): Mark | undefined {
    return this.block && this.textMark(this.block, extent, this.textAlign);
  }

  private runs(): Run[] {
    return fillTemplate(this.text, this.subject ?? this);
  }

  private fit(runs: Run[], face: Typeface, room: Size, confined: boolean): TextBlock | undefined {
    const { max } = sizeLimits(this, room);
    const most = (axis: keyof Size): number =>
      confined || this[axis] === undefined ? Math.min(max[axis], room[axis]) : max[axis];
    const { wrap, truncate, hideOversized } = this;
    return layoutText(runs, face, {
      width: most("width"),
      height: most("height"),
      wrap,
      truncate,
      hideOversized,
    });
  }

  private typeface(): Typeface {
    const { fontSize, fontFamily, fontWeight, fontStyle, scene } = this;
    return {
      fontSize,
      measure: (text, style) =>
        scene?.measureText(text, {
          size: style["font-size"] ?? fontSize,
          family: style["font-family"] ?? fontFamily ?? scene.environment.fontFamily,
          weight: `${style["font-weight"] ?? fontWeight ?? "normal"}`,
          style: style["font-style"] ?? fontStyle ?? "normal",
        }) ?? 0,
    };
  }

  private textMark(block: TextBlock, extent: Box, align: string): Mark {
    const attrs: Attributes = {
      ...this.paintAttributes(),
      "font-size": this.fontSize,
      "font-family": this.fontFamily,
      "font-weight": this.fontWeight,
      "font-style": this.fontStyle,
      "text-decoration": this.textDecoration,
      "text-anchor": align === "start" ? undefined : align,
    };
    // The alignment words name sides of the label, whichever way its text runs.
    if (
      readsFromRight(
        plainText(block.lines.flatMap((line) => line.runs)),
        !!this.scene?.environment.rtl,
      )
    )
      Object.assign(attrs, {
        direction: "rtl",
        "text-anchor": { start: "end", end: "start" }[align] ?? align,
      });
    if (attrs.stroke) Object.assign(attrs, { "paint-order": "stroke", "stroke-linejoin": "round" });
    return textMark(
      block,
      extent.width * SHARE[align]!,
      Math.max(0, extent.height - block.height) / 2,
      attrs,
    );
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
