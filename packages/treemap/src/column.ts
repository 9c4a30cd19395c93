import {
  NodeElement,
  RoundedRectangle,
  type Row,
  type Shape,
  type Sprite,
  type TreeItem,
} from "@ramify/core";
import { cornersOf, part, rectangleOutline } from "@ramify/core/internal";
import type { Tile } from "./layout";
import { tileShape } from "./tile-shape";

/** One tile of a treemap. */
export class Column<R extends Row = Row> extends NodeElement<Tile, R> {
  static override readonly typeName: string = "Column";

  /** The tile's rectangle, for its corner radii. It takes its paint from the tile. */
  @part(() => new RoundedRectangle()) declare readonly column: RoundedRectangle;

  /** The tile's node. One with no value is never drawn, so adapters and handlers always find one. */
  override get dataItem(): TreeItem<R> & { value: number } {
    return super.dataItem as TreeItem<R> & { value: number };
  }

  /** @internal */
  override get paintSource(): Sprite {
    return this.hasPart("column") ? this.column : this;
  }

  /** @internal */
  override get ownOutline(): Shape<Tile>["outline"] | undefined {
    const corners = this.hasPart("column") ? cornersOf(this.column) : undefined;
    return corners?.some(Boolean)
      ? (tile) => rectangleOutline(tileShape.bounds(tile), corners)
      : undefined;
  }
}
