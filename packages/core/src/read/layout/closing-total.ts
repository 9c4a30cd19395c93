import type { Diagnostics } from "../../model/rows/diagnostics";
import { cellOf, textOf, type Row } from "../../model/rows/row";
import { proveTotals } from "../../model/table/prove-totals";
import { namesTotal } from "../../model/table/total-words";
import { isObject } from "../../base/faults/wording";
import { NO_TOTALS } from "./find-totals";
import { reportFileTotals } from "./report";

/** Removes a last row that is named as a total, and whose `key` is the sum of the rest. */
export function dropClosingTotal(rows: Row[], key: string, diagnostics: Diagnostics): void {
  const [row, index] = [rows.at(-1), rows.length - 1];
  const column = isObject(row) && Object.keys(row).find((each) => namesTotal(textOf(row[each])));
  if (!column) return;
  const name = textOf(row[column]);
  // A label that other rows mention is a node of the chart, such as the root that they name as parent.
  if (rows.some((each) => each !== row && isObject(each) && Object.values(each).includes(name)))
    return;

  const entries = rows.map((each, i) => {
    const value = cellOf(each, key);
    return {
      names: [i < index ? "0" : name],
      value: typeof value === "number" ? value : undefined,
    };
  });
  const { proved, doubtful } = proveTotals(entries);
  const last = () => ({ row, index, value: entries[index]!.value, label: undefined });
  const totals = { ...NO_TOTALS, proved: proved.map(last), doubtful: doubtful.map(last) };
  reportFileTotals(totals, [column], diagnostics);
  if (proved.length) rows.pop();
}
