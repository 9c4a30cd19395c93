import { Color } from "../base/color/color";
import type { Attribute, Attributes, Mark } from "../output/marks/mark";

/** A gradient or a pattern, as far as drawing goes. */
export interface Blend {
  toMark(): Mark;
  /** The one colour that best stands for it, for contrast and legends. */
  readonly mainColor: Color | undefined;
}

/** What a shape is filled or outlined with. */
export type Ink = Color | Blend;

/** How a shape is filled and outlined. */
export interface Coat {
  fill: Attribute;
  fillOpacity: number;
  stroke: Attribute;
  strokeWidth: number;
  strokeOpacity: number;
  strokeDasharray?: string;
}

export function coatAttributes(coat: Coat): Attributes {
  const { fillOpacity, strokeOpacity, strokeWidth } = coat;
  const stroke = strokeWidth && strokeOpacity ? coat.stroke : undefined;
  return {
    fill: coat.fill ?? "none",
    "fill-opacity": fillOpacity < 1 ? fillOpacity : undefined,
    stroke,
    "stroke-width": stroke && strokeWidth,
    "stroke-opacity": stroke && strokeOpacity < 1 ? strokeOpacity : undefined,
    "stroke-dasharray": stroke && coat.strokeDasharray,
  };
}

export function paintAttribute(ink: Ink | undefined): Attribute {
  return ink instanceof Color ? ink.toString() : ink?.toMark();
}

/** Whether a paint is one colour that the page has no say in, so that others can be worked out from it. */
export function isFixedColor(ink: Ink | undefined): ink is Color {
  return ink instanceof Color && !ink.variable;
}

/** A paint as one colour. */
export function colorOfPaint(ink: Ink | undefined): Color | undefined {
  return ink instanceof Color ? ink : ink?.mainColor;
}
