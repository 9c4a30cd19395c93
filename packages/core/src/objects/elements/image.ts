import { imageMark } from "../../draw/image";
import * as kinds from "../../base/kinds";
import { property } from "../entity/property";
import type { Box } from "../../base/geometry/box";
import type { Mark } from "../../output/marks/mark";
import { Sprite } from "../sprites/sprite";

/** A bitmap or an SVG picture. */
export class Image extends Sprite {
  static override readonly typeName: string = "Image";

  /** The picture's address: relative, `http(s)`, `blob:` or `data:image`. */
  @property(kinds.text) declare href: string | undefined;
  /** Pixels or percent. Default 32. */
  @property(kinds.length, 32) declare width: Sprite["width"];
  /** Pixels or percent. Default 32. */
  @property(kinds.length, 32) declare height: Sprite["height"];

  protected override paint({ width, height }: Box): Mark | undefined {
    const { href } = this;
    return href ? imageMark(href, { width, height }, this) : undefined;
  }
}
