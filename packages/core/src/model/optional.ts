import type { aggregator } from "./items/aggregates";
import type { findRows, findTreeRows } from "./rows/find-rows";
import type { numberColumn, unitGuard } from "./rows/number-column";
import type { outlineParents, parentsThatPass } from "./table/outline";
import type { totalsOfTable } from "./table/table-totals";
import type { leaveOutTotals } from "./tree/sibling-totals";

/**
 * The code that only some rows need: those in a wrapper or an outline, or with spelled numbers or totals.
 * A reader is given it, and does not import it, so that a page can leave it unloaded.
 */
export interface OptionalReaders {
  aggregator: typeof aggregator;
  findRows: typeof findRows;
  findTreeRows: typeof findTreeRows;
  leaveOutTotals: typeof leaveOutTotals;
  numberColumn: typeof numberColumn;
  outlineParents: typeof outlineParents;
  parentsThatPass: typeof parentsThatPass;
  totalsOfTable: typeof totalsOfTable;
  unitGuard: typeof unitGuard;
}

/** Ends a reading that needs optional code. Whoever began it loads that, and reads again. */
export class NotLoaded extends Error {}

export function need<Code>({ optional }: { optional: Code | undefined }): Code {
  if (!optional) throw new NotLoaded();
  return optional;
}
