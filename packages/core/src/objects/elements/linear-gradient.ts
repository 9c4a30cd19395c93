import { color, parseColor, type Color, type ColorInput } from "../../base/color/color";
import * as kinds from "../../base/kinds";
import { property } from "../entity/property";
import { isObject } from "../../base/faults/wording";
import { round } from "../../base/geometry/outlines";
import type { Mark } from "../../output/marks/mark";
import { PaintServer } from "../sprites/paint";

export interface GradientStop {
  color: ColorInput;
  /** From 0 to 1. Default 1. */
  opacity?: number;
  /** How far along the gradient, from 0 to 1. Default: evenly spread. */
  offset?: number;
}

const stop: kinds.Kind<GradientStop> = {
  expects: "a colour, or { color, opacity, offset }",
  parse(value) {
    const given = parseColor(value) || !isObject(value) ? { color: value } : value;
    const color = parseColor(given.color);
    return (
      color && {
        color,
        opacity: kinds.fraction.parse(given.opacity),
        offset: kinds.fraction.parse(given.offset),
      }
    );
  },
};

/** A blend of colours across a shape, to use as a `fill` or a `stroke`. */
export class LinearGradient extends PaintServer {
  static override readonly typeName: string = "LinearGradient";

  /** The colours, in order. */
  @property(kinds.arrayOf(stop), []) declare stops: readonly GradientStop[];
  /** Degrees clockwise from left-to-right. Default 0. */
  @property(kinds.number, 0) declare rotation: number;

  /** Appends a stop. */
  addColor(color: ColorInput, opacity?: number, offset?: number): this {
    this.stops = [...this.stops, { color, opacity, offset }];
    return this;
  }

  /** @internal */
  get mainColor(): Color | undefined {
    const colors = this.stops.map((stop) => color(stop.color));
    return colors[0] && colors.reduce((mean, next, i) => mean.mix(next, 1 / (i + 1)));
  }

  /** @internal */
  toMark(): Mark {
    const angle = (this.rotation * Math.PI) / 180;
    const [x, y] = [Math.cos(angle) / 2, Math.sin(angle) / 2];
    return {
      tag: "linearGradient",
      attrs: { x1: round(0.5 - x), y1: round(0.5 - y), x2: round(0.5 + x), y2: round(0.5 + y) },
      children: this.stops.map(({ color, opacity, offset }, i, all) => ({
        tag: "stop",
        attrs: {
          offset: offset ?? i / (all.length - 1 || 1),
          "stop-color": `${color}`,
          "stop-opacity": opacity,
        },
      })),
    };
  }
}
