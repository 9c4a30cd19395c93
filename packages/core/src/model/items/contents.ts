import type { DataItem, Part } from "../rows/data-item";
import type { Row } from "../rows/row";

/** The categories that `colorBy` found in one reading of the data. */
export interface Categorized {
  /** In the order of their first rows. */
  names: readonly string[];
  /** Those of every period, in the order that they take their colours. */
  ofAllPeriods?: readonly string[];
  /** What the blank category is called. Default: "(blank)". */
  blankName?: string;
  /** Unset where the items go by their names, and not by their rows. */
  ofRow?: (row: Row) => string;
}

/** What any model holds, whether it is a tree or a flow. */
export interface Contents {
  /** In the order given, with those that no item uses. */
  readonly rows: readonly Row[];
  /** The nodes and links, each before those that it is made of. */
  readonly everything: readonly DataItem[];
  readonly categories?: Categorized;
  /** The net of the rows that are drawn, each counted once. */
  readonly total: number;
  /** What is left of the items that lose something when others are off, though not made of those. */
  reducedBy?(isOff: (item: DataItem) => boolean): Map<DataItem, Part>;
  /** The item whose `id` this is. */
  byId(id: string): DataItem | undefined;
}

export const NO_CONTENTS: Contents = { rows: [], everything: [], total: 0, byId: () => undefined };

/** Whether any item is negative, or could turn so when a category is toggled off. */
export function hasNegatives({ everything, categories }: Contents): boolean {
  return everything.some(
    ({ amount = 0, merged }) =>
      amount < 0 || (categories && merged?.values.some((value) => value < 0)),
  );
}
