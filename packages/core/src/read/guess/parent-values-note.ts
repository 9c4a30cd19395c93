import { RamifyError } from "../../base/faults/ramify-error";
import { READERS } from "../../model/readers";
import { Diagnostics } from "../../model/rows/diagnostics";
import type { FieldMap } from "../../model/rows/fields";
import type { Row, RowFilter } from "../../model/rows/row";
import { readTree } from "../../model/tree/read-tree";

const AS_TOTALS =
  "A parent's value was taken as a total that includes its children. " +
  'Set parentValues to "remainder" to add it to theirs, or to "ignore".';
const AS_OWN =
  "Most parents are below the sum of their children, so a parent's value was added to theirs. " +
  'Set parentValues to "total" if it includes them, or to "ignore".';

/** Says how a chart takes the values of parents. It takes a tree to know. */
export function parentValuesNote(
  rows: readonly Row[],
  dataFields: FieldMap,
  filter: RowFilter,
): string {
  try {
    const { model } = readTree(rows, {
      dataFields,
      filter,
      negativeValues: "absolute",
      pathSeparator: "/",
      limits: {},
      optional: READERS,
      numberHints: {},
      diagnostics: new Diagnostics(),
      translate: String,
    });
    return model.parentValues === "remainder" ? AS_OWN : AS_TOTALS;
  } catch (error) {
    // The chart will report it.
    if (error instanceof RamifyError) return AS_TOTALS;
    throw error;
  }
}
