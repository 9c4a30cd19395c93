import type { Color } from "../base/color/color";
import { readableOn } from "../base/color/contrast";
import { group, type Mark } from "../output/marks/mark";

const INERT = { fill: "none", "stroke-linejoin": "round", "pointer-events": "none" };

/** Marks the outline under the pointer. */
export function hoverRing(d: string, surface: Color): Mark {
  const line = { stroke: `${readableOn(surface)}`, "stroke-width": 1.5 };
  return { tag: "path", attrs: { d, class: "ramify-hover", ...line, ...INERT }, transient: true };
}

/** Marks the outline that has the keyboard focus. It has two tones, so that one stands out on any fill. */
export function focusRing(d: string, surface: Color): Mark {
  const line = (stroke: Color, width: number): Mark => ({
    tag: "path",
    attrs: { d, stroke: `${stroke}`, "stroke-width": width },
  });
  const lines = [line(surface, 5), line(readableOn(surface), 2.5)];
  return { ...group(lines, { class: "ramify-focus", ...INERT }), transient: true };
}
