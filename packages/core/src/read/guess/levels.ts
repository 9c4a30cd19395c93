import { groupsTotalled } from "../../model/table/total-words";
import { combinations, labelsOf, share, type Column, type Table } from "./columns";

const MOST_LEVELS = 3;
/** A report needs all its levels, or its lowest subtotals would pass for ordinary rows. */
const MOST_REPORT_LEVELS = 8;
/** A stage with more names than this is a thicket, not a diagram. */
const MOST_STAGE_NAMES = 40;
const NUMBERED_LEVEL = /^(?:level|lvl|l|tier|ebene|niveau|nivel|livello) ?(\d+)(?: name)?$/;

/** Whether it is one is not for the guess to work out. */
const mayBeTotal = (cell: string): boolean => groupsTotalled(cell).length > 0;

/** The columns to group by, outermost first. */
export function findLevels(whole: Table): string[] {
  const table = withoutRemarks(whole);
  const levels = numberedLevels(table) ?? reportLevels(table) ?? plainLevels(table);
  const sides = table.columns.filter(hasBothSides).slice(0, 1);
  return [...new Set([...sides, ...levels])].map(({ key }) => key);
}

/** Whether a column parts what comes in from what goes out. No tile should add up the two. */
function hasBothSides({ distinct, words, kind }: Column): boolean {
  const has = (side: RegExp): boolean => [words, ...distinct].some((text) => side.test(text));
  return (
    kind === "name" &&
    distinct.size === 2 &&
    has(/\b(rev(enues?)?|income)\b/i) &&
    has(/\bexp(en\w+)?\b/i)
  );
}

/** The columns that each row flows through. */
export function findStages(table: Table): string[] {
  const few = labelsOf(table.columns).filter(({ distinct }) => distinct.size <= MOST_STAGE_NAMES);
  const found = groupings(table, few);
  const stages = found.length > 1 ? found : labelsOf(table.columns).slice(0, 2);
  return stages.map(({ key }) => key);
}

/** A few cells to the right of the last heading are someone's remarks. */
function withoutRemarks(table: Table): Table {
  const last = table.columns.findLastIndex(({ key }) => !/^col\d+$/.test(key));
  const columns = table.columns.filter(({ filled }, i) => last < 0 || i <= last || filled > 0.5);
  return { ...table, columns };
}

/** `Level 1`, `Level 2` and so on. */
function numberedLevels({ columns }: Table): Column[] | undefined {
  const numberOf = ({ words }: Column): number => Number(NUMBERED_LEVEL.exec(words)?.[1]);
  const levels = labelsOf(columns).filter((column) => numberOf(column) >= 0);
  return levels.length > 1 ? levels.sort((a, b) => numberOf(a) - numberOf(b)) : undefined;
}

/** The first few columns that make groups, the one with the fewest names first. */
function plainLevels(table: Table): Column[] {
  const all = groupings(table, labelsOf(table.columns));
  // In a long table, a column that differs in every row is a record number.
  const isLong = table.rows.length > table.sample.length;
  return all
    .sort((a, b) => a.distinct.size - b.distinct.size)
    .filter(({ distinct }, i) => !i || !isLong || distinct.size < table.sample.length);
}

/** The first few of some columns that sort the rows into groups, in the order of the file. */
function groupings(table: Table, labels: readonly Column[]): Column[] {
  const sound = labels.filter(
    ({ kind, distinct, filled }) => kind === "name" && filled > 0.5 && distinct.size > 1,
  );
  const isRecordNumber = (column: Column): boolean =>
    isCode(column) && column.distinct.size === table.sample.length;
  const plain = sound.filter((column) => !isRecordNumber(column));
  if (plain.length >= MOST_LEVELS) return withoutTwins(table, plain);
  const names = labels.filter(({ kind }) => kind === "name");
  const sorts = ({ distinct }: Column): boolean => distinct.size > 1;
  // A few remarks beside the table name no rows.
  const dates = labels.filter(({ kind, filled }) => kind === "date" && filled > 0.5);
  if (dates.some(sorts) && names.every(({ filled }) => filled < 0.1))
    return withoutTwins(table, dates);
  const fallback = labels.some(sorts) && !names.some(sorts) ? labels : names;
  return withoutTwins(table, [sound, fallback, labels].find(({ length }) => length) ?? []);
}

