import { clamp, type Box, type Point, type Size } from "../../base/geometry/box";
import { transformPoint, type Transform } from "../../base/geometry/transform";
import type { Attributes, Mark } from "../../output/marks/mark";
import { readsFromRight } from "../../text/markup/direction";
import { plainText, type Run } from "../../text/markup/markup";
import {
  layoutText,
  LINE_HEIGHT,
  type TextBlock,
  type Typeface,
} from "../../text/markup/text-layout";
import { textMark } from "../../text/markup/text-mark";
import { SHARE, sizeLimits, type Sizes } from "../sprites/placement";

/** A rectangle inside a shape that text may fill. `x` and `y` are its centre. */
export interface LabelSlot extends Point, Size {
  /** Degrees clockwise around the centre. Default 0. */
  rotation?: number;
  /** Where text that is narrower than the slot lies. Default `"middle"`. */
  align?: "start" | "middle" | "end";
}

/** The settings that decide how a label's text is broken into lines. */
export interface TextLook extends Sizes {
  face: Typeface;
  wrap: boolean;
  truncate: boolean;
  hideOversized: boolean;
}

/** A label's settings, as plain values. */
export interface LabelLook extends TextLook {
  text: string;
  /** Unset where the slot may decide. */
  textAlign: string | undefined;
  /** Unset where the shape may decide. */
  rotation: number | undefined;
  align: string;
  valign: string;
  dx: number;
  dy: number;
  /** Whether the page runs from right to left. */
  rtl: boolean;
  /** The paint and the font. */
  attrs: Attributes;
}

/** A label in its slot. */
export interface FittedLabel {
  mark: Mark;
  placement: Transform;
  extent: Box;
}

/** Breaks text into the lines that some room holds. Unless `isConfined`, a size of its own may exceed that. */
export function fitText(
  look: TextLook,
  runs: readonly Run[],
  room: Size,
  isConfined: boolean,
): TextBlock | undefined {
  const { max } = sizeLimits(look, room);
  const most = (axis: keyof Size): number =>
    isConfined || look[axis] === undefined ? Math.min(max[axis], room[axis]) : max[axis];
  const { face, wrap, truncate, hideOversized } = look;
  return layoutText(runs, face, {
    width: most("width"),
    height: most("height"),
    wrap,
    truncate,
    hideOversized,
  });
}

/** The slots that are worth trying for a font size. */
export function roomySlots(slots: readonly LabelSlot[], fontSize: number): LabelSlot[] {
  return slots.filter((slot) => slot.height >= fontSize * LINE_HEIGHT * 0.5 && slot.width > 4);
}

/**
 * Fits text into the first slot that shows most of it, or not at all. It never leaves the slot.
 * `location` places it within, as shares of the slot's size.
 */
export function fitLabel(
  look: LabelLook,
  runs: readonly Run[],
  slots: readonly LabelSlot[],
  location?: Point,
): FittedLabel | undefined {
  let best: { slot: LabelSlot; block: TextBlock } | undefined;
  for (const slot of slots) {
    const block = fitText(look, runs, slot, true);
    if (block && (!best || costOf(block) < costOf(best.block))) best = { slot, block };
    if (best && costOf(best.block) === 1) break;
  }
  if (!best) return undefined;

  const { slot, block } = best;
  const align = look.textAlign ?? slot.align ?? "middle";
  const x = offset(
    slot.width,
    block.width,
    SHARE[look.align] ?? SHARE[align],
    location?.x,
    look.dx,
  );
  const y = offset(slot.height, block.height, SHARE[look.valign], location?.y, look.dy);
  const angle = ((slot.rotation ?? 0) * Math.PI) / 180;
  const turn = { cos: Math.cos(angle), sin: Math.sin(angle), x: slot.x, y: slot.y };
  const extent = { x: 0, y: 0, width: block.width, height: block.height };
  return {
    mark: labelMark(look, block, extent, align),
    placement: Object.assign(turn, transformPoint(turn, { x, y })),
    extent,
  };
}

/** The `<text>` for a block of lines that fills a box. */
export function labelMark(
  { attrs: common, rtl }: Pick<LabelLook, "attrs" | "rtl">,
  block: TextBlock,
  extent: Box,
  align: string,
): Mark {
  const attrs: Attributes = { ...common, "text-anchor": align === "start" ? undefined : align };
  // The alignment words name sides of the label, whichever way its text runs.
  if (readsFromRight(plainText(block.lines.flatMap((line) => line.runs)), rtl)) {
    attrs.direction = "rtl";
    attrs["text-anchor"] = { start: "end", end: "start" }[align] ?? align;
  }
  if (attrs.stroke) Object.assign(attrs, { "paint-order": "stroke", "stroke-linejoin": "round" });
  return textMark(
    block,
    extent.width * SHARE[align]!,
    Math.max(0, extent.height - block.height) / 2,
    attrs,
  );
}

function costOf(block: TextBlock): number {
  return block.lost * 100 + block.lines.length;
}

/** Where a block starts, from the middle of its room. It leans to one side, or sits at a share of the room. */
function offset(
  room: number,
  size: number,
  lean: number | undefined,
  at: number | undefined,
  shift: number,
): number {
  const slack = Math.max(0, room - size) / 2;
  const wanted = at === undefined ? slack * (2 * (lean ?? 0.5) - 1) : room * (at - 0.5);
  return clamp(wanted + shift, -slack, slack) - size / 2;
}
