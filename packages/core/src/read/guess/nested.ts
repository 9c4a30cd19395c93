import { isObject, isRecord } from "../../base/faults/wording";
import { Diagnostics } from "../../model/rows/diagnostics";
import { rowsOf } from "../../model/rows/fields";
import { type Row, cellOf } from "../../model/rows/row";
import { sampleOf, tableOf } from "./columns";
import { findValue } from "./value";

/** The key under which rows hold their children. */
export function childrenKey(rows: readonly Row[]): string | undefined {
  const sample = sampleOf(rows);
  const lists = new Set(
    sample.flatMap((row) =>
      Object.keys(row).filter((key) => Array.isArray(row[key]) && row[key].some(isRecord)),
    ),
  );
  if (lists.has("children")) return "children";
  if (!lists.size || !hasSizes(sample)) return [...lists][0];
  // Beside a size of the row's own, a list with none is its tags or its owners.
  return [...lists].find((key) => {
    const entries = sample.flatMap((row) => cellOf(row, key)).filter(isRecord);
    return entries.some((entry) => Array.isArray(cellOf(entry, key))) || hasSizes(entries);
  });
}

function hasSizes(rows: readonly Row[]): boolean {
  return findValue(tableOf(rows)).value !== undefined;
}

/** The same for one object, if it is the top of a tree. A wrapper is not like the rows in it. */
export function rootChildrenKey(data: unknown): string | undefined {
  const key = isRecord(data) ? childrenKey([data]) : undefined;
  if (key === undefined) return undefined;
  const shared = [key, "name", "label", "title"].filter((name) => cellOf(data, name) != null);
  const isAlike = (child: Row): boolean => shared.some((name) => cellOf(child, name) != null);
  return rowsOf(cellOf(data, key), new Diagnostics()).some(isAlike) ? key : undefined;
}

/** The rows that a chart will find. A column that only other lists have is of no use to it. */
export function descendants(rows: readonly Row[], children: string): Row[] {
  const found = new Set(rows);
  for (const row of found) {
    const list = cellOf(row, children);
    if (isObject(list)) for (const child of rowsOf(list, new Diagnostics())) found.add(child);
  }
  return [...found];
}
