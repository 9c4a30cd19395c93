import * as kinds from "../../base/kinds";
import { property } from "../entity/property";
import type { Box } from "../../base/geometry/box";
import { rectangleOutline, type Corners } from "../../base/geometry/outlines";
import type { Mark } from "../../output/marks/mark";
import { Sprite } from "./sprite";

/** A rectangle of `width` by `height`. A corner's radius is capped at half the shorter side. */
export class RoundedRectangle extends Sprite {
  static override readonly typeName: string = "RoundedRectangle";

  /** Pixels. Default 0. */
  @property(kinds.size, 0) declare cornerRadiusTopLeft: number;
  /** Pixels. Default 0. */
  @property(kinds.size, 0) declare cornerRadiusTopRight: number;
  /** Pixels. Default 0. */
  @property(kinds.size, 0) declare cornerRadiusBottomLeft: number;
  /** Pixels. Default 0. */
  @property(kinds.size, 0) declare cornerRadiusBottomRight: number;

  /** Sets the four radii. With one argument, all are the same. */
  cornerRadius(
    topLeft: number,
    topRight = topLeft,
    bottomLeft = topLeft,
    bottomRight = topLeft,
  ): this {
    return Object.assign(this, cornerSettings(topLeft, topRight, bottomLeft, bottomRight));
  }

  protected override paint(extent: Box): Mark | undefined {
    return this.pathMark(this.path ?? rectangleOutline(extent, cornersOf(this)));
  }
}

export function cornersOf(shape: RoundedRectangle): Corners {
  return [
    shape.cornerRadiusTopLeft,
    shape.cornerRadiusTopRight,
    shape.cornerRadiusBottomLeft,
    shape.cornerRadiusBottomRight,
  ];
}

/** The four corner settings, for `preset`. */
export function cornerSettings(tl: number, tr = tl, bl = tl, br = tl): Record<string, number> {
  return {
    cornerRadiusTopLeft: tl,
    cornerRadiusTopRight: tr,
    cornerRadiusBottomLeft: bl,
    cornerRadiusBottomRight: br,
  };
}
