// What `#modern-color` stands for in a browser and its workers, which can read these colours themselves.

import { color as namedColor, rgb } from "d3-color";
import { mixOf, type Shares } from "./css-functions";

let context: OffscreenCanvasRenderingContext2D | null | undefined;

/** A literal colour in the syntax of CSS Color 4, or a `color-mix()` of such, given in lower case. */
export function modernColor(text: string): Shares | undefined {
  if (!isLiteral(text) || !globalThis.OffscreenCanvas) return undefined;
  context ??= new OffscreenCanvas(1, 1).getContext("2d");
  if (!context) return undefined;
  // A canvas keeps the last style that it can read. Both colours convert to sRGB: the first in older
  // browsers too, and the second without losing the channels of a clear colour.
  context.fillStyle = context.createLinearGradient(0, 0, 0, 0);
  context.fillStyle = `color-mix(in srgb, ${text}, ${text})`;
  context.fillStyle = `color(from ${text} srgb r g b / alpha)`;
  return typeof context.fillStyle === "string" ? sharesOf(context.fillStyle) : undefined;
}

/** Firefox answers with `#rrggbb` or `rgba()`, and the others with `color(srgb …)`. */
function sharesOf(answer: string): Shares {
  const call = answer.startsWith("#") ? rgb(answer).formatRgb() : answer;
  const numbers = call.match(/-?[\d.]+(e-?\d+)?|none/g)!.map((each) => Number(each) || 0);
  const [r = 0, g = 0, b = 0, alpha = 1] = numbers;
  const most = call.startsWith("rgb") ? 255 : 1;
  return [r / most, g / most, b / most, alpha];
}

/** A canvas also reads the colours of a page, such as `currentcolor`, but not as the chart's page has them. */
function isLiteral(text: string): boolean {
  return text.startsWith("color-mix(")
    ? !!mixOf(text)?.sides.every(({ color }) => isLiteral(color))
    : /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\([^()]*\)$/.test(text) || !!namedColor(text);
}
