import type { Attributes } from "../../output/marks/mark";
import type { Typeface } from "../../text/markup/text-layout";
import { typefaceOf } from "../../text/markup/typeface";
import type { FitLook, TextLook } from "../../draw/labels/choose-fit";
import type { LabelLook } from "../../draw/labels/fit-label";
import type { Sprite } from "../sprites/sprite";

/** A label's own settings have the names that they have in its look. */
type Label = Sprite & Omit<FitLook, "face"> & Pick<LabelLook, "text" | "slotRule">;

function faceOf({ fontSize, fontFamily, fontWeight, fontStyle, scene }: Label): Typeface {
  const font = {
    size: fontSize,
    family: fontFamily ?? scene?.environment.fontFamily ?? "",
    weight: `${fontWeight ?? "normal"}`,
    style: fontStyle ?? "normal",
  };
  return typefaceOf(font, scene?.ruler ?? (() => () => 0));
}

export function textLookOf(label: Label): TextLook {
  const { wrap, truncate, hideOversized, width, height, minWidth, maxWidth, minHeight, maxHeight } =
    label;
  const sizes = { width, height, minWidth, maxWidth, minHeight, maxHeight };
  return {
    face: faceOf(label),
    wrap,
    truncate,
    hideOversized,
    minCharacters: label.minCharacters,
    splitWords: label.splitWords,
    ...sizes,
  };
}

export function textAttributesOf(label: Label): Attributes {
  return {
    ...label.paintAttributes(),
    "font-size": label.fontSize,
    "font-family": label.fontFamily,
    "font-weight": label.fontWeight,
    "font-style": label.fontStyle,
    "text-decoration": label.textDecoration,
  };
}

/** The degrees that the user asked for, in place of the direction of the label's shape. */
export function askedRotationOf(label: Label): number | undefined {
  return label.askedValue("rotation") as number | undefined;
}

export function fitLookOf(label: Label): FitLook {
  const { minFontSize, maxFontSize, joinLines } = label;
  return Object.assign(textLookOf(label), { minFontSize, maxFontSize, joinLines });
}

/** Reads all the settings of a label that is fitted to a shape. */
export function labelLookOf(label: Label): LabelLook {
  const { text, align, valign, dx, dy } = label;
  return {
    ...fitLookOf(label),
    text,
    textAlign: label.askedValue("textAlign") as string | undefined,
    rotation: askedRotationOf(label),
    align,
    valign,
    dx,
    dy,
    rtl: !!label.scene?.environment.rtl,
    attrs: textAttributesOf(label),
    slotRule: label.slotRule,
  };
}
