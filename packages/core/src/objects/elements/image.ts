import { imageMark } from "../../draw/image";
import * as kinds from "../../base/kinds";
import { property } from "../entity/property";
import { NO_BOX, type Box, type Size } from "../../base/geometry/box";
import type { Mark } from "../../output/marks/mark";
import { Sprite } from "../sprites/sprite";

/** An image that would have to shrink below this many pixels shows nothing. */
const LEAST_SIZE = 12;

/** A bitmap or an SVG picture. On a node of a hierarchy, it shrinks and hides with its shape. */
export class Image extends Sprite {
  static override readonly typeName: string = "Image";

  /** The picture's address: relative, `http(s)`, `blob:` or `data:image`. */
  @property(kinds.text) declare href: string | undefined;
  /** Pixels or percent. Default 32. */
  @property(kinds.length, 32) declare width: Sprite["width"];
  /** Pixels or percent. Default 32. */
  @property(kinds.length, 32) declare height: Sprite["height"];

  protected override measure(room: Size): Box {
    const box = super.measure(room);
    const shape = this.roomForImages;
    const scale = shape ? Math.min(shape.width / box.width, shape.height / box.height) : 1;
    if (!(scale < 1)) return box;
    const size = { width: box.width * scale, height: box.height * scale };
    return Math.max(size.width, size.height) < LEAST_SIZE ? NO_BOX : { ...box, ...size };
  }

  protected override paint({ width, height }: Box): Mark | undefined {
    const { href } = this;
    return href && width ? imageMark(href, { width, height }, this) : undefined;
  }
}
