import type { Box } from "../../base/geometry/box";
import { NEGATIVE_KEY, negativeSwatch } from "../../draw/frame/negative-key";
import { group, type Mark } from "../../output/marks/mark";
import { Label } from "../elements/label";

/** The line below a plot that says what hatching means. */
export class NegativeKey extends Label {
  static override readonly typeName: string = "NegativeKey";

  constructor() {
    super();
    this.preset({ ...NEGATIVE_KEY.label, ...NEGATIVE_KEY.margins });
  }

  protected override derived(key: string): unknown {
    if (key === "text") return this.translate(NEGATIVE_KEY.prompt);
    const rtl = this.scene?.environment.rtl;
    if (key === "align" && rtl) return "right";
    return key === (rtl ? "marginRight" : "marginLeft") ? NEGATIVE_KEY.indent : super.derived(key);
  }

  protected override paint(extent: Box): Mark | undefined {
    const rtl = !!this.scene?.environment.rtl;
    const start = { x: extent.x + (rtl ? extent.width : 0), y: extent.y + extent.height / 2 };
    return group([negativeSwatch(start, `${this.fill}`, rtl), super.paint(extent)]);
  }
}
