import { Label, type Box, type Color, type Point, type Row, type Sprite } from "@ramify/core";
import {
  collaborators,
  FlowNodeElement,
  FlowNodeFigure,
  kinds,
  LabelFigure,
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

class ChordNameFigure extends LabelFigure {
  declare readonly sprite: ChordName;

  override get backdrop(): Color {
    return this.sprite.outer?.outer?.figure.backdrop ?? this.surface;
  }
}

/** A name stands on the page, and not on its node. */
@collaborators({ figure: ChordNameFigure })
class ChordName extends Label {
  static override readonly typeName: string = "ChordName";
}

class ChordNodeFigure extends FlowNodeFigure {
  declare readonly sprite: ChordNode;

  declare host?: ElementHost<View>;

  override get drawnParts(): readonly Sprite[] {
    return [this.sprite, this.sprite.label];
  }

  override get lastExtent(): Box {
    const { sector } = this;
    return sector ? sectorBounds(sector) : NO_BOX;
  }

  override get outline(): string | undefined {
    const { sector } = this;
    return sector && shapedOutline(this.sprite.cornerRadius, 0)(sector);
  }

  get sector(): PlacedSector | undefined {
    return this.sprite.item && this.host?.view?.sectorOf(this.sprite.item);
  }
}

/** A node of a chord diagram: an arc as long as all that it sends and receives. Its measures are 0 until it is drawn. */
@collaborators({ figure: ChordNodeFigure })
export class ChordNode<R extends Row = Row> extends FlowNodeElement<R> {
  static override readonly typeName: string = "ChordNode";
  /** @internal */
  declare readonly figure: ChordNodeFigure;

  /** The name outside the ring. Default text `"{name}"`. */
  @part(() => new ChordName().preset({ text: "{name}", wrap: true, truncate: true }))
  declare readonly label: Label<R>;
  /** The radius of the corners in pixels, as far as the arc has room. Default 0. */
  @property(kinds.size, 0) declare cornerRadius: number;

  /** Degrees clockwise from 3 o'clock. */
  get startAngle(): number {
    return this.figure.sector?.startAngle ?? 0;
  }

  /** The span in degrees. */
  get arc(): number {
    return this.figure.sector?.arc ?? 0;
  }

  protected override pointAt(along: number, outwards: number): Point {
    const sector = this.figure.sector!;
    const { startAngle, arc, innerRadius, radius } = sector;
    return polar(sector, innerRadius + (radius - innerRadius) * outwards, startAngle + arc * along);
  }
}
