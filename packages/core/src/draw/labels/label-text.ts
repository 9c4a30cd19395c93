import { NO_BOX, type Point, type Size } from "../../base/geometry/box";
import { sizeLimits, withinLimits } from "../../base/geometry/sizes";
import { transformText } from "../../base/geometry/transform";
import type { Mark } from "../../output/marks/mark";
import type { Run } from "../../text/markup/markup";
import { hasEllipsis, layoutText, LINE_HEIGHT } from "../../text/markup/text-layout";
import type { Block } from "../frame/block";
import { chooseFit, roomySlots, rulesIn, type LabelSlot } from "./choose-fit";
import { fitLabel, labelMark, type FittedLabel, type LabelLook } from "./fit-label";

/** What one label says and how it looks, before it has a place. */
export interface LabelText {
  look: LabelLook;
  runs: readonly Run[];
  /** Gives a fitted label its final mark, where that takes more than a look, as a filter does. */
  finish?(fitted: FittedLabel): Mark;
}

/** Draws a label in the best of some slots, if any shows some of it. */
export function drawLabel(
  { look, runs, finish }: LabelText,
  slots: readonly LabelSlot[],
  location?: Point,
): FittedLabel | undefined {
  const roomy = roomySlots(slots, look.face.fontSize);
  const fitted = roomy.length ? fitLabel(look, runs, roomy, location) : undefined;
  if (!fitted) return undefined;
  fitted.mark.attrs.transform = transformText(fitted.placement);
  if (finish) fitted.mark = finish(fitted);
  return fitted;
}

/** The size that a label takes in some room, with no shape to fit. */
export function labelSize({ look, runs }: LabelText, room: Size): Size {
  const block = layoutText(runs, look.face, rulesIn(look, room, false));
  return withinLimits(block ?? NO_BOX, sizeLimits(look, room));
}

/** The same, with the label drawn at the origin. */
export function labelBlock({ look, runs }: LabelText, room: Size): Block {
  const block = layoutText(runs, look.face, rulesIn(look, room, false));
  const size = withinLimits(block ?? NO_BOX, sizeLimits(look, room));
  const mark = block && labelMark(look, block, { x: 0, y: 0, ...size }, look.textAlign ?? "start");
  return { ...size, mark };
}

/** What a label makes of a width and a number of lines. */
export function labelInLines(
  { look, runs }: LabelText,
  width: number,
  lines: number,
): { size: Size; isCut: boolean } {
  const { fontSize } = look.face;
  const slots = roomySlots(
    [{ x: 0, y: 0, width, height: lines * fontSize * LINE_HEIGHT }],
    fontSize,
  );
  const block = slots.length ? chooseFit(look, runs, slots)?.block : undefined;
  const size = { width: block?.width ?? 0, height: block?.height ?? 0 };
  return { size, isCut: !block || hasEllipsis(block) };
}
