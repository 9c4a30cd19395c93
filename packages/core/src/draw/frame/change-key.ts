import type { Color } from "../../base/color/color";
import { readableOn } from "../../base/color/contrast";
import { rectangleOutline, round } from "../../base/geometry/outlines";
import { group, type Mark } from "../../output/marks/mark";
import type { Block } from "./block";

export const CHANGE_KEY_FONT = { size: 11, weight: "normal", style: "normal" };
/** In pixels. */
const [HEIGHT, BASELINE, BAR, GAP] = [24, 17, { width: 168, height: 10 }, 6];

export interface ChangeKey {
  /** What the colours show, and what their two ends stand for. */
  texts: readonly [title: string, low: string, high: string];
  steps: readonly Color[];
  surface: Color;
  rtl: boolean;
  widthOf(text: string): number;
}

/** The line below a plot that says what the colours of `colorByChange` mean. The title goes where there is no room. */
export function changeKey(
  { texts, steps, surface, rtl, widthOf }: ChangeKey,
  width: number,
): Block {
  const [title, low, high] = texts.map(widthOf) as [number, number, number];
  const bar = Math.max(0, Math.min(BAR.width, width - low - high - 2 * GAP));
  const scale = low + bar + high + 2 * GAP;
  const hasTitle = scale + title + 2 * GAP <= width;
  // The scale stays where it is, whichever period the title names.
  const start = rtl ? width - scale : 0;
  const text = (content: string, x: number): Mark => ({
    tag: "text",
    attrs: { x: round(x), y: BASELINE },
    text: content,
  });
  const step = bar / steps.length;
  const swatches = steps.map((fill, i): Mark => {
    const box = {
      x: start + low + GAP + i * step,
      y: BASELINE - BAR.height + 1,
      width: step,
      height: BAR.height,
    };
    return { tag: "path", attrs: { d: rectangleOutline(box), fill: `${fill}` } };
  });
  const marks = [
    group(swatches, { "shape-rendering": "crispEdges" }),
    text(texts[1], start),
    text(texts[2], start + scale - high),
    hasTitle && text(texts[0], rtl ? start - 2 * GAP - title : scale + 2 * GAP),
  ];
  const attrs = {
    class: "ramify-change-key",
    fill: `${readableOn(surface)}`,
    "font-size": CHANGE_KEY_FONT.size,
    direction: "ltr",
  };
  return { width, height: HEIGHT, mark: group(marks, attrs) };
}
