import * as kinds from "../../base/kinds";
import { property } from "../entity/property";
import { quote } from "../../base/faults/wording";
import type { Box } from "../../base/geometry/box";
import type { Mark } from "../../output/marks/mark";
import { Sprite } from "../sprites/sprite";

/** Whether an address is relative, `http(s)`, `blob:` or an inline image. */
function isImageUrl(url: string): boolean {
  // Browsers skip controls and spaces when they read a scheme.
  const bare = url.replace(/[^!-\uffff]/g, "");
  return !/^[a-z][a-z\d+.-]*:/i.test(bare) || /^(https?:|blob:|data:image\/)/i.test(bare);
}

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
    if (!href) return undefined;
    if (isImageUrl(href)) return { tag: "image", attrs: { href, width, height } };
    const remedy = "Use a relative, http(s), blob: or data:image address.";
    this.warn("unsafe-url", `The image at ${quote(href)} was left out. ${remedy}`, "Image.href");
    return undefined;
  }
}
