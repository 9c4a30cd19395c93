import type { DataItem, Label, Sprite } from "@ramify/core";
import type { LegendEntry } from "./legend-entry";

/** What a marker or a label asks of the item that it is part of. */
interface PartOwner extends Sprite {
  readonly valueLabel: Label;
  readonly mirrored: boolean;
  readonly legendEntry: LegendEntry;
  /** The node that the hover texts read, while there is one. */
  readonly pointedItem?: DataItem;
  /** Whether the marker looks like its source. */
  readonly copiesLook: boolean;
  readonly inColumn: boolean;
  /** The width of a column legend's values. */
  readonly valueWidth: number;
}

export function itemAround({ owner }: Sprite): PartOwner {
  return owner as PartOwner;
}
