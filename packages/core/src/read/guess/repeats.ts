import { FLOAT_NOISE } from "../../model/table/sum";
import { numbersOf, share, type Column, type Table } from "./columns";
import { CODE_NAME, PAYMENT_NAME, SIZE_NAME, STOCK_NAME } from "./vocabulary";

/** A figure that stands on every row of its group, as after a join. */
export interface Repeat {
  /** The column that names the groups. */
  group: string;
  /** Whether each row may well have that amount of its own, as with a rent or a scale of pay. */
  mayBeTariff: boolean;
}

const MOST_GROUPINGS = 16;
/** So many rows, in so many columns, are added up to prove a subtotal. */
const [MOST_ROWS, MOST_PARTS] = [50_000, 8];
/** Fewer than these agree by chance. */
const [FEWEST_FIGURES, FEWEST_REPEATS, FEWEST_SMALL_REPEATS] = [2, 4, 30];
/** So many different figures are no accident, however many groups share them. */
const AMPLE_FIGURES = 10;

/** Whether a column has one figure for each group of rows, perhaps for each year, and other groups have others. */
export function findRepeat(column: Column, { columns }: Table): Repeat | undefined {
  const { cells, distinct, spread, words } = column;
  const owner = columns.find((other) => other !== column && isTotalOf(column, other));
  if (owner) return { group: owner.key, mayBeTariff: false };
  if (distinct.size < FEWEST_FIGURES || cells.length - distinct.size < FEWEST_REPEATS)
    return undefined;
  const years = columns.find(({ kind }) => kind === "year");
  const groupings = columns
    .filter((other) => other !== column && (other.kind !== "number" || CODE_NAME.test(other.words)))
    .slice(0, MOST_GROUPINGS);
  const group =
    groupings.find(
      (other) => isOnePerGroup(column, other) || (years && isOnePerGroup(column, other, years)),
    ) ?? groupOfRuns(column, groupings);
  if (!group) return undefined;
  const areRound = share(spread, isRound) > 0.5;
  // Each sale of a product has its price. It is under an order's number that one amount is stated again.
  const isDated = columns.some((other) => other.kind === "date" && other !== group);
  const arePayments =
    (isDated && SIZE_NAME.test(words)) ||
    (PAYMENT_NAME.test(words) && !CODE_NAME.test(group.words));
  return { group: group.key, mayBeTariff: !STOCK_NAME.test(words) && (areRound || arePayments) };
}

/** Whether the rows that share a figure add up to it in another column, as SUMIF or a window function leaves them. */
export function isSubtotal({ key }: Column, { columns, rows }: Table): boolean {
  const others = columns.filter((other) => other.kind === "number" && other.key !== key);
  if (!others.length || rows.length > MOST_ROWS) return false;
  const figures = numbersOf(rows, key);
  return others.slice(0, MOST_PARTS).some((other) => {
    const sums = new Map<number, number>();
    numbersOf(rows, other.key).forEach((part, i) => {
      if (figures[i]) sums.set(figures[i], (sums.get(figures[i]) ?? 0) + (part || 0));
    });
    // Two groups may have one subtotal.
    return share([...sums], ([figure, sum]) => Math.abs(sum / figure - 1) <= FLOAT_NOISE) > 0.75;
  });
}

/** Whether a column is named as the total of what another numbers, and stands on each of its rows: "Order total". */
function isTotalOf({ words, byRow }: Column, owner: Column): boolean {
  if (words !== `${owner.words.replace(/ (id|no|number)$/, "")} total`) return false;
  const pairs = new Set(byRow.map((cell, i) => `${owner.byRow[i]}\n${cell}`));
  return pairs.size === owner.distinct.size && pairs.size < byRow.length;
}

const isRound = (number: number): boolean => number % 10 === 0 && +number.toPrecision(2) === number;

/** Where no column names the groups in full, a long figure still shows them by standing on row after row. */
function groupOfRuns({ byRow, spread }: Column, groupings: readonly Column[]): Column | undefined {
  if (share(spread, (number) => number > 100 && !isRound(number)) < 0.5) return undefined;
  const again = byRow.flatMap((cell, i) =>
    /[1-9].*\d/.test(cell) && cell === byRow[i - 1] ? i : [],
  );
  if (again.length < Math.max(FEWEST_SMALL_REPEATS, byRow.length / 4)) return undefined;
  return groupings
    .filter(
      (other) =>
        other.distinct.size > 1 && again.every((i) => other.byRow[i] === other.byRow[i - 1]),
    )
    .sort((a, b) => b.distinct.size - a.distinct.size)[0];
}

function isOnePerGroup({ byRow, spread, words }: Column, names: Column, years?: Column): boolean {
  const figures = new Map<string, string>();
  let [rows, repeats, clashes] = [0, 0, 0];
  // Two towns may have one name.
  const mostClashes = STOCK_NAME.test(words) ? byRow.length / 10 : 0;
  for (const [i, cell] of byRow.entries()) {
    if (!names.byRow[i] || !/[1-9]/.test(cell)) continue;
    const group = `${names.byRow[i]}\n${years?.byRow[i]}`;
    const first = figures.get(group);
    if (first === undefined) figures.set(group, cell);
    else if (first === cell) repeats++;
    else if (++clashes > mostClashes) return false;
    rows++;
  }
  const kinds = new Set(figures.values()).size;
  // Small counts are often alike.
  const areSmall = share(spread, (number) => Number.isInteger(number) && number < 10) > 0.5;
  return (
    repeats >= clashes * 3 &&
    repeats >= Math.max(areSmall ? FEWEST_SMALL_REPEATS : FEWEST_REPEATS, rows / 4) &&
    kinds >= Math.max(FEWEST_FIGURES, Math.min(AMPLE_FIGURES, figures.size / 4))
  );
}
