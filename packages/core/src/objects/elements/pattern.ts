import { color, parseColor, type Color, type ColorInput } from "../../base/color/color";
import * as kinds from "../../base/kinds";
import { property } from "../entity/property";

import type { Mark } from "../../output/marks/mark";
import { PaintServer } from "../sprites/paint";
import { patternMark } from "../../style/texture";

/** A repeated line drawing, to use as a `fill`. By default it is stripes. */
export class Pattern extends PaintServer {
  static override readonly typeName: string = "Pattern";

  /** The width of one repeat in pixels. Default 8. */
  @property(kinds.size, 8) declare width: number;
  /** The height of one repeat in pixels. Default 8. */
  @property(kinds.size, 8) declare height: number;
  /** SVG path data for one repeat. Default: a line across its middle. */
  @property(kinds.text) declare path: string | undefined;
  /** The colour of the lines. Default black. */
  @property(kinds.color, color(0)) declare stroke: ColorInput;
  /** Pixels. Default 1. */
  @property(kinds.size, 1) declare strokeWidth: number;
  /** The colour behind the lines. Default: none. */
  @property(kinds.color) declare backgroundFill: ColorInput | undefined;
  /** Degrees clockwise. Default 0. */
  @property(kinds.number, 0) declare rotation: number;

  /** @internal */
  get mainColor(): Color | undefined {
    return parseColor(this.backgroundFill);
  }

  /** @internal */
  toMark(): Mark {
    const { width, height } = this;
    const lines = {
      d: this.path ?? `M0,${height / 2}h${width}`,
      stroke: `${this.stroke}`,
      "stroke-width": this.strokeWidth,
    };
    return patternMark({ width, height }, this.backgroundFill, lines, this.rotation);
  }
}
