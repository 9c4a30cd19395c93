import { nameList, quote } from "../../base/faults/wording";
import { looseName, type Fields } from "./fields";
import { cellOf, isEmpty } from "./row";
import type { ReadOptions } from "./values";

/** Keys whose numbers name or place a row, and measure nothing. */
const NO_AMOUNT =
  /^(name|parent|path|from|to|source|target|fromname|toname|color|column|group|level|depth|index|key|year|order|rank|x|y|(.*[_-])?id)$/;
const PLAIN_AMOUNT = /^(size|weight|amount|count)$/;

/**
 * Warns where rows are being counted beside a column of numbers. Counting by `levels` is a job of its own,
 * and where other roles are mapped, or the chart needs no values, only a plain amount is worth a warning.
 */
export function warnOfUnreadAmounts(
  fields: Fields,
  { dataFields, diagnostics, needsNoValues }: ReadOptions,
): void {
  if (fields.isMapped("levels") || dataFields.value === false) return;
  const mapped = Object.values(dataFields).filter((field) => field != null);
  const isNumber = (cell: unknown): boolean =>
    typeof cell === "number" || (typeof cell === "string" && /^\s*-?\d[\d.,]*\s*$/.test(cell));
  const amounts = fields.keys.filter((key) => {
    const name = looseName(key);
    if (mapped.includes(key) || NO_AMOUNT.test(name) || /[a-z]I[dD]$/.test(key)) return false;
    if ((mapped.length || needsNoValues) && !PLAIN_AMOUNT.test(name)) return false;
    const cells = fields.rows.map((row) => cellOf(row, key)).filter((cell) => !isEmpty(cell));
    return cells.length > 0 && cells.every(isNumber);
  });
  if (!amounts.length) return;
  diagnostics.add(
    "unread-value",
    undefined,
    () =>
      `No row has a "value", so each counts as 1, though ${amounts.length > 1 ? `these hold numbers: ${nameList(amounts)}` : `${quote(amounts[0])} holds numbers`}. ` +
      `Set dataFields.value to ${quote(amounts[0])} to size by that, or to false to count.`,
  );
}
