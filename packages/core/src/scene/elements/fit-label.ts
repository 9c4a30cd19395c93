import { clamp, type Box, type Point, type Size } from "../../base/geometry/box";
import { transformPoint, type Transform } from "../../base/geometry/transform";
import type { Attributes, Mark } from "../../output/marks/mark";
import { readsFromRight } from "../../text/markup/direction";
import type { Run } from "../../text/markup/markup";
import {
  layoutText,
  LINE_HEIGHT,
  type TextBlock,
  type Typeface,
} from "../../text/markup/text-layout";
import { textMark } from "../../text/markup/text-mark";
import { hasSize, SHARE, sizeLimits, type Sizes } from "../sprites/placement";

const FEWEST_IN_HEADER = 8;
/** What a missing character costs, in lines. */
const LOSS = 100;
/** A font suits a square that is this many times its size. */
const EMS_ACROSS = 9;

/** A rectangle inside a shape that text may fill. `x` and `y` are its centre. */
export interface LabelSlot extends Point, Size {
  /** Degrees clockwise around the centre. Default 0. */
  rotation?: number;
  /** Where text that is narrower than the slot lies. Default `"middle"`. */
  align?: "start" | "middle" | "end";
  /** Where text that is lower than the slot lies. Default `"middle"`. */
  valign?: "top" | "middle" | "bottom";
  /** Whether a font that is too tall for the slot shrinks to it, as in a header. Default `false`. */
  shrinks?: boolean;
}

/** The settings that decide how a label's text is broken into lines. */
export interface TextLook extends Sizes {
  face: Typeface;
  wrap: boolean;
  truncate: boolean;
  hideOversized: boolean;
  minCharacters: number;
  splitWords: boolean;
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
  minFontSize: number | undefined;
  maxFontSize: number | undefined;
  joinLines: boolean;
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
  const max = hasSize(look) ? sizeLimits(look, room).max : room;
  const most = (axis: keyof Size): number =>
    isConfined || look[axis] === undefined ? Math.min(max[axis], room[axis]) : max[axis];
  const { face, wrap, truncate, hideOversized, minCharacters, splitWords } = look;
  return layoutText(runs, face, {
    width: most("width"),
    height: most("height"),
    wrap,
    truncate,
    hideOversized,
    splitWords,
    // Any part of its name is better than a blank header.
    minCharacters: (room as LabelSlot).shrinks
      ? Math.min(minCharacters, FEWEST_IN_HEADER)
      : minCharacters,
  });
}

/** The slots that are worth trying for a font size. */
export function roomySlots(slots: readonly LabelSlot[], fontSize: number): LabelSlot[] {
  return slots.filter(
    (slot) => (slot.shrinks || slot.height >= fontSize * LINE_HEIGHT * 0.5) && slot.width > 4,
  );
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
  let best: { slot: LabelSlot; block: TextBlock; sized: LabelLook; cost: number } | undefined;
  for (const size of fontSizesFor(look, slots)) {
    const sized = size === look.face.fontSize ? look : resized(look, size);
    // A smaller font has to show more of the name to be worth it, and a larger one all of the text.
    const before = best?.cost ?? Infinity;
    const isLarger = size > look.face.fontSize;
    for (const slot of slots) {
      const line = joined(sized, runs, slot);
      const block = line ?? fitText(sized, runs, slot, true);
      if (!block || (isLarger && block.lost)) continue;
      // Lines that stand side by side come second to the same lines as they were written.
      const cost = line ? 2.5 : costOf(block);
      const isGain =
        cost < (best?.cost ?? Infinity) && (before === Infinity || cost < before - LOSS / 2);
      if (isGain) best = { slot, block, sized, cost };
      if (best?.cost === 1) break;
    }
    if (best && !best.block.lost) break;
  }
  if (!best) return undefined;

  const { slot, block, sized } = best;
  const align = look.textAlign ?? slot.align ?? "middle";
  const x = offset(
    slot.width,
    block.width,
    SHARE[look.align] ?? SHARE[align],
    location?.x,
    look.dx,
  );
  const y = offset(
    slot.height,
    block.height,
    SHARE[look.valign] ?? SHARE[slot.valign ?? "middle"],
    location?.y,
    look.dy,
  );
  const angle = ((slot.rotation ?? 0) * Math.PI) / 180;
  const turn = { cos: Math.cos(angle), sin: Math.sin(angle), x: slot.x, y: slot.y };
  const extent = { x: 0, y: 0, width: block.width, height: block.height };
  return {
    mark: labelMark(sized, block, extent, align),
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
  let text = "";
  for (const { runs } of block.lines) for (const run of runs) text += run.text;
  if (readsFromRight(text, rtl)) {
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
  return block.lost * LOSS + block.lines.length;
}

/** The sizes to try, largest first. */
function fontSizesFor(
  { face, minFontSize, maxFontSize }: LabelLook,
  slots: readonly LabelSlot[],
): number[] {
  const { fontSize } = face;
  const header = slots.find((slot) => slot.shrinks);
  if (header && header.height < fontSize * LINE_HEIGHT - 0.01)
    return [Math.floor(header.height / LINE_HEIGHT)];
  if (!minFontSize && !maxFontSize) return [fontSize];
  const area = Math.max(...slots.map(({ width, height }) => width * height));
  const suited = header ? 0 : Math.min(maxFontSize ?? 0, Math.floor(Math.sqrt(area) / EMS_ACROSS));
  const least = Math.min(minFontSize || fontSize, fontSize);
  return [...new Set([Math.max(suited, fontSize), fontSize, least])];
}

/** Text grows in proportion to its font, so the widths that were measured at one size serve for all. */
function resized(look: LabelLook, fontSize: number): LabelLook {
  const { face, attrs } = look;
  const measure: Typeface["measure"] = (text, style) =>
    face.measure(text, style) * (style["font-size"] ? 1 : fontSize / face.fontSize);
  return { ...look, face: { fontSize, measure }, attrs: { ...attrs, "font-size": fontSize } };
}

/** The whole text on one line, where `joinLines` asks for that and the slot has no room for two. */
function joined(look: LabelLook, runs: readonly Run[], slot: LabelSlot): TextBlock | undefined {
  if (
    !look.joinLines ||
    !runs.some(({ text }) => text.includes("\n")) ||
    slot.height >= 2 * look.face.fontSize * LINE_HEIGHT
  )
    return undefined;
  // Unless it is hidden whole, a line that is too long loses something. It need not be cut to find that out.
  const strict = look.truncate
    ? { ...look, wrap: false, truncate: false, hideOversized: true }
    : look;
  const block = fitText(strict, onOneLine(runs), slot, true);
  return block?.lost ? undefined : block;
}

/** An en space takes the place of each line feed. */
function onOneLine(runs: readonly Run[]): Run[] {
  return runs.map(({ text, style }) => ({ text: text.replaceAll("\n", "\u2002"), style }));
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
