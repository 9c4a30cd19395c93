import type { Diagnostics } from "../data/rows/diagnostics";
import { cellOf, type Row } from "../data/rows/row";
import * as kinds from "../settings/entity/kinds";
import { isObject, quote } from "../base/faults/wording";
import { besideTotal } from "../data/table/old-words";

/** A total of rounded figures may be off by this share. */
const TOLERANCE = 1e-3;

/** Removes a last row that is labelled as a total, and whose `key` is the sum of the rest. */
export function dropTotalRow(rows: unknown[], key: string, diagnostics: Diagnostics): void {
  const last = rows.at(-1);
  const total = cellOf(last, key);
  if (!isObject(last) || typeof total !== "number" || rows.length < 2) return;
  const label = Object.values(last).find(
    (cell) => typeof cell === "string" && besideTotal(cell) === "",
  );
  // A label that other rows mention is a node of the chart, such as the root that they name as parent.
  if (
    !label ||
    rows.some((row) => row !== last && isObject(row) && Object.values(row).includes(label))
  )
    return;

  const sum = rows.reduce<number>(
    (sum, row) => sum + (row === last ? 0 : (kinds.number.parse(cellOf(row, key)) ?? 0)),
    0,
  );
  const row = `The last row, ${quote(label)},`;
  if (Math.abs(sum - total) <= Math.abs(total) * TOLERANCE) {
    rows.pop();
    diagnostics.add(
      "total-row",
      last as Row,
      () => `${row} is the sum of the rest (${total}) and was left out. Rename it to keep it.`,
    );
  } else {
    const remedy = "Remove it if it is a total.";
    diagnostics.add(
      "doubtful-total",
      last as Row,
      () =>
        `${row} has ${total}, but the rest add up to ${+sum.toPrecision(15)}, so it was kept. ${remedy}`,
    );
  }
}
