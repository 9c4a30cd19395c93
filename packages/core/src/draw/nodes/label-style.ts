import type { Color } from "../../base/color/color";
import { parseMarkup, type Run, type TextStyle } from "../../text/markup/markup";
import { leastLineWidth, leastWidth, LINE_HEIGHT } from "../../text/markup/text-layout";
import type { LabelSlot } from "../labels/choose-fit";
import type { LabelLook } from "../labels/fit-label";
import type { LayoutNode } from "../shapes/layout-node";
import type { Shape } from "../shapes/shape";
import type { NodeLook } from "./node-look";

/** The settings that decide whether a label has room. */
type Fitting = Pick<
  LabelLook,
  "text" | "face" | "minFontSize" | "minCharacters" | "rotation" | "rtl"
>;

/** What is known of a level's label where it is fitted alike on every node. */
export interface CommonFit extends Fitting {
  /** The style of the name, where the text starts with it. The rest then need not be formatted to rule a node out. */
  nameStyle?: TextStyle;
}

/** The style of a level's labels. */
export interface LabelStyle<Geometry> {
  /** The square pixels that the smallest label needs. */
  readonly leastArea: number;
  /** Whether a label shows even where its node has no room for it. */
  readonly isUnconfined?: boolean;
  readonly common?: CommonFit;
  /** Whether a look is all that a node's label needs. */
  isPlain(node: LayoutNode<Geometry>): boolean;
  /** The look of a node's label, if it has one. Its ink follows from the node's `look` and the colour `beneath`. */
  lookOf(node: LayoutNode<Geometry>, look: NodeLook<Geometry>, beneath: Color): LabelLook | null;
  /** What the label says. `text` is that of its look. */
  runsOf(node: LayoutNode<Geometry>, text: string): readonly Run[];
}

/** In this many ems some of nearly any text fits, so measuring it would rule nothing out. */
const ROOMY = 3;
/** Stands for a name while a text is looked into. */
const NAME = "\ufffc";

export function leastFontOf(fontSize: number, minFontSize: number | undefined): number {
  return Math.min(fontSize, minFontSize || fontSize);
}

/** `isNamePlain` says that no formatter changes a name. */
export function commonFitOf(fitting: Fitting, isNamePlain: boolean): CommonFit {
  const { text } = fitting;
  const [lead] = parseMarkup(text, (key) => ({ text: key === "name" ? NAME : "" }));
  const startsWithName =
    isNamePlain &&
    !text.includes("text-transform") &&
    /^[^{]*\{name\}/.test(text) &&
    lead?.text.startsWith(NAME);
  return { ...fitting, nameStyle: startsWithName ? lead!.style : undefined };
}

export function slotsOf<Geometry>(
  { geometry, isOpen }: LayoutNode<Geometry>,
  shape: Shape<Geometry>,
  { face: { fontSize }, rotation, rtl }: Pick<Fitting, "face" | "rotation" | "rtl">,
): LabelSlot[] {
  return shape.labelSlots(geometry!, { fontSize, rotation, rtl, isOpen });
}

/**
 * Whether a node may have room for a label. It never holds back one that would show. `isAlike` says
 * that the node has no settings of its own.
 */
export function mayFit<Geometry>(
  style: LabelStyle<Geometry>,
  node: LayoutNode<Geometry>,
  shape: Shape<Geometry>,
  isAlike: boolean,
): boolean {
  const geometry = node.geometry!;
  if ((shape.labelArea?.(geometry) ?? shape.area(geometry)) < style.leastArea) return false;
  const { common } = style;
  if (!common || !isAlike) return true;
  const { text, face, minCharacters, nameStyle } = common;
  const least = leastFontOf(face.fontSize, common.minFontSize);
  const line = least * LINE_HEIGHT;
  let widest = 0;
  let isOneLine = true;
  for (const { width, height, shrinks } of slotsOf(node, shape, common)) {
    if (height >= line - 0.01) widest = Math.max(widest, width);
    if (shrinks || height >= 2 * line - 0.01) isOneLine = false;
  }
  if (!widest) return false;
  const room = ((widest + 0.01) * face.fontSize) / least;
  if (room > (isOneLine ? Math.max(minCharacters, ROOMY) : ROOMY) * face.fontSize) return true;
  const name = node.caption ?? node.item.name;
  const first = nameStyle && name ? { text: name, style: nameStyle } : style.runsOf(node, text)[0];
  if (!first || room < leastWidth(first, face)) return false;
  return !isOneLine || room >= leastLineWidth(first, face, minCharacters);
}