const isCode = ({ words }: Column): boolean => /\b(id|code|key)$/.test(words);

/** A code beside its name would add a level with one child to each parent. */
function withoutTwins({ sample }: Table, columns: readonly Column[], most = MOST_LEVELS): Column[] {
  const chosen: Column[] = [];
  for (const column of columns) {
    const isTwin = ({ key, distinct }: Column): boolean =>
      // Groups of countries often have no code.
      Math.abs(distinct.size - column.distinct.size) <=
        distinct.size / (isCode(column) && column.filled < 1 ? 1.5 : 50) &&
      combinations(sample, [key, column.key]) <= distinct.size * 1.02;
    const hasRoom = chosen.length < most;
    const twin = chosen.findIndex((each) => (hasRoom || isCode(each)) && isTwin(each));
    if (twin < 0 && hasRoom) chosen.push(column);
    else if (twin >= 0 && isCode(chosen[twin]!)) chosen[twin] = column;
  }
  return chosen;
}

/**
 * The levels of a table that is laid out for reading: in blocks, with subtotals or with names left
 * blank where they repeat. Those spoil any count of names, but its levels run from left to right.
 */
function reportLevels(table: Table): Column[] | undefined {
  const names = labelsOf(table.columns)
    .filter(({ kind }) => kind === "name")
    .slice(0, MOST_REPORT_LEVELS * 2);
  const isDetail = table.sample.map(() => true);
  const withTotals = new Set<Column>();
  for (const column of names)
    column.byRow.forEach((cell, i) => {
      if (!mayBeTotal(cell)) return;
      isDetail[i] = false;
      withTotals.add(column);
    });

  const isFull = ({ byRow }: Column): boolean => {
    const details = byRow.filter((_, i) => isDetail[i]);
    return share(details, Boolean) > 0.5;
  };
  const isLevel = (column: Column, i: number): boolean =>
    column.distinct.size > 1 &&
    (isFull(column) || heads(column, names[i + 1]) || alternate(names[i - 1], column));
  const all = withoutTwins(table, names.filter(isLevel), MOST_REPORT_LEVELS);
  const lastLaidOut = all.findLastIndex(
    (column, i) => withTotals.has(column) || heads(column, all[i + 1]),
  );
  const levels = all.slice(0, Math.max(MOST_LEVELS, lastLaidOut + 2));

  const [first, ...rest] = levels;
  const isReport =
    first &&
    rest.length &&
    levels.some((column) => column.filled < 1 || withTotals.has(column)) &&
    isInBlocks(first) &&
    !rest.some((column) => isCoarser(column, first));
  return isReport ? levels : undefined;
}

/** Whether a column is written only where its name changes, ahead of the next one's names. */
function heads(column: Column, next: Column | undefined): boolean {
  if (!next || column.filled === 1) return false;
  const { byRow, cells } = column;
  return (
    byRow.findIndex(Boolean) <= next.byRow.findIndex(Boolean) &&
    byRow.some((cell, i) => !cell && next.byRow[i]) &&
    (runsOf(cells) >= cells.length * 0.9 || isInBlocks(column))
  );
}

/** Whether two columns take turns, as when each heading has a row of its own. */
function alternate(outer: Column | undefined, inner: Column): boolean {
  return !!outer && heads(outer, inner) && !outer.byRow.some((cell, i) => cell && inner.byRow[i]);
}

/** Whether names have several rows, which stand together. */
function isInBlocks({ cells, byRow }: Column): boolean {
  const names = cells.filter((cell) => !mayBeTotal(cell));
  const runs = runsOf(names);
  return runs < byRow.length * 0.9 && new Set(names).size >= runs * 0.9;
}

function runsOf(cells: readonly string[]): number {
  return cells.filter((cell, i) => cell !== cells[i - 1]).length;
}

/** Whether each name of `inner` lies within one name of `outer`, which has fewer. */
function isCoarser(outer: Column, inner: Column): boolean {
  const outerOf = new Map<string, string>();
  let name = "";
  for (const [i, cell] of outer.byRow.entries()) {
    // Names that are left blank where they repeat would each seem to have a single row.
    name = inner.byRow[i] || name;
    if (!cell || mayBeTotal(cell)) continue;
    if ((outerOf.get(name) ?? cell) !== cell) return false;
    outerOf.set(name, cell);
  }
  return new Set(outerOf.values()).size < outerOf.size;
}
