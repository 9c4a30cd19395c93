import { Diagnostics } from "../../model/rows/diagnostics";
import type { Fields } from "../../model/rows/fields";
import type { RowFilter } from "../../model/rows/row";
import { applyFilter, isExcept } from "../../model/table/filter";
import { namesWhole } from "../../model/table/total-words";
import { quote } from "../../base/faults/wording";
import type { Line } from "./lines";

/** Parts may pass their whole by this much, as when some rows are counted in two of them. */
const MOST = 1.5;

/** Warns if `except` left out a whole, and the other rows add up to far more than it. */
export function warnOfOverlap(
  lines: readonly Line[],
  filter: RowFilter,
  fields: Fields,
  diagnostics: Diagnostics,
): void {
  const wanted = Object.entries(filter).filter(([, condition]) => !isExcept(condition));
  if (wanted.length === Object.keys(filter).length) return;
  const rows = lines.map(({ row }) => row);
  const [before, after] = [Object.fromEntries(wanted), filter].map((each) =>
    applyFilter(each, rows, fields, new Diagnostics()),
  ) as [boolean[], boolean[]];
  const wholes = lines.filter(
    ({ label, value }, i) => before[i] && !after[i] && value && label && namesWhole(label.text),
  );
  const sum = lines.reduce((total, { value = 0 }, i) => total + (after[i] ? value : 0), 0);
  const [whole, times] = [wholes[0], sum / (wholes[0]?.value ?? Infinity)];
  const isLargest = lines.every(({ value = 0 }, i) => !after[i] || value <= (whole?.value ?? 0));
  if (wholes.length > 1 || times <= MOST || !isLargest) return;
  diagnostics.add(
    "overlapping-rows",
    undefined,
    () =>
      `The rows add up to ${+times.toPrecision(2)} times ${quote(whole!.label!.text)}, so some of them are totals of others. Leave those out too.`,
  );
}
