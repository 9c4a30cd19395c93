import { clamp, type Point, type Size } from "../../base/geometry/box";
import type { Run } from "../../text/markup/markup";
import {
  hasEllipsis,
  layoutText,
  LINE_HEIGHT,
  widthOf,
  type TextBlock,
  type TextRules,
  type Typeface,
} from "../../text/markup/text-layout";
import { hasSize, sizeLimits, type Sizes } from "../../base/geometry/sizes";

const FEWEST_IN_HEADER = 8;
/** What a missing character costs, in lines. */
const LOSS = 100;
/** Lines that stand side by side come second to the same lines as they were written. */
const COST_OF_JOINING = 2.5;
/** A text font suits a square that is this many times its size. Display type fills its shape. */
const [EMS_ACROSS, LEAST_EMS_ACROSS] = [9, 2.5];
const LARGEST_TEXT_FONT = 18;
/** Display type leaves this share of its slot as a margin. */
const MARGIN = 0.15;
/** A shape is narrow below this many times the least font size. */
const NARROW_EMS = 5;
/** A header is small below this many times its font size. */
const SMALL_HEADER_EMS = 8;

/** A rectangle inside a shape that text may fill. `x` and `y` are its centre. */
export interface LabelSlot extends Point, Size {
  /** Degrees clockwise around the centre. Default 0. */
  rotation?: number;
  /** How far the text is magnified around the centre, and the slot's size with it. Default 1. */
  scale?: number;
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

/** Those, and the settings that decide how it meets a slot. */
export interface FitLook extends TextLook {
  minFontSize: number | undefined;
  maxFontSize: number | undefined;
  joinLines: boolean;
}

/** The lines that a slot holds, in a font of some size. */
export interface Fit {
  slot: LabelSlot;
  block: TextBlock;
  fontSize: number;
}

/** What some room and a label's own sizes allow. Unless `isConfined`, those may exceed the room. */
export function rulesIn(look: TextLook, room: Size, isConfined: boolean): TextRules {
  const { wrap, truncate, hideOversized, minCharacters, splitWords } = look;
  let { width, height } = room;
  if (hasSize(look)) {
    const { max } = sizeLimits(look, room);
    width = isConfined || look.width === undefined ? Math.min(max.width, width) : max.width;
    height = isConfined || look.height === undefined ? Math.min(max.height, height) : max.height;
  }
  return { width, height, wrap, truncate, hideOversized, minCharacters, splitWords };
}

/** The slots that are worth trying for a font size. */
export function roomySlots(slots: readonly LabelSlot[], fontSize: number): LabelSlot[] {
  return slots.filter(
    (slot) => (slot.shrinks || slot.height >= fontSize * LINE_HEIGHT * 0.5) && slot.width > 4,
  );
}

/** The first slot and the largest font that show most of a text, if any shows some. */
export function chooseFit(
  look: FitLook,
  runs: readonly Run[],
  slots: readonly LabelSlot[],
): Fit | undefined {
  const mayJoin = look.joinLines && runs.some(({ text }) => text.includes("\n"));
  let oneLine: Run[] | undefined;
  let best: Fit | undefined;
  let least = Infinity;
  for (const fontSize of fontSizesFor(look, runs, slots)) {
    const face = resized(look.face, fontSize);
    // A smaller font has to show more of the name to be worth it, and a larger one all of the text.
    const toBeat = least - LOSS / 2;
    const isLarger = fontSize > look.face.fontSize;
    for (const slot of slots) {
      const rules = rulesIn(look, slot, true);
      // Any part of its name is better than a blank header.
      if (slot.shrinks) rules.minCharacters = Math.min(look.minCharacters, FEWEST_IN_HEADER);
      const isLow = mayJoin && slot.height < 2 * fontSize * LINE_HEIGHT;
      const line = isLow ? wholly((oneLine ??= onOneLine(runs)), face, rules) : undefined;
      const block = line ?? layoutText(runs, face, rules);
      if (!block || (isLarger && block.lost)) continue;
      const cost = line ? COST_OF_JOINING : block.lost * LOSS + block.lines.length;
      if (cost < least && cost < toBeat) {
        best = { slot, block, fontSize };
        least = cost;
      }
      if (least === 1) break;
    }
    if (best && isGoodEnough(best)) break;
  }
  return best;
}

/** The sizes to try, largest first. */
function fontSizesFor(
  { face, minFontSize, maxFontSize }: FitLook,
  runs: readonly Run[],
  slots: readonly LabelSlot[],
): number[] {
  const { fontSize } = face;
  const header = slots.find((slot) => slot.shrinks);
  if (header && header.height < fontSize * LINE_HEIGHT - 0.01)
    return [Math.floor(header.height / LINE_HEIGHT)];
  const sizes = [fontSize];
  if (minFontSize && minFontSize < fontSize) {
    // In a narrow shape the least font looks better than a name that is broken to keep its size.
    const width = slots.reduce((most, slot) => Math.max(most, slot.width), 0);
    if (!header && width < NARROW_EMS * minFontSize && leadWidth(runs, face) > width)
      return [minFontSize];
    sizes.push(minFontSize);
  }
  if (header || !maxFontSize) return sizes;
  const area = slots.reduce((most, { width, height }) => Math.max(most, width * height), 0);
  const ems = clamp(
    EMS_ACROSS * (LARGEST_TEXT_FONT / maxFontSize) ** 2,
    LEAST_EMS_ACROSS,
    EMS_ACROSS,
  );
  const suited = Math.min(maxFontSize, Math.floor(Math.sqrt(area) / ems));
  if (suited <= fontSize) return sizes;
  if (maxFontSize <= LARGEST_TEXT_FONT) return [suited, ...sizes];
  // A name may wrap between its words, or else take the size at which its lines are whole.
  const larger = [byWords(runs), runs].map((each) =>
    Math.min(suited, fillingSize(each, face, slots)),
  );
  return [...new Set(larger)]
    .filter((size) => size > fontSize)
    .sort((a, b) => b - a)
    .concat(sizes);
}

/** The largest font at which a text fits some slot with no further break. */
function fillingSize(runs: readonly Run[], face: Typeface, slots: readonly LabelSlot[]): number {
  const rules = {
    width: Infinity,
    height: Infinity,
    wrap: false,
    truncate: false,
    hideOversized: false,
  };
  const block = layoutText(runs, face, rules);
  if (!block) return 0;
  const scales = slots.map((slot) =>
    Math.min(slot.width / block.width, slot.height / block.height),
  );
  return Math.floor(face.fontSize * Math.max(...scales) * (1 - MARGIN));
}

/** The width of a text up to its first line feed or change of style. */
function leadWidth([first]: readonly Run[], face: Typeface): number {
  return first ? widthOf(first.text.split("\n", 1)[0]!, first.style, face) : 0;
}

/** Small headers stand in rows, where mixed sizes look untidy. So they shrink for their names alone. */
function isGoodEnough({ slot, block, fontSize }: Fit): boolean {
  if (!block.lost) return true;
  const isSmallHeader = !!slot.shrinks && slot.width < SMALL_HEADER_EMS * fontSize;
  return isSmallHeader && !hasEllipsis(block);
}

/** Text grows in proportion to its font, so the widths that were measured at one size serve for all. */
function resized(face: Typeface, fontSize: number): Typeface {
  if (fontSize === face.fontSize) return face;
  const scale = fontSize / face.fontSize;
  return {
    fontSize,
    measure: (text, style) => face.measure(text, style) * (style["font-size"] ? 1 : scale),
  };
}

/** A line, unless some of it would be lost. */
function wholly(line: readonly Run[], face: Typeface, rules: TextRules): TextBlock | undefined {
  // Unless it is hidden whole, a line that is too long loses something. It need not be cut to find that out.
  const strict = rules.truncate
    ? { ...rules, wrap: false, truncate: false, hideOversized: true }
    : rules;
  const block = layoutText(line, face, strict);
  return block?.lost ? undefined : block;
}

/** A line for each word but the shortest. */
function byWords(runs: readonly Run[]): Run[] {
  return runs.map(({ text, style }) => ({
    text: text.replace(/(?<=\S{3}) (?=\S{3})/g, "\n"),
    style,
  }));
}

/** An en space takes the place of each line feed. */
function onOneLine(runs: readonly Run[]): Run[] {
  return runs.map(({ text, style }) => ({ text: text.replaceAll("\n", "\u2002"), style }));
}
