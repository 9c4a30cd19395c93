import { quote } from "../../base/faults/wording";
import { namesYear } from "../stacked-header";
import { isQuotient, isRowMean, isRunning } from "./arithmetic";
import { copiesCode, looksLikeCodes } from "./codes";
import { named, numbersOf, share, type Column, type Table } from "./columns";
import {
  drifts,
  hasMeanForWhole,
  isCalendar,
  isOneOfMarks,
  keepsToBand,
  swingsAboutZero,
} from "./readings";
import { findRepeat, isSubtotal } from "./repeats";
import {
  AMOUNT_NAME,
  AVERAGE_NAME,
  CURRENCIES_NAME,
  CURRENCY_NAME,
  PAYMENT_NAME,
  PLAIN_SIZE_NAME,
  PRICE_NAME,
  QUANTITY_NAME,
  RANK_NAME,
  RATE_NAME,
  RUNNING_NAME,
  SCORE_NAME,
  SERIES_NAME,
  SHARE_NAME,
  SIZE_NAME,
} from "./vocabulary";

/** Why a column of numbers cannot be added up. */
export interface Objection {
  /** What it holds instead of amounts, such as "ranks". */
  holds: string;
  /** Whether its name or exact arithmetic says so, and not just the look of its numbers. */
  isSure: boolean;
  /** Shares of one whole do add up, and serve where there is no amount. */
  makesWhole?: boolean;
}

/** A rate or a score is seldom larger. */
const LARGEST_RATE = 1000;

/** Columns of these come in sets, of which not every one shows it. */
const [MEANS, CHANGES, PRICES] = ["averages or rates", "relative changes", "prices"];

/** What speaks against each of some columns. Where most are means, changes or prices, so are the others that have fractions. */
export function objectionsTo(
  columns: readonly Column[],
  table: Table,
): Map<Column, Objection | undefined> {
  const own = columns.map((column) => objectionTo(column, table));
  const isCommon = (kind: string): boolean =>
    columns.length > 3 && share(own, (each) => each?.holds === kind) > 0.5;
  const holds = [MEANS, CHANGES, PRICES].find(isCommon);
  const common = holds ? { holds, isSure: false } : undefined;
  const hasFractions = ({ spread }: Column): boolean => spread.some((number) => number % 1);
  return new Map(
    columns.map((column, i) => [column, own[i] ?? (hasFractions(column) ? common : undefined)]),
  );
}

