import { nameList, quote } from "../../base/faults/wording";
import { namesTotal } from "../../model/table/total-words";
import { isRowSum } from "./arithmetic";
import { isNamedCode } from "./codes";
import { named, numbersOf, share, type Column, type Table } from "./columns";
import {
  areMeasurements,
  hasGround,
  hasRowPerMeasure,
  isHeaded,
  isMoney,
  isSteadyStock,
  looksCounted,
  looksMeasured,
} from "./grounds";
import { makesWhole, objectionsTo, objectionTo, type Objection } from "./objections";
import { keepsToBand } from "./readings";
import { findRepeat } from "./repeats";
import {
  BALANCE_NAME,
  CHANGE_NAME,
  DATE_NAME,
  PAYMENT_NAME,
  PLAIN_SIZE_NAME,
  SIZE_NAME,
  YEAR_NAME,
} from "./vocabulary";

/** The column of values, if there is one. */
export interface ValueGuess {
  value?: string;
  /** Why that choice could be wrong. */
  doubt?: string;
  /** The columns to choose from, likeliest first, if the file gives no ground for any. */
  candidates?: string[];
  /** Why rows are counted although they have figures, where that is beyond doubt. */
  note?: string;
  /** Says so, if it is the latest of a column for each year. */
  amongYears?: string;
}

const YEAR_IN_NAME = /(?<!\d)((19|20)\d\d|(?<=\bfy ?)\d\d)([ /–]?(20)?\d\d)?(?!\d)/g;
const MOST_RIVALS_LISTED = 6;
const FEWEST_OBSERVED = 50;
/** Whole numbers that reach so far are counts, whatever stands beside them. */
const MANY = 100_000;
const REMEDY = "Name the column of sizes in dataFields.value.";

/**
 * The column of values, among those that are not `taken` and can be added up. Without one, rows are
 * counted. So they are if they `areRecords` with several figures, of which none is named as a size.
 * A column called "value" is passed over only where the rows `areGrouped` by levels.
 */
export function findValue(
  table: Table,
  taken: readonly string[] = [],
  { areRecords = false, areGrouped = false } = {},
): ValueGuess {
  const free = table.columns.filter(({ key }) => !taken.includes(key));
  // A few figures beside the table, under no heading, are someone's workings.
  const isStray = (column: Column): boolean =>
    !isHeaded(column) && column.filled < 0.5 && table.columns.some(isHeaded);
  const numbers = free.filter(
    (column) => column.kind === "number" && !isStray(column) && hasSize(column, table),
  );
  const code = linesOfCode(numbers);
  if (code) return { value: code.key };
  // Whoever calls a column "value" means it, and the shares in a tree or a flow are each of their own whole.
  const own = named(numbers, /^value$/);
  const fault = own && objectionTo(own, table);
  if (own && (!fault || fault.makesWhole))
    return {
      value: own.key,
      doubt: doubtOfRepeats(own, table),
      candidates:
        areGrouped &&
        ((keepsToBand(own) && own.spread.some((each) => each % 1)) || isSteadyStock(own, table))
          ? [own.key]
          : undefined,
    };
  if (own && fault && !areGrouped) {
    const doubt = `Sizes were taken from ${quote(own.key)}, but it holds ${fault.holds}, which do not add up. ${REMEDY}`;
    return { value: own.key, doubt: fault.isSure ? doubt : undefined };
  }

  const all = numbers.filter((column) => !isNamedCode(column, free[free.indexOf(column) + 1]));
  const figures = latestOfEach(all);
  const objections = objectionsTo(figures, table);
  const amounts = figures.filter((column) => !objections.get(column));
  const parts = figures.filter((column) => objections.get(column)?.makesWhole);
  // Beside nothing but ranks or rates, a change is one of those.
  const areChanges =
    numbers.length - amounts.length > 1 &&
    figures.length === all.length &&
    amounts.every(({ words }) => CHANGE_NAME.test(words));
  if ((!amounts.length || areChanges) && !parts.length) return counting(free, objections);

  const { best, isEvident } = likeliest(amounts.length ? amounts : parts, table);
  const rivals = nameList(
    best.map(({ key }) => key),
    MOST_RIVALS_LISTED,
  );
  const mayAddUp = (column: Column): boolean =>
    spreadsAsAmounts(column) || makesWhole(column, table);
  const likely = isEvident || best.length < 2 ? best : best.filter(mayAddUp);
  const readings = [...objections.values()].filter(
    (each) => each && (each.isSure ? /(readings|prices)$/ : /(readings|scores)$/).test(each.holds),
  );
  // Among many readings, a column whose name tells nothing is one more.
  if (
    !isEvident &&
    !best.some((column) => looksCounted(column) && column.spread.at(-1)! >= MANY) &&
    readings.length > 1 &&
    (readings.length > best.length || (areRecords && best.length < 2))
  )
    return counting(free, objections);
  const standsOut = likely.length === 1 && isHeaded(likely[0]!) && looksCounted(likely[0]!);
  if (!likely.length || (areRecords && !isEvident && best.length > 1 && !standsOut))
    return {
      doubt: `Each row counts 1, but several columns could be the size: ${rivals}. ${REMEDY}`,
      // Where each row is a tile of its own, a count would show nothing.
      candidates: keysOf(
        (areRecords ? likely : best).filter(
          ({ spread }) => spread.at(-1)! >= (areRecords ? 1000 : 250),
        ),
      ),
    };

  const full = preferring(likely, ({ numbers }) => share(numbers, Number.isFinite) > 0.5);
  const paid = full.filter(({ words }) => PAYMENT_NAME.test(words));
  const chosen =
    named(paid, /^(total )?(sales|revenue)( amount)?$/) ??
    named(paid, /^total\b|\bvalue$/) ??
    named(full, /^total (pop|population|count|number)\b/) ??
    named(full, PLAIN_SIZE_NAME) ??
    full[0]!;
  if (!SIZE_NAME.test(chosen.words) && isFlag(chosen))
    return counting(free, new Map([[chosen, { holds: "flags", isSure: false }]]));
  const years = all.filter((each) => stemOf(each) === stemOf(chosen));
  const later = years.findLast((each) => isLater(each, chosen));
  const reason =
    best.length > 1
      ? `several columns could be the size: ${rivals}`
      : later && `${quote(later.key)} is later, though mostly empty`;
  const subject = `Sizes were taken from ${quote(chosen.key)}`;
  const isGrounded =
    !amounts.length ||
    (years.length > 1 && !looksMeasured(chosen) && !hasRowPerMeasure(table)) ||
    hasGround(chosen, figures, amounts, table);
  // Many things that were each measured in many ways are counted.
  const areObserved = table.rows.length >= FEWEST_OBSERVED && !isOverTime(table, taken);
  if (!isGrounded && areObserved && areMeasurements(figures, amounts))
    return counting(free, new Map([[chosen, { holds: "readings", isSure: false }]]));
  return {
    value: chosen.key,
    candidates: isGrounded ? undefined : keysOf([chosen, ...likely, ...amounts]),
    doubt: doubtOfRepeats(chosen, table) ?? (reason && `${subject}, but ${reason}. ${REMEDY}`),
    amongYears:
      years.length > 1 ? `${subject}, the latest of ${years.length} years. ${REMEDY}` : undefined,
  };
}

