import type { DataItem } from "../model/rows/data-item";

/** How the keyboard and a screen reader walk one kind of model. */
export interface Navigator<Item extends DataItem = DataItem> {
  /**
   * Which way the structure runs on screen. That arrow key goes inward and its opposite outward;
   * the other two step among peers.
   */
  readonly flow: "down" | "up" | "right" | "left";
  /** Whether peers in a row run from right to left. */
  readonly mirrored?: boolean;
  /** The row that an item is in, itself included; without an item, the row to start in. */
  peers(item?: Item): readonly Item[];
  inward(item: Item): Item | undefined;
  outward(item: Item): Item | undefined;
  /** Every item that typing can find. */
  reachable(): readonly Item[];
  /** The item to focus in place of one that new data or a new view may have taken away. */
  follow(item: Item): Item | undefined;
  /** What a screen reader says of an item: its name, value and share. */
  describe(item: Item): string;
  /** One sentence on the whole chart. */
  summary(): string;
  /** The item's depth, from 1. */
  level?(item: Item): number;
  /** Whether an item that has children shows them. */
  expanded?(item: Item): boolean | undefined;
  /** Answers Escape and Backspace by leaving the current view, and gives the item to focus. */
  back?(): Item | undefined;
}
