import * as kinds from "../../base/kinds";
import { property } from "../entity/property";
import type { Box, Size } from "../../base/geometry/box";
import { round } from "../../base/geometry/outlines";
import { toPixels, type Length } from "../../base/geometry/percent";
import type { Mark } from "../../output/marks/mark";
import { Sprite } from "../sprites/sprite";

/** A circle around its position. */
export class Circle extends Sprite {
  static override readonly typeName: string = "Circle";

  /** Pixels, or a percent of half the room's shorter side. Default 8. */
  @property(kinds.length, 8) declare radius: Length;

  protected override measure(room: Size): Box {
    const radius = Math.max(0, toPixels(this.radius, Math.min(room.width, room.height) / 2));
    return { x: -radius, y: -radius, width: 2 * radius, height: 2 * radius };
  }

  protected override paint({ width }: Box): Mark {
    return { tag: "circle", attrs: { r: round(width / 2), ...this.paintAttributes() } };
  }
}
