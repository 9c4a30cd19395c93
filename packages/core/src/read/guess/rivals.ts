// Which of several amounts is the size.

import { namesTotal } from "../../model/table/total-words";
import { isRowSum } from "./arithmetic";
import { named, share, type Column, type Table } from "./columns";
import { isMoney } from "./grounds";
import { makesWhole } from "./objections";
import { BALANCE_NAME, CHANGE_NAME, PAYMENT_NAME, PLAIN_SIZE_NAME, SIZE_NAME } from "./vocabulary";

/** The amounts that have the best claim to be the size. */
export interface Rivals {
  best: Column[];
  /** Those of them whose numbers bear it out, where nothing else does. */
  likely: Column[];
  /** Whether a name or a sum speaks for them. */
  isEvident: boolean;
}

export function likeliest(amounts: Column[], table: Table): Rivals {
  const { columns } = table;
  const numbers = columns.filter(({ kind }) => kind === "number");
  const isDated = columns.some(({ kind }) => kind === "date");
  const flows = preferring(
    amounts,
    ({ words }) => !CHANGE_NAME.test(words) && !(isDated && BALANCE_NAME.test(words)),
  );
  const claims: ((column: Column) => boolean)[] = [
    ({ words }) => /^(obs )?values?$/.test(words),
    ({ words }) => namesTotal(words),
    (column) => isRowSum(column, numbers),
    ({ words }) => SIZE_NAME.test(words),
    isMoney,
    ({ words }) => /^(fy|yr)? ?(19|20)\d\d\b/.test(words),
  ];
  const claim = claims.find((each) => flows.some(each));
  const best = claim ? flows.filter(claim) : flows;
  const mayAddUp = (column: Column): boolean =>
    spreadsAsAmounts(column) || makesWhole(column, table);
  return {
    best,
    likely: claim || best.length < 2 ? best : best.filter(mayAddUp),
    isEvident: !!claim,
  };
}

/** Of rivals with an equal claim, the one that a reader would look for first. */
export function favourite(likely: Column[]): Column {
  const full = preferring(likely, ({ numbers }) => share(numbers, Number.isFinite) > 0.5);
  const paid = full.filter(({ words }) => PAYMENT_NAME.test(words));
  return (
    named(paid, /^(total )?(sales|revenue)( amount)?$/) ??
    named(paid, /^total\b|\bvalue$/) ??
    named(full, /^total (pop|population|count|number)\b/) ??
    named(full, PLAIN_SIZE_NAME) ??
    full[0]!
  );
}

/**
 * Where only the numbers can speak for a column: amounts are seldom negative, and a few are far larger
 * than most. Codes, flags, marks and readings lie evenly. The shorter a column, the less it can show.
 */
function spreadsAsAmounts({ spread, cells }: Column): boolean {
  if (spread.length < 8 || /\p{Sc}|\d[, ]\d{3}\b/u.test(cells[0]!)) return true;
  const positive = spread.filter((number) => number > 0);
  const [least, middle, most] = [positive[0]!, positive[positive.length >> 1]!, positive.at(-1)!];
  if (most <= 100 && positive.some((number) => number % 1)) return false;
  if (spread.length < 20) return most > least * 2 || middle >= 1000;
  return (
    share(spread, (number) => number < 0) < 0.2 &&
    new Set(positive).size > 4 &&
    (most > middle * (most > 100 ? 5 : 10) || middle >= 1000)
  );
}

/** The columns that pass a test, or all of them if none does. */
function preferring(columns: Column[], test: (column: Column) => boolean): Column[] {
  return columns.some(test) ? columns.filter(test) : columns;
}
