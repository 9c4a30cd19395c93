import type { Label, Row, Shape } from "@ramify/core";
import { kinds, property, shapedOutline, SizedElement } from "@ramify/core/internal";
import type { Sector } from "./layout";

/** One slice of a sunburst. Its measures are 0 while it is out of view. */
export class SunburstSlice<R extends Row = Row> extends SizedElement<Sector, R> {
  static override readonly typeName: string = "SunburstSlice";

  /** The radius of the corners in pixels, as far as the slice has room. Default: the chart's. */
  @property(kinds.size, 0) declare cornerRadius: number;
  /** The gap to the slices on either side, in degrees. Default: the chart's. */
  @property(kinds.between(0, 360), 0) declare padAngle: number;

  /** Degrees clockwise from 3 o'clock. */
  get startAngle(): number {
    return this.currentPlace?.geometry.startAngle ?? 0;
  }

  /** The span in degrees. */
  get arc(): number {
    return this.currentPlace?.geometry.arc ?? 0;
  }

  /** Pixels from the centre to the inner edge. */
  get innerRadius(): number {
    return this.currentPlace?.geometry.innerRadius ?? 0;
  }

  /** Pixels from the centre to the outer edge. */
  get radius(): number {
    return this.currentPlace?.geometry.radius ?? 0;
  }

  protected override derived(key: string): unknown {
    const chart = (key === "cornerRadius" || key === "padAngle") && this.baseSprite;
    return chart && chart !== this ? chart.readSetting(key) : super.derived(key);
  }

  /** @internal */
  override get ownOutline(): Shape<Sector>["outline"] | undefined {
    const { cornerRadius, padAngle } = this;
    return cornerRadius || padAngle ? shapedOutline(cornerRadius, padAngle) : undefined;
  }

  /** @internal */
  protected override get nodeLabelTemplate(): Label {
    const isCenter = this.currentPlace?.node.depth === 0;
    return isCenter ? (this.baseSprite.partFor("centerLabel") as Label) : super.nodeLabelTemplate;
  }
}
