import type { Label } from "@ramify/core";
import { SizedElement } from "@ramify/core/internal";
import type { Sector } from "./layout";

/** One slice of a sunburst. Its measures are 0 while it is out of view. */
export class SunburstSlice extends SizedElement<Sector> {
  static override readonly typeName: string = "SunburstSlice";

  /** Degrees clockwise from 3 o'clock. */
  get startAngle(): number {
    return this.place?.geometry.startAngle ?? 0;
  }

  /** The span in degrees. */
  get arc(): number {
    return this.place?.geometry.arc ?? 0;
  }

  /** Pixels from the centre to the inner edge. */
  get innerRadius(): number {
    return this.place?.geometry.innerRadius ?? 0;
  }

  /** Pixels from the centre to the outer edge. */
  get radius(): number {
    return this.place?.geometry.radius ?? 0;
  }

  /** @internal */
  protected override get labelTemplate(): Label {
    const isCenter = this.place?.node.depth === 0;
    return isCenter ? (this.baseSprite.part("centerLabel") as Label) : super.labelTemplate;
  }
}
