import type { Label, Row, Shape } from "@ramify/core";
import {
  collaborators,
  kinds,
  NodeFigure,
  property,
  shapedOutline,
  SizedElement,
} from "@ramify/core/internal";
import type { Sector } from "./layout";

class SliceFigure extends NodeFigure<Sector> {
  declare readonly sprite: SunburstSlice;

  override get ownOutline(): Shape<Sector>["outline"] | undefined {
    const { cornerRadius, padAngle } = this.sprite;
    return cornerRadius || padAngle ? shapedOutline(cornerRadius, padAngle) : undefined;
  }

  protected override get labelTemplate(): Label {
    const isCenter = this.place?.node.depth === 0;
    return isCenter
      ? (this.sprite.baseSprite.partFor("centerLabel") as Label)
      : super.labelTemplate;
  }
}

/** One slice of a sunburst. Its measures are 0 while it is out of view. */
@collaborators({ figure: SliceFigure })
export class SunburstSlice<R extends Row = Row> extends SizedElement<Sector, R> {
  static override readonly typeName: string = "SunburstSlice";

  /** The radius of the corners in pixels, as far as the slice has room. Default: the chart's. */
  @property(kinds.size, 0) declare cornerRadius: number;
  /** The gap to the slices on either side, in degrees. Default: the chart's. */
  @property(kinds.between(0, 360), 0) declare padAngle: number;

  /** Degrees clockwise from 3 o'clock. */
  get startAngle(): number {
    return this.figure.place?.geometry.startAngle ?? 0;
  }

  /** The span in degrees. */
  get arc(): number {
    return this.figure.place?.geometry.arc ?? 0;
  }

  /** Pixels from the centre to the inner edge. */
  get innerRadius(): number {
    return this.figure.place?.geometry.innerRadius ?? 0;
  }

  /** Pixels from the centre to the outer edge. */
  get radius(): number {
    return this.figure.place?.geometry.radius ?? 0;
  }

  protected override derived(key: string): unknown {
    const chart = (key === "cornerRadius" || key === "padAngle") && this.baseSprite;
    return chart && chart !== this ? chart.readSetting(key) : super.derived(key);
  }
}
