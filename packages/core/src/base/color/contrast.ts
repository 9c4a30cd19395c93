import { Color } from "./color";

const WHITE = new Color(255, 255, 255);
const INK = new Color(28, 32, 38);
const BLACK = new Color(0, 0, 0);
const READABLE = 4.5;

function linear(channel: number): number {
  return channel <= 10.31 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
}

function luminance({ r, g, b }: Color): number {
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

/** The WCAG contrast ratio of two opaque colours, from 1 to 21. */
export function contrast(a: Color, b: Color): number {
  return ratioOf(luminance(a), luminance(b));
}

function ratioOf(a: number, b: number): number {
  return (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05);
}

const [OF_WHITE, OF_INK] = [luminance(WHITE), luminance(INK)];

/** A text colour that reaches 4.5:1 on a background. Where white and ink fail, black does not. */
export function readableOn(background: Color): Color {
  const behind = luminance(background);
  if (ratioOf(OF_WHITE, behind) >= READABLE) return WHITE;
  return ratioOf(OF_INK, behind) >= READABLE ? INK : BLACK;
}

/** What the eye sees where a colour is painted over an opaque one. */
export function paintOver(below: Color, above: Color, opacity: number): Color {
  const { r, g, b } = below.mix(above, above.alpha * opacity);
  return new Color(r, g, b);
}

/** The grey of something that has no colour of its own. `depth` is its share of the way to the ink. */
export function neutralOn(surface: Color, depth = 0.25): Color {
  return surface.mix(readableOn(surface), depth);
}
