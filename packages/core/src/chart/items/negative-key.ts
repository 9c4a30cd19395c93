import type { Box } from "../../base/geometry/box";
import { rectangleOutline } from "../../base/geometry/outlines";
import { group, type Mark } from "../../output/marks/mark";
import { Label } from "../../scene/elements/label";
import { hatch } from "./hatching";

const SWATCH = 12;
const GAP = 5;

/** The line below a plot that says what hatching means. */
export class NegativeKey extends Label {
  static override readonly typeName: string = "NegativeKey";

  constructor() {
    super();
    this.preset({ className: "ramify-negative-key", fontSize: 11, truncate: true, marginTop: 4 });
    this.preset({ marginBottom: 2, marginLeft: SWATCH + 2 * GAP });
  }

  protected override derived(key: string): unknown {
    return key === "text" ? this.translate("Negative values") : super.derived(key);
  }

  protected override paint(extent: Box): Mark | undefined {
    const ink = `${this.fill}`;
    const y = extent.y + (extent.height - SWATCH) / 2;
    const d = rectangleOutline({ x: extent.x - SWATCH - GAP, y, width: SWATCH, height: SWATCH });
    const attrs = { d, fill: hatch(ink, 0.6), stroke: ink, "stroke-opacity": 0.6 };
    return group([{ tag: "path", attrs }, super.paint(extent)]);
  }
}
