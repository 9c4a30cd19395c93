import { RamifyError } from "../../base/faults/ramify-error";
import { READERS } from "../../model/readers";
import { Diagnostics } from "../../model/rows/diagnostics";
import type { FieldMap } from "../../model/rows/fields";
import type { Row, RowFilter } from "../../model/rows/row";
import type { ParentValues } from "../../model/tree/parent-values";
import { readTree } from "../../model/tree/read-tree";
import type { TreeItem } from "../../model/tree/tree-item";

const AS_TOTALS =
  "A parent's value was taken as a total that includes its children. " +
  'Set parentValues to "remainder" to add it to theirs, or to "ignore".';
const AS_OWN =
  "Most parents are below the sum of their children, so a parent's value was added to theirs. " +
  'Set parentValues to "total" if it includes them, or to "ignore".';
/** A total may miss its parts by this share, for rounding or for what is not listed. */
const NEAR = 0.05;

/** A parent that cannot be a total, where no other shows that the rest are. */
export interface ParentDoubt {
  name: string;
  value: number;
  /** The sum of its children. */
  sum: number;
  /** The total of the tree under each rule. */
  totals: Record<"total" | "remainder" | "ignore", number>;
}

/** Says how a chart takes the values of parents, and whether the numbers leave that open. It takes a tree to know. */
export function parentValuesOf(
  rows: readonly Row[],
  dataFields: FieldMap,
  filter: RowFilter,
): { note: string; doubt?: ParentDoubt } {
  const diagnostics = new Diagnostics();
  const read = (parentValues?: ParentValues) =>
    readTree(rows, {
      dataFields,
      filter,
      parentValues,
      negativeValues: "absolute",
      pathSeparator: "/",
      limits: {},
      optional: READERS,
      numberHints: {},
      diagnostics,
      translate: String,
    }).model;
  try {
    const { parentValues, total } = read();
    if (parentValues === "remainder") return { note: AS_OWN };
    const hasGrown = diagnostics.list().some(({ code }) => code === "parent-below-sum");
    const parent = hasGrown && belowItsChildren(read("own").items);
    if (!parent) return { note: AS_TOTALS };
    const totals = { total, remainder: read("remainder").total, ignore: read("ignore").total };
    const { name, value = 0 } = parent;
    return { note: AS_TOTALS, doubt: { name, value, sum: sumBeneath(parent), totals } };
  } catch (error) {
    // The chart will report it.
    if (error instanceof RamifyError) return { note: AS_TOTALS };
    throw error;
  }
}

const sumBeneath = ({ children }: TreeItem): number =>
  children.reduce((sum, { value = 0 }) => sum + value, 0);

/** The first parent that is well below its children, unless half of them or more are their sum. */
function belowItsChildren(items: readonly TreeItem[]): TreeItem | undefined {
  const stated = items.filter(({ ownValue, value }) => ownValue === "whole" && value);
  const lack = (parent: TreeItem): number => 1 - Math.abs(parent.value! / sumBeneath(parent));
  const sums = stated.filter((parent) => Math.abs(lack(parent)) <= NEAR);
  return sums.length * 2 < stated.length ? stated.find((parent) => lack(parent) > NEAR) : undefined;
}
