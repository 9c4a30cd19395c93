import { hcl } from "d3-color";
import { color, Color } from "../base/color/color";

/** Hands out automatic colours. */
export interface Palette {
  /** The nth colour, from 0. */
  getIndex(n: number): Color;
  /** A category's colour. It is the same from then on. */
  colorOf(category: string): Color;
  /** The colours that some names are to have whatever their place. */
  pins?(): Map<string, Color>;
}

/**
 * Dark and light colours alternate, so that neighbours differ in lightness as well as hue, and stay
 * apart for people who confuse red and green.
 */
export const PALETTE = [
  0x3a6ea8, 0xeeb04d, 0x24796c, 0xf09a8a, 0x6b54a3, 0x8fcbe0, 0xb04a42, 0xb9cf78, 0x4d5b70,
  0xdba8d3, 0x1676a3, 0xe2c58f,
].map((bits) => color(bits));

const GOLDEN_ANGLE = 137.508;

/** The colour that lies some places beyond the last of a palette. */
export function colorBeyond(last: Color, places: number): Color {
  const { h, l } = hcl(last.hex);
  const light = (places % 2 === 1) !== l > 60;
  const { r, g, b } = hcl((h || 0) + places * GOLDEN_ANGLE, 36, light ? 76 : 48)
    .rgb()
    .clamp();
  return new Color(r, g, b);
}

/** A list of colours, and further ones beyond it. `numbers` keeps the order in which categories were first asked for. */
export function paletteOf(list: readonly Color[], numbers: Map<string, number>): Palette {
  const colors = [...list];
  const getIndex = (n: number): Color =>
    (colors[n] ??= colorBeyond(list.at(-1)!, n - list.length + 1));
  return {
    getIndex,
    colorOf: (name) => getIndex(numbers.get(name) ?? numbers.set(name, numbers.size).size - 1),
  };
}
