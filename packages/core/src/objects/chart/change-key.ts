import type { Box, Size } from "../../base/geometry/box";
import type { Block } from "../../draw/frame/block";
import { group, type Mark } from "../../output/marks/mark";
import type { Pipeline } from "../../pipeline/pipeline";
import { Sprite } from "../sprites/sprite";

/** The line below a plot that says what the colours of `colorByChange` mean. */
export class ChangeKey extends Sprite {
  static override readonly typeName: string = "ChangeKey";

  private block?: Block;

  protected override measure({ width }: Size): Box {
    const { pipeline } = this.baseSprite as Sprite & { pipeline: Pipeline };
    this.block = pipeline.itemView.changes?.legend(width, this.fontFamily);
    return { x: 0, y: 0, width, height: this.block?.height ?? 0 };
  }

  protected override paint(): Mark {
    return group([this.block?.mark], { "font-family": this.fontFamily });
  }
}
