import { lab, rgb } from "d3-color";
import { color, Color, type ColorInput } from "../base/color/color";
import { clamp } from "../base/geometry/box";

/** Maps a numeric field onto a colour or number setting of every node. */
export interface HeatRule {
  /** The setting. Default `"fill"`. */
  property?: string;
  /** A key of the rows. Default: the value. */
  dataField?: string;
  /** The setting at the low end. */
  min: ColorInput;
  /** The setting at the high end. */
  max: ColorInput;
  /** The setting at `midValue`, for a diverging scale. */
  mid?: ColorInput;
  /** Default: the least in the data. */
  minValue?: number;
  /** Default: the greatest in the data. */
  maxValue?: number;
  /** Default: half way. */
  midValue?: number;
  /** Whether equal ratios take equal steps. Default `false`. */
  logarithmic?: boolean;
}

/** A rule applied to some numbers. */
export interface HeatScale {
  rule: HeatRule;
  minValue: number;
  maxValue: number;
  /** How far along the range a number lies, from 0 to 1. */
  position(value: number): number;
  /** The setting at a position. */
  at(position: number): Color | number;
}

/** The scale of a rule whose ends are all numbers or all `Color`s. `values` give it its range. */
export function heatScale(rule: HeatRule, values: Iterable<number> = []): HeatScale {
  const { min, mid, max, midValue, logarithmic } = rule;
  // The middle counts, so that the least of an all-positive field does not get the colour of zero.
  let [least, most] = [midValue ?? Infinity, midValue ?? -Infinity];
  for (const value of values) {
    if (logarithmic && value <= 0) continue;
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  if (least > most) least = most = rule.minValue ?? rule.maxValue ?? 0;
  const minValue = rule.minValue ?? Math.min(least, rule.maxValue ?? least);
  const maxValue = rule.maxValue ?? Math.max(most, minValue);

  // Halving keeps the difference of two huge numbers finite.
  const warp = (value: number): number =>
    logarithmic ? Math.log(Math.max(value, Number.MIN_VALUE)) : value / 2;
  const start = warp(minValue);
  const span = warp(maxValue) - start;
  const position = (value: number): number =>
    span ? clamp((warp(value) - start) / span, 0, 1) : (1 + Math.sign(value - minValue)) / 2;

  const middle = midValue === undefined ? 0.5 : position(midValue);
  const [low, high] = [blend(min, mid ?? max), blend(mid ?? min, max)];
  const at = (share: number): Color | number => {
    if (mid === undefined) return low(share);
    return share < middle ? low(share / middle) : high((share - middle) / (1 - middle) || 0);
  };
  return { rule, minValue, maxValue, position, at };
}

function blend(from: ColorInput, to: ColorInput): (share: number) => Color | number {
  if (typeof from === "number" && typeof to === "number")
    return (share) => from + (to - from) * share;
  // A CSS variable cannot be blended, so its fallback stands in.
  const [start, end] = [from, to].map(color).map(({ r, g, b, alpha }) => lab(rgb(r, g, b, alpha)));
  const { l, a, b: yellow, opacity: alpha } = start!;
  return (share) => {
    const { r, g, b, opacity } = lab(
      l + (end!.l - l) * share,
      a + (end!.a - a) * share,
      yellow + (end!.b - yellow) * share,
      alpha + (end!.opacity - alpha) * share,
    )
      .rgb()
      .clamp();
    return new Color(r, g, b, opacity);
  };
}
