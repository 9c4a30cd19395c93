import * as kinds from "../../base/kinds";
import { property } from "../entity/property";
import type { Box } from "../../base/geometry/box";
import { sectorOutline } from "../../base/geometry/outlines";
import { pathBounds } from "../../base/geometry/path-bounds";
import type { Mark } from "../../output/marks/mark";
import { Sprite } from "../sprites/sprite";

/** A piece of a ring around its position. */
export class Slice extends Sprite {
  static override readonly typeName: string = "Slice";

  /** The outer radius in pixels. Default 0. */
  @property(kinds.size, 0) declare radius: number;
  /** The hole's radius in pixels. Default 0. */
  @property(kinds.size, 0) declare innerRadius: number;
  /** Degrees clockwise from 3 o'clock. Default 0. */
  @property(kinds.number, 0) declare startAngle: number;
  /** The span in degrees. Default 360. */
  @property(kinds.number, 360) declare arc: number;

  protected override measure(): Box {
    return pathBounds(sectorOutline(this));
  }

  protected override paint(): Mark | undefined {
    return this.pathMark(sectorOutline(this));
  }
}
