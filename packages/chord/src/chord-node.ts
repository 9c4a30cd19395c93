import { Label, type Box, type Color, type Point, type Row } from "@ramify/core";
import {
  FlowNodeElement,
  kinds,
  NO_BOX,
  part,
  polar,
  property,
  sectorBounds,
  shapedOutline,
  type ElementHost,
  type PlacedSector,
} from "@ramify/core/internal";
import type { View } from "./view";

/** A name stands on the page, and not on its node. */
class ChordName extends Label {
  static override readonly typeName: string = "ChordName";

  /** @internal */
  override get backdrop(): Color {
    return this.outer?.outer?.backdrop ?? this.surface;
  }
}

/** A node of a chord diagram: an arc as long as all that it sends and receives. Its measures are 0 until it is drawn. */
export class ChordNode<R extends Row = Row> extends FlowNodeElement<R> {
  static override readonly typeName: string = "ChordNode";

  /** The name outside the ring. Default text `"{name}"`. */
  @part(() => new ChordName().preset({ text: "{name}", wrap: true, truncate: true }))
  declare readonly label: Label<R>;
  /** The radius of the corners in pixels, as far as the arc has room. Default 0. */
  @property(kinds.size, 0) declare cornerRadius: number;

  /** @internal */
  declare host?: ElementHost<View>;

  /** Degrees clockwise from 3 o'clock. */
  get startAngle(): number {
    return this.sector?.startAngle ?? 0;
  }

  /** The span in degrees. */
  get arc(): number {
    return this.sector?.arc ?? 0;
  }

  /** @internal */
  override get lastExtent(): Box {
    const { sector } = this;
    return sector ? sectorBounds(sector) : NO_BOX;
  }

  /** @internal */
  override get outline(): string | undefined {
    const { sector } = this;
    return sector && shapedOutline(this.cornerRadius, 0)(sector);
  }

  protected override pointAt(along: number, outwards: number): Point {
    const sector = this.sector!;
    const { startAngle, arc, innerRadius, radius } = sector;
    return polar(sector, innerRadius + (radius - innerRadius) * outwards, startAngle + arc * along);
  }

  private get sector(): PlacedSector | undefined {
    return this.item && this.host?.view?.sectorOf(this.item);
  }
}
