import type { Box } from "../../base/geometry/box";
import { rectangleOutline } from "../../base/geometry/outlines";
import { group, type Mark } from "../../output/marks/mark";
import { Label } from "../elements/label";
import { hatch } from "../../draw/hatching";

const SWATCH = 12;
const GAP = 5;

/** The line below a plot that says what hatching means. */
export class NegativeKey extends Label {
  static override readonly typeName: string = "NegativeKey";

  constructor() {
    super();
    this.preset({ className: "ramify-negative-key", fontSize: 11, truncate: true, marginTop: 4 });
    this.preset({ marginBottom: 2 });
  }

  protected override derived(key: string): unknown {
    if (key === "text") return this.translate("Negative values");
    const rtl = this.scene?.environment.rtl;
    if (key === "align" && rtl) return "right";
    return key === (rtl ? "marginRight" : "marginLeft") ? SWATCH + 2 * GAP : super.derived(key);
  }

  protected override paint(extent: Box): Mark | undefined {
    const ink = `${this.fill}`;
    const y = extent.y + (extent.height - SWATCH) / 2;
    const x = extent.x + (this.scene?.environment.rtl ? extent.width + GAP : -SWATCH - GAP);
    const d = rectangleOutline({ x, y, width: SWATCH, height: SWATCH });
    const attrs = { d, fill: hatch(ink, 0.6), stroke: ink, "stroke-opacity": 0.6 };
    return group([{ tag: "path", attrs }, super.paint(extent)]);
  }
}
