import type { Diagnostics } from "../rows/diagnostics";
import type { Row } from "../rows/row";
import type { OwnRows } from "./group";
import { proveLinkTotals } from "./link-totals";
import { proveTotals, type Entry, type Totals } from "./prove-totals";
import { reportTotals, type Suspect } from "./report-totals";
import { totalsThatPass } from "./totals-that-pass";

interface Search {
  ownRows?: OwnRows;
  areLinks?: boolean;
  /** Which rows pass the filter, if there is one. */
  passes: readonly boolean[] | undefined;
  /** Rows that another column has proved to be totals. */
  totalRows?: ReadonlySet<Row>;
  diagnostics: Diagnostics;
}

/** The indices of the rows that are proved totals. It tells of those, and of the ones in doubt. */
export function totalsOfTable(
  rows: readonly Row[],
  entries: readonly Entry[],
  { ownRows, areLinks, passes, totalRows, diagnostics }: Search,
): Set<number> {
  const prove = (some: readonly Entry[]): Totals<number> =>
    areLinks ? proveLinkTotals(some) : proveTotals(some, ownRows);
  let { proved, doubtful } = prove(entries);
  if (totalRows?.size) {
    const isKnown = (i: number): boolean => totalRows.has(rows[i]!);
    proved = [...new Set([...proved, ...[...rows.keys()].filter(isKnown)])];
    doubtful = doubtful.filter((i) => !isKnown(i));
  }
  if (passes) {
    ({ proved, doubtful } = totalsThatPass(
      [...rows.keys()].filter((i) => passes[i]),
      proved,
      (rest, areAsked) => {
        const again = prove(areAsked ? [] : rest.map((i) => entries[i]!));
        return {
          proved: again.proved.map((i) => rest[i]!),
          doubtful: again.doubtful.map((i) => rest[i]!),
        };
      },
    ));
  }
  const suspects = (indices: readonly number[]): Suspect[] =>
    indices.toSorted((a, b) => a - b).map((i) => ({ row: rows[i], ...entries[i]! }));
  reportTotals(suspects(proved), suspects(doubtful), diagnostics);
  return new Set(proved);
}
