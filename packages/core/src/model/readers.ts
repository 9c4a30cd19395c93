import { aggregator } from "./items/aggregates";
import { findRows, findTreeRows } from "./rows/find-rows";
import { numberColumn, unitGuard } from "./rows/number-column";
import { outlineParents, parentsThatPass } from "./table/outline";
import { totalsOfTable } from "./table/table-totals";
import type { TimeReaders } from "./time/over-time";
import { readPeriods } from "./time/read-periods";
import { leaveOutTotals } from "./tree/sibling-totals";

/** All the optional code of the readers. To import this is to carry it. */
export const READERS: TimeReaders = {
  aggregator,
  findRows,
  findTreeRows,
  leaveOutTotals,
  numberColumn,
  outlineParents,
  parentsThatPass,
  readPeriods,
  totalsOfTable,
  unitGuard,
};
