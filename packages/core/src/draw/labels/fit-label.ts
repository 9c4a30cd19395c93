import { clamp, type Box, type Point } from "../../base/geometry/box";
import { transformPoint, type Transform } from "../../base/geometry/transform";
import type { Attributes, Mark } from "../../output/marks/mark";
import { readsFromRight } from "../../text/markup/direction";
import type { Run } from "../../text/markup/markup";
import type { TextBlock } from "../../text/markup/text-layout";
import { textMark } from "../../text/markup/text-mark";
import { SHARE } from "../../base/geometry/sizes";
import { chooseFit, type FitLook, type LabelSlot } from "./choose-fit";

/** A label's settings, as plain values. */
export interface LabelLook extends FitLook {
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
  slotRule?: SlotRule | undefined;
}

/** Gives a label other slots than the roomy ones that a node's shape offers. `isOpen` says that its children show. */
export type SlotRule = (
  slots: LabelSlot[],
  node: { geometry: unknown; bounds: Box; isOpen: boolean },
) => LabelSlot[];

/** A label in its slot. */
export interface FittedLabel {
  mark: Mark;
  placement: Transform;
  extent: Box;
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
  const fit = chooseFit(look, runs, slots);
  if (!fit) return undefined;

  const { slot, block, fontSize } = fit;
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
  const { scale = 1 } = slot;
  const turn = { cos: scale * Math.cos(angle), sin: scale * Math.sin(angle), x: slot.x, y: slot.y };
  const extent = { x: 0, y: 0, width: block.width, height: block.height };
  const { attrs, rtl } = look;
  const sized = fontSize === look.face.fontSize ? attrs : { ...attrs, "font-size": fontSize };
  const mark = labelMark({ attrs: sized, rtl }, block, extent, align);
  return { mark, placement: Object.assign(turn, transformPoint(turn, { x, y })), extent };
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
