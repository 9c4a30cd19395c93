import { color, type Color } from "../base/color/color";
import { contrast, readableOn } from "../base/color/contrast";
import type { DataItem } from "../model/rows/data-item";
import { group, type Mark } from "../output/marks/mark";
import { patternMark } from "../style/texture";

/** A shape whose value is negative, and the colour that shows there. */
export interface Hatched {
  outline: string;
  fill: Color;
}

type Lines = readonly [stroke: string, opacity: number];

const ON_DARK: Lines = ["#000", 0.35];
const ON_LIGHT: Lines = ["#fff", 0.65];
/** Where a fill is too near black or white for lines of that to show, they are faint ones of the other. */
const ON_BLACK: Lines = ["#fff", 0.22];
const ON_PALE: Lines = ["#000", 0.16];
const FAINTEST = 1.6;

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
  const outlines = new Map<Lines, string>();
  for (const { outline, fill } of shapes) {
    const lines = linesOn(fill);
    outlines.set(lines, (outlines.get(lines) ?? "") + outline);
  }
  return group(
    [...outlines].map(([lines, d]) => ({ tag: "path", attrs: { d, fill: hatch(...lines) } })),
    { class: "ramify-negative", "pointer-events": "none" },
  );
}

function linesOn(fill: Color): Lines {
  if (readableOn(fill).r > 128) return contrast(fill, color(0)) < FAINTEST ? ON_BLACK : ON_DARK;
  return contrast(fill, color(0xffffff)) < FAINTEST ? ON_PALE : ON_LIGHT;
}
