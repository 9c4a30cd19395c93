import { hsl } from "d3-color";
import { Entity } from "../entity/entity";
import * as kinds from "../entity/kinds";
import { alias, property } from "../entity/property";
import { color, Color, type ColorInput } from "./color";

/**
 * Dark and light colours alternate, so that neighbours differ in lightness as well as hue, and stay
 * apart for people who confuse red and green.
 */
const PALETTE = [
  0x3a6ea8, 0xeeb04d, 0x24796c, 0xf09a8a, 0x6b54a3, 0x8fcbe0, 0xb04a42, 0xb9cf78, 0x4d5b70,
  0xdba8d3, 0x1f6f94, 0xe2c58f,
].map((bits) => color(bits));

const GOLDEN_ANGLE = 137.508;

/** Hands out automatic colours. */
export class ColorSet extends Entity {
  static override readonly typeName: string = "ColorSet";

  /** The palette. Default: the theme's. A single colour counts as a list of one. */
  @property(kinds.arrayOf(kinds.color), PALETTE)
  get list(): Color[] {
    return this.read("list") as Color[];
  }
  set list(value: ColorInput | readonly ColorInput[] | undefined) {
    this.write("list", value);
  }
  /** A second name for `list`. */
  @alias("list") declare colors: ColorInput | readonly ColorInput[];
  /** The nth colour handed out is entry n × step. Default 1. */
  @property(kinds.between(1, 1000), 1) declare step: number;
  /** Starts the list again at its end, instead of generating more colours. Default `false`. */
  @property(kinds.flag, false) declare reuse: boolean;
  /** `false` stops at the end of the list, so further nodes get its last colour. Default `true`. */
  @property(kinds.flag, true) declare wrap: boolean;

  /** The nth colour handed out, from 0. It is the same on every run. */
  getIndex(n: number): Color {
    const given = this.list;
    const list = given.length ? given : PALETTE;
    const index = Math.floor(n * this.step);
    if (index < list.length || this.reuse) return list[index % list.length]!;
    const last = list.at(-1)!;
    if (!this.wrap) return last;
    // Counted in colours handed out, so that neighbours alternate whatever the step.
    const beyond = n - Math.floor((list.length - 1) / this.step);
    const { h, l } = hsl(last.hex);
    const light = (beyond % 2 === 1) !== l > 0.55;
    const { r, g, b } = hsl(
      ((h || 0) + beyond * GOLDEN_ANGLE) % 360,
      0.38,
      light ? 0.74 : 0.33,
    ).rgb();
    return new Color(r, g, b);
  }
}
