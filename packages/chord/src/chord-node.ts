import { Label, type Color, type Point, type Row } from "@ramify/core";
import {
  FlowNodeElement,
  kinds,
  part,
  polar,
  property,
  type ElementHost,
  type PlacedSector,
} from "@ramify/core/internal";
import { NAME } from "./options";
import type { ChordForms, PlacedChord } from "./placed-chord";

/** A name stands on the page, and not on its node. */
class ChordName extends Label {
  static override readonly typeName: string = "ChordName";

  /** @internal */
  override get backdropColor(): Color {
    return this.outer?.outer?.backdropColor ?? this.solidSurface;
  }
}

/** A node of a chord diagram: an arc as long as all that it sends and receives. Its measures are 0 until it is drawn. */
export class ChordNode<R extends Row = Row> extends FlowNodeElement<R> {
  static override readonly typeName: string = "ChordNode";

  /** The name outside the ring. Default text `"{name}"`. */
  @part(() => new ChordName().preset(NAME))
  declare readonly label: Label<R>;
  /** The radius of the corners in pixels, as far as the arc has room. Default 0. */
  @property(kinds.size, 0) declare cornerRadius: number;

  /** @internal */
  declare elementHost?: ElementHost<PlacedChord>;

  /** Degrees clockwise from 3 o'clock. */
  get startAngle(): number {
    return this.placedSector?.startAngle ?? 0;
  }

  /** The span in degrees. */
  get arc(): number {
    return this.placedSector?.arc ?? 0;
  }

  protected override pointAt(along: number, outwards: number): Point {
    const sector = this.placedSector!;
    const { startAngle, arc, innerRadius, radius } = sector;
    return polar(sector, innerRadius + (radius - innerRadius) * outwards, startAngle + arc * along);
  }

  /** @internal */
  get nodeForm(): ChordForms["node"] {
    return { cornerRadius: this.cornerRadius };
  }

  /** @internal */
  get nameParts(): readonly [Label] {
    return [this.label];
  }

  /** @internal */
  protected get nameForm(): ChordForms["name"] {
    return { isRadial: false };
  }

  /** @internal */
  get placedSector(): PlacedSector | undefined {
    return this.placedIn?.sectorOf(this.item!);
  }
}