/** Whether some of the columns that place a row are times. */
const isOverTime = ({ columns }: Table, taken: readonly string[]): boolean =>
  columns.some(({ key, kind }) => taken.includes(key) && (kind === "date" || kind === "year"));

const keysOf = (columns: readonly Column[]): string[] | undefined =>
  columns.length ? [...new Set(columns.map(({ key }) => key))] : undefined;

/** A column of zeros would draw nothing. One that is called "value" is meant all the same. */
const hasSize = ({ key, words, spread }: Column, { rows }: Table): boolean =>
  words === "value" || spread.some(Boolean) || numbersOf(rows, key).some(Boolean);

const isFlag = ({ spread }: Column): boolean =>
  spread.length >= 20 && spread[0] === 0 && spread.every((each) => each === 0 || each === 1);

function doubtOfRepeats(column: Column, table: Table): string | undefined {
  const repeat = findRepeat(column, table);
  return (
    repeat &&
    `Sizes were taken from ${quote(column.key)}, which is the same on each row of a ${quote(repeat.group)}. If that is the figure of the whole group, it was counted many times. ${REMEDY}`
  );
}

/** The amounts with the best claim to be the size, and whether anything speaks for them. */
function likeliest(amounts: Column[], { columns }: Table): { best: Column[]; isEvident: boolean } {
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
  return { best: claim ? flows.filter(claim) : flows, isEvident: !!claim };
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

/** Why rows are counted, if they have figures. */
function counting(
  columns: readonly Column[],
  objections: ReadonlyMap<Column, Objection | undefined>,
): ValueGuess {
  const all = [...objections].flatMap(([{ key }, each]) => (each ? { key, ...each } : []));
  const first = all.find(({ isSure }) => !isSure) ?? all[0];
  if (!first) return { doubt: doubtOfCounting(columns) };
  const holds = `${first.isSure ? "holds" : "seems to hold"} ${first.holds}`;
  const message = `Each row counts 1, since ${quote(first.key)} ${holds}, which do not add up. To size by it all the same, name it in dataFields.value.`;
  return first.isSure ? { note: message } : { doubt: message };
}

/** The columns that pass a test, or all of them if none does. */
function preferring(columns: Column[], test: (column: Column) => boolean): Column[] {
  return columns.some(test) ? columns.filter(test) : columns;
}

/** Programs that count lines all write these three columns. */
function linesOfCode(numbers: readonly Column[]): Column | undefined {
  return named(numbers, /^blanks?$/) && named(numbers, /^comments?$/) && named(numbers, /^code$/);
}

/** Of the columns whose names differ only in a year, the latest that is not mostly empty. */
function latestOfEach(columns: readonly Column[]): Column[] {
  const series = new Map<string, Column[]>();
  for (const column of columns) {
    const stem = stemOf(column);
    if (!series.get(stem)?.push(column)) series.set(stem, [column]);
  }
  return [...series.values()].map((years) => {
    const fullest = years.reduce((most, { filled }) => Math.max(most, filled), 0);
    return years
      .filter(({ filled }) => filled > fullest / 2)
      .reduce((latest, each) => (isLater(each, latest) ? each : latest));
  });
}

/** A column's name without its year. */
export function stemOf({ words }: Pick<Column, "words">): string {
  return words.replace(YEAR_IN_NAME, "#");
}

function isLater(column: Column, other: Column): boolean {
  return column.words > other.words;
}

/** Rents of 1950 and 2010 look like years, which only the column's name could confirm. */
function doubtOfCounting(columns: readonly Column[]): string | undefined {
  const passed = columns.find(
    ({ kind, words }) => kind === "year" && !YEAR_NAME.test(words) && !DATE_NAME.test(words),
  );
  return (
    passed &&
    `Each row counts 1, since the numbers in ${quote(passed.key)} look like years. If they are sizes, name the column in dataFields.value.`
  );
}
