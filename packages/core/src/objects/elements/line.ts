import { readableOn } from "../../base/color/contrast";
import * as kinds from "../../base/kinds";
import { property } from "../entity/property";
import { boxAround, type Box } from "../../base/geometry/box";
import { round } from "../../base/geometry/outlines";
import type { Mark } from "../../output/marks/mark";
import { Sprite } from "../sprites/sprite";

/** A straight line, drawn in its `stroke`. */
export class Line extends Sprite {
  static override readonly typeName: string = "Line";

  /** Where the line starts, across. Default 0. */
  @property(kinds.number, 0) declare x1: number;
  /** Where the line starts, down. Default 0. */
  @property(kinds.number, 0) declare y1: number;
  /** Where the line ends, across. Default 0. */
  @property(kinds.number, 0) declare x2: number;
  /** Where the line ends, down. Default 0. */
  @property(kinds.number, 0) declare y2: number;

  /** @internal */
  protected override derived(key: string): unknown {
    return super.derived(key) ?? (key === "stroke" ? readableOn(this.backdropColor) : undefined);
  }

  protected override measure(): Box {
    return boxAround([
      { x: this.x1, y: this.y1 },
      { x: this.x2, y: this.y2 },
    ]);
  }

  protected override paint(): Mark | undefined {
    return this.pathMark(`M${[this.x1, this.y1, this.x2, this.y2].map(round).join()}`);
  }
}
