import { quote } from "../../base/faults/wording";
import type { DataItem } from "./data-item";
import type { Diagnostics } from "./diagnostics";
import { nameKey } from "./row";

/** Warns of items that would be one if their names had the same capitals. */
export function warnOfCaseTwins(items: Iterable<DataItem>, diagnostics: Diagnostics): void {
  const seen = new Map<string, string>();
  for (const { name, value, dataContext } of items) {
    // What takes no room splits no total.
    if (value === 0) continue;
    const key = nameKey(name).toLowerCase();
    const twin = seen.get(key);
    if (twin === undefined) seen.set(key, name);
    else if (twin !== name) warnOfCase(twin, name, dataContext, diagnostics);
  }
}

export function warnOfCase(
  first: string,
  second: string,
  row: DataItem["dataContext"],
  diagnostics: Diagnostics,
): void {
  diagnostics.add(
    "name-case",
    row,
    (count) =>
      `${quote(first)} and ${quote(second)} differ only in case, and are drawn as two nodes` +
      `${count > 1 ? ` (${count.toLocaleString("en")} such pairs)` : ""}. Spell them alike if they are one.`,
  );
}
