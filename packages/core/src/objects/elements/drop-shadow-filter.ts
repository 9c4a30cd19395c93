import { color, type ColorInput } from "../../base/color/color";
import * as kinds from "../../base/kinds";
import { property } from "../entity/property";
import type { Mark } from "../../output/marks/mark";
import { Definition } from "../sprites/paint";

/** A shadow under a sprite. Push it onto the sprite's `filters`. */
export class DropShadowFilter extends Definition {
  static override readonly typeName: string = "DropShadowFilter";

  /** Default black. */
  @property(kinds.color, color(0)) declare color: ColorInput;
  /** From 0 to 1. Default 0.35. */
  @property(kinds.fraction, 0.35) declare opacity: number;
  /** Pixels to the right. Default 1. */
  @property(kinds.number, 1) declare dx: number;
  /** Pixels down. Default 1. */
  @property(kinds.number, 1) declare dy: number;
  /** The softness in pixels. Default 1.5. */
  @property(kinds.size, 1.5) declare blur: number;

  /** @internal */
  toMark(): Mark {
    const { dx, dy, blur, opacity } = this;
    const attrs = {
      dx,
      dy,
      stdDeviation: blur,
      "flood-color": `${this.color}`,
      "flood-opacity": opacity,
    };
    // The region is in pixels, since a level line has no height to take a share of.
    const region = {
      filterUnits: "userSpaceOnUse",
      x: "-100%",
      y: "-100%",
      width: "300%",
      height: "300%",
    };
    return { tag: "filter", attrs: region, children: [{ tag: "feDropShadow", attrs }] };
  }
}
