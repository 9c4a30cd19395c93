import type { TreeItem } from "@ramify/core";
import {
  countHas,
  firstCase,
  isEmpty,
  need,
  type Fields,
  type ReadOptions,
  type TreeModel,
} from "@ramify/core/internal";
import type { Knot } from "./layout";
import type { Spot } from "./tidy";

/** The length of the branch to each node that has one, if `dataFields.length` is set. */
export function readLengths(
  model: TreeModel,
  fields: Fields,
  options: ReadOptions,
): Map<TreeItem, number> | undefined {
  const cellOf = fields.isMapped("length") && fields.reader("length");
  if (!cellOf) return undefined;
  const { numberHints, diagnostics } = options;
  const column = need(options).numberColumn(fields.rows.map(cellOf), numberHints);
  const lengths = new Map<TreeItem, number>();
  for (const item of model.items) {
    const { dataContext: row, name } = item;
    // A node that grouping made has the row of one of its leaves, and so that leaf's length.
    const isBorrowed = item.children.some(({ dataContext }) => dataContext === row);
    const cell = row && !isBorrowed ? cellOf(row) : undefined;
    if (isEmpty(cell)) continue;
    const length = column.read(cell) ?? NaN;
    if (length >= 0) lengths.set(item, length);
    else
      diagnostics.add(
        "bad-length",
        row,
        (count) =>
          `${countHas(count)} a length that is negative or no number, which was drawn as 0 ` +
          `${firstCase(fields.rows.indexOf(row!), name, cell)}. Write a number of 0 or more.`,
      );
  }
  return lengths;
}

/**
 * Gives each spot its `reach`, by the lengths of the branches from the first node that is drawn. It returns the
 * length that a reach of 1 stands for, which is 0 if no branch has any.
 */
export function measureReach(
  columns: readonly Spot<Knot>[][],
  lengths: ReadonlyMap<TreeItem, number>,
): number {
  const spots = columns.flat();
  const depths = new Map<Spot<Knot> | undefined, number>();
  let longest = 0;
  for (const spot of spots) {
    const { parent, node } = spot;
    depths.set(spot, parent ? depths.get(parent)! + (lengths.get(node.item) ?? 0) : 0);
    longest = Math.max(longest, depths.get(spot)!);
  }
  if (longest) for (const spot of spots) spot.reach = depths.get(spot)! / longest;
  return longest;
}

/** The largest of 1, 2, 5, 10, 20 and so on that is no more than a length. */
export function roundLength(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most));
  return +([5, 2, 1].find((each) => each * power <= most)! * power).toPrecision(1);
}
