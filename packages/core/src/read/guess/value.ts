import { nameList, quote } from "../../base/faults/wording";
import { isNamedCode } from "./codes";
import { named, numbersOf, type Column, type Table } from "./columns";
import {
  areMeasurements,
  hasGround,
  hasRowPerMeasure,
  isHeaded,
  isSteadyStock,
  looksCounted,
  looksMeasured,
} from "./grounds";
import { objectionsTo, objectionTo, type Objection } from "./objections";
import { keepsToBand } from "./readings";
import { findRepeat } from "./repeats";
import { favourite, likeliest } from "./rivals";
import { CHANGE_NAME, DATE_NAME, SIZE_NAME, YEAR_NAME } from "./vocabulary";
import { isLater, latestOfEach, stemOf } from "./year-columns";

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
  const own = named(numbers, /^value$/);
  const meant = own && ownValue(own, table, areGrouped);
  if (meant) return meant;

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

  const { best, likely, isEvident } = likeliest(amounts.length ? amounts : parts, table);
  const rivals = nameList(
    best.map(({ key }) => key),
    MOST_RIVALS_LISTED,
  );
  const readings = [...objections.values()].filter(
    (each) => each && (each.isSure ? /(readings|prices)$/ : /(readings|scores)$/).test(each.holds),
  );
  // Among many readings, a column whose name tells nothing is one more.
  if (
    !isEvident &&
    !best.filter(looksCounted).some(reaches(MANY)) &&
    readings.length > 1 &&
    (readings.length > best.length || (areRecords && best.length < 2))
  )
    return counting(free, objections);
  const standsOut = likely.length === 1 && isHeaded(likely[0]!) && looksCounted(likely[0]!);
  if (!likely.length || (areRecords && !isEvident && best.length > 1 && !standsOut))
    return {
      doubt: `Each row counts 1, but several columns could be the size: ${rivals}. ${REMEDY}`,
      // Where each row is a tile of its own, a count would show nothing.
      candidates: keysOf(areRecords ? likely.filter(reaches(1000)) : best.filter(mayBeSize)),
    };

  const chosen = favourite(likely);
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

/** Whoever calls a column "value" means it, and the shares in a tree or a flow are each of their own whole. */
function ownValue(own: Column, table: Table, areGrouped: boolean): ValueGuess | undefined {
  const fault = objectionTo(own, table);
  if (!fault || fault.makesWhole) {
    const mayBeReadings =
      (keepsToBand(own) && own.spread.some((each) => each % 1)) || isSteadyStock(own, table);
    const candidates = areGrouped && mayBeReadings ? [own.key] : undefined;
    return { value: own.key, doubt: doubtOfRepeats(own, table), candidates };
  }
  if (areGrouped) return undefined;
  const doubt = `Sizes were taken from ${quote(own.key)}, but it holds ${fault.holds}, which do not add up. ${REMEDY}`;
  return { value: own.key, doubt: fault.isSure ? doubt : undefined };
}

/** Whether some of the columns that place a row are times. */
const isOverTime = ({ columns }: Table, taken: readonly string[]): boolean =>
  columns.some(({ key, kind }) => taken.includes(key) && (kind === "date" || kind === "year"));

const reaches =
  (least: number) =>
  ({ spread }: Column): boolean =>
    spread.at(-1)! >= least;

/** Small fractions are seldom amounts, and small whole numbers often are. */
const mayBeSize = (column: Column): boolean =>
  reaches(column.spread.every(Number.isInteger) ? 20 : 250)(column);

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

/** Programs that count lines all write these three columns. */
function linesOfCode(numbers: readonly Column[]): Column | undefined {
  return named(numbers, /^blanks?$/) && named(numbers, /^comments?$/) && named(numbers, /^code$/);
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
