import { named, share, VALUE_WORDS, type Column } from "./columns";

const YEAR = /^(19|20)\d\d$/;
const NO_AMOUNT =
  /\b(ids?|code|index|key|no|nr|number|rank|year|month|day|date|zip|lat|latitude|lon|lng|longitude|group|level)$/;

/** Whether a column's numbers could be added up. */
function isAmount({ numeric, words, cells }: Column): boolean {
  return (
    numeric &&
    !NO_AMOUNT.test(words) &&
    !cells.some((cell) => /^0\d+$/.test(cell)) &&
    share(cells, (cell) => YEAR.test(cell)) < 1
  );
}

/**
 * The column of values: one that is named like it, the latest of a column for each year, or the
 * only amount. Of several amounts it is the first, unless the rows are records to be counted.
 */
export function findValue(columns: readonly Column[], areRecords: boolean): string | undefined {
  const numeric = columns.filter((column) => column.numeric);
  const amounts = columns.filter(isAmount);
  return (
    named(numeric, /^values?$/) ??
    named(amounts, VALUE_WORDS) ??
    amounts.findLast(({ words }) => YEAR.test(words)) ??
    (areRecords && amounts.length > 1 ? undefined : amounts[0])
  )?.key;
}
