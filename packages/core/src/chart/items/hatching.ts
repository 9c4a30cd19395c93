import type { Color } from "../../base/color/color";
import { readableOn } from "../../base/color/contrast";
import type { DataItem } from "../../data/rows/data-item";
import { group, type Mark } from "../../output/marks/mark";
import { patternMark } from "../../scene/sprites/texture";

/** A shape whose value is negative, and the colour that shows there. */
export interface Hatched {
  outline: string;
  fill: Color;
}

const REPEAT = { width: 6, height: 6 };

/** Whether the value that an item is drawn with is negative. */
export const isNegative = (item: DataItem): boolean => item.valueShown! < 0;

/** Slanted lines, as a fill. */
export function hatch(stroke: string, opacity: number): Mark {
  const lines = { d: "M0,3h6", stroke, "stroke-opacity": opacity, "stroke-width": 1.5 };
  return patternMark(REPEAT, undefined, lines, -45);
}

/** The lines over negative shapes. They lean away from the colour of the text, which so stays readable. */
export function drawHatching(shapes: readonly Hatched[]): Mark | undefined {
  if (!shapes.length) return undefined;
  let [onDark, onLight] = ["", ""];
  for (const { outline, fill } of shapes) {
    if (readableOn(fill).r > 128) onDark += outline;
    else onLight += outline;
  }
  const path = (d: string, fill: Mark): Mark | undefined =>
    d ? { tag: "path", attrs: { d, fill } } : undefined;
  return group([path(onDark, hatch("#000", 0.35)), path(onLight, hatch("#fff", 0.65))], {
    class: "ramify-negative",
    "pointer-events": "none",
  });
}