/** What speaks against adding up a column, by its name and by its numbers. */
export function objectionTo(column: Column, table: Table): Objection | undefined {
  const { cells } = column;
  const words = describedBy(column, table);
  const sure = (holds: string): Objection => ({ holds, isSure: true });
  const seems = (holds: string): Objection => ({ holds, isSure: false });
  const numbers = column.spread;
  const others = table.columns.filter(({ kind }) => kind === "number");
  const areSmall = share(numbers, (number) => Math.abs(number) > LARGEST_RATE) < 0.2;
  const isPanel = hasRowsPerYear(table);

  // Within one year, a population is an amount, though it is last year's plus the change.
  if (RUNNING_NAME.test(words) || (!isPanel && isRunning(column, others)))
    return sure("running totals");
  if (RANK_NAME.test(words) && areSmall) return sure("ranks");
  // Thousands under "working age" are people.
  if (AVERAGE_NAME.test(areSmall ? words : words.replace(/ age$/, "")) || isRowMean(column, others))
    return sure("averages or readings");
  // Beside a height, a weight is a body's.
  if (/\bweight\b/.test(words) && named(table.columns, /\b(height|bmi)\b/)) return sure("readings");
  if (RATE_NAME.test(words) && areSmall) return sure("rates");
  if (SCORE_NAME.test(words) && areSmall) return sure("scores");
  if (
    (SHARE_NAME.test(words) && areSmall) ||
    share(cells, (cell) => /^[-+−(]?[\d.,]+\s?%/.test(cell)) > 0.5
  )
    return { ...sure("percentages"), makesWhole: makesWhole(column, table) };
  if (others.some((other) => isBaseYear(other, column))) return sure("indexes");
  if (copiesCode(column, table)) return sure("codes");
  if (isQuotient(column, others)) return sure("ratios");
  if (!AMOUNT_NAME.test(words) && hasMeanForWhole(column, table)) return seems(MEANS);
  if (table.columns.some((other) => givesUnitOf(words, other) && hasUnlikeUnits(other)))
    return sure("quantities in unlike units");
  if (isInLocalCurrency(column, table)) return sure("amounts in several currencies");
  if (/^[xyz]$/.test(words) && named(others, /^x$/) && named(others, /^y$/))
    return seems("coordinates");

  // A list of purchases has a total. The prices of the same things on many days have none.
  const isSeries = (): boolean =>
    table.columns.some(isCalendar) || table.columns.some(({ words }) => words === "timestamp");
  if (PRICE_NAME.test(words) && !SIZE_NAME.test(column.words) && isSeries()) return sure(PRICES);
  const repeat = findRepeat(column, table);
  if (repeat && (!repeat.mayBeTariff || isSubtotal(column, table)))
    return seems(`figures that are repeated on each row of a ${quote(repeat.group)}`);
  if (!PLAIN_SIZE_NAME.test(words) && isOneOfMarks(column, others)) return seems("scores");
  const drifting = (): Objection | undefined =>
    drifts(column, table) ? seems("prices, indexes or readings") : undefined;
  if (swingsAboutZero(column)) return seems(CHANGES);
  if (SIZE_NAME.test(words)) return /^(obs )?values?$/.test(words) ? drifting() : undefined;
  const isOfYear = /(19|20)\d\d/.test(words);
  const holds = !isOfYear && looksLikeCodes(column, table) ? "codes" : byLooks(column);
  const isWhole = holds === "percentages" && makesWhole(column, table);
  if (holds) return { ...seems(holds), makesWhole: isWhole };
  return keepsToBand(column) ? seems("indexes or readings") : drifting();
}

/** Whether a heading may be that of money, if another column gives a currency. */
export const holdsMoney = (words: string): boolean =>
  PAYMENT_NAME.test(words) || /\b(value|total|price|balance|budget|\d{4})$/.test(words);

/** Whether a heading says that its money was turned into one currency. */
export const isConverted = (words: string): boolean =>
  (CURRENCY_NAME.test(words) || /\b(base (amount|currency)|converted|amount base)\b/.test(words)) &&
  !/\b(rate|fx)\b/.test(words);

/** Whether each row has its own currency, and another column has the money in one. */
const isInLocalCurrency = ({ words }: Column, { columns }: Table): boolean =>
  holdsMoney(words) &&
  !PRICE_NAME.test(words) &&
  !isConverted(words) &&
  columns.some(({ words, distinct }) => CURRENCIES_NAME.test(words) && distinct.size > 1) &&
  columns.some(({ kind, words }) => kind === "number" && isConverted(words));

const UNIT =
  /^(k?g|lbs?|oz|t|m?l|litres?|liters?|gal|[ck]?m|m[23²³]|ft|pcs?|ea(ch)?|box|pack|mi(les)?|min(ute)?s?|hours?|hrs?|days?|[kmgt]i?b|bytes)$/i;

/** "Unit" is that of a quantity, and "Weight unit" that of a weight. */
const givesUnitOf = (figure: string, { words }: Column): boolean =>
  (QUANTITY_NAME.test(figure) && SERIES_NAME.test(words)) ||
  figure === /^(.+) (units?|uom)$/.exec(words)?.[1];

const hasUnlikeUnits = ({ distinct }: Column): boolean =>
  [...distinct].filter((cell) => UNIT.test(cell)).length > 1;

/** Of the columns of an index, one for each year, that of its base is 100 throughout. */
function isBaseYear({ key, spread }: Column, column: Column): boolean {
  return (
    namesYear(key) &&
    namesYear(column.key) &&
    spread.length > 1 &&
    spread.every((each) => each === 100)
  );
}

/** Under a heading such as "Value" or "2024", another column may say what all the figures are. */
function describedBy({ words }: Column, { columns }: Table): string {
  if (SIZE_NAME.test(words) && !/\bvalues?$/.test(words)) return words;
  const series = columns.filter((each) => SERIES_NAME.test(each.words) && each.distinct.size === 1);
  return [words, ...series.map(({ cells }) => cells[0]!.toLowerCase())].join(" ");
}

/** What numbers are, going by their spread alone. */
function byLooks({ spread: sorted, cells }: Column): string | undefined {
  const [count, least, most] = [sorted.length, sorted[0]!, sorted.at(-1)!];
  if (count < 5) return undefined;
  if (count >= 20 && least < most && least > most * 0.9) return "dates or readings";
  if (least >= 0 && most <= 1) return sorted.some((each) => each % 1) ? "percentages" : undefined;
  if (!sorted.every(Number.isInteger)) {
    // Amounts range widely. Readings keep close to their middle, which may be zero.
    const isNarrow = least > 0 ? most < least * 2.5 : sorted[Math.floor(count * 0.3)]! < 0;
    const areCents = sorted.every((each) => +each.toFixed(2) === each);
    return count >= (least > most * 0.7 ? 8 : 20) &&
      most <= 100 &&
      least >= -100 &&
      isNarrow &&
      !(areCents && least < 0)
      ? "scores or readings"
      : undefined;
  }
  const kinds = new Set(sorted).size;
  if (count >= 10 && least >= 0 && most === 100 && kinds > count / 4) return "scores";
  const places = cells.map(Number).sort((a, b) => a - b);
  // Those that tie share a place, and the next place is skipped.
  const isPlace = (place: number, i: number): boolean => place === i + 1 || place === places[i - 1];
  if (kinds > Math.max(4, count * 0.7) && places.every(isPlace)) return "ranks";
  // Where each group is ranked by itself, all places are about as common.
  const each = count / most;
  const isEven = sorted.every((place, i) => Math.abs(place - 1 - i / each) <= 1.5);
  if (least === 1 && most > 10 && kinds === most && each >= 2 && isEven) return "ranks";
  if (least === 1 && most === 2 && count >= 20 && sorted[Math.floor(count * 0.6)] === 2)
    return "codes";
  const fillsCalendar = least === 1 && [12, 30, 31].includes(most) && kinds >= most * 0.8;
  if (fillsCalendar && count > most * 2 && sorted[count >> 1]! > most / 3) return "months or days";
  // Small counts crowd at 1, and thin out with no upper end.
  const fillsScale = least === 1 && most >= 5 && most <= 10 && kinds >= most * 0.8;
  const isSpread = sorted[count >> 1]! >= most / 2;
  return fillsScale && isSpread && count > most ? "scores" : undefined;
}

/** Whether shares add up to all, or to twice that with a row for all. A list of the largest may fall short. */
export function makesWhole({ key, words }: Column, table: Table): boolean {
  const numbers = numbersOf(table.sample, key).filter(Number.isFinite);
  const years = hasRowsPerYear(table) ? yearsOf(table)!.distinct.size : 1;
  const scale = table.rows.length / table.sample.length / years;
  const sum = numbers.reduce((total, number) => total + number, 0) * scale;
  if (numbers.some((number) => number < 0)) return false;
  // Many fractions may add up to about 100 by chance.
  const wholes = numbers.some((number) => number > 1) ? [1, 100] : [1];
  return wholes.some((all) => {
    const part = sum / all - +numbers.includes(all);
    return part < 1.03 && part > (/share|anteil|^value$/.test(words) ? 0.3 : 0.97);
  });
}

function yearsOf({ columns }: Table): Column | undefined {
  return columns.find(({ kind, distinct }) => kind === "year" && distinct.size > 1);
}

/** Whether several things are listed year by year, rather than events day by day. */
function hasRowsPerYear(table: Table): boolean {
  const years = yearsOf(table);
  return (
    !!years &&
    years.distinct.size * 2 <= years.cells.length &&
    !table.columns.some(
      ({ kind, distinct }) => kind === "date" && distinct.size > years.distinct.size,
    )
  );
}
