import type { DataItem, Diagnostic, Row } from "@ramify/charts";
import { rowsPassing, type CellFilter, type Tidied } from "@ramify/core/read";
import type { Reading } from "./reading";

/** A row that is in no item was left out if a warning names it or it fails the filter. Otherwise it only gives the shape, or is of another period. */
export function leftOutOf(
  { table, data }: Reading,
  tidy: Tidied,
  items: readonly DataItem[],
  faults: Diagnostic[],
  filter: CellFilter | undefined,
): Map<Row, string> {
  const drawn = new Set(items.flatMap((item) => [item.dataContext, ...item.rows]));
  const codes = new Map(
    faults.flatMap(({ code, rows }) => rows.map((row) => [row, code] as const)),
  );
  // The chart has a copy of a row whose blanks were filled, and nothing for a total.
  const given = tidy.data === data ? table.rows : (tidy.data as Row[]);
  const tidied = new Map(given.map((row, i) => [tidy.places?.[i] ?? i, row]));
  // The rows of a nested tree, or of links, may lack a column that the filter names.
  const passing = new Set(!filter ? given : table.isFlat ? rowsPassing(given, filter) : []);
  const leftOut = new Map<Row, string>();
  table.rows.forEach((row, i) => {
    const own = tidied.get(i);
    const code = own ? codes.get(own) : "total-row";
    const reason = code?.replaceAll("-", " ") ?? (!passing.has(own!) && "filter");
    // A row whose size is no number belongs to its item, but adds nothing to it.
    const isDrawn = own && drawn.has(own) && code !== "not-a-number";
    if (reason && !isDrawn) leftOut.set(row, reason);
  });
  return leftOut;
}
