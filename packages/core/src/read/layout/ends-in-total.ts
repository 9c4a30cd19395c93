import type { Row } from "../../model/rows/row";
import { namesTotal } from "../../model/table/total-words";
import { textAt, type LabelColumns } from "./lines";

/**
 * Whether the last row says "Total" and nothing else, where the rows above have several names or a
 * number, or else "Grand Total". When rows are counted, no sum can prove it one, but
 * it is plainly no record.
 */
export function endsInTotal(rows: readonly Row[], { all }: LabelColumns): boolean {
  const namesOf = (row: Row): string[] =>
    all.map((key) => textAt(row, key)).filter((cell) => !/^(n\/?a|-)?$/i.test(cell));
  const [last = [], ...above] = rows.slice(-4).reverse().map(namesOf);
  return (
    new Set(last).size === 1 &&
    namesTotal(last[0]!) &&
    above.length > 1 &&
    (/^grand/i.test(last[0]!) ||
      above.every((names) => names.length > 1 || /^\d+$/.test(names[0] ?? "")))
  );
}
