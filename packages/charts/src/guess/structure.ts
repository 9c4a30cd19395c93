import type { Row } from "@ramify/core";
import { cellOf, textOf } from "@ramify/core/internal";
import { combinations, named, share, type Column } from "./columns";

/** The rows, a sample of them, and the columns that have no role yet. */
export interface Table {
  rows: readonly Row[];
  sample: readonly Row[];
  columns: readonly Column[];
}

const MOST_LEVELS = 3;
/** A stage with more names than this is a thicket, not a diagram. */
const MOST_STAGE_NAMES = 40;
const SEPARATORS = ["/", "\\", " > ", ">", "::"];
/** These are common in plain names too, so they count only where there is no other structure. */
const WEAK_SEPARATORS = [";", "|", ".", "-"];
const DATE = /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}\b/;

/** The columns that name things. */
export function labelsOf(columns: readonly Column[]): Column[] {
  return columns.filter(({ numeric, words }) => !numeric && !/^colou?r$/.test(words));
}

/** A link's two ends, if their names say so. */
export function namedEnds({ columns }: Table): [from: string, to: string] | undefined {
  const from = named(columns, /^(from|source|src|origin|sender)\b/);
  const to = named(columns, /^(to|target|dst|dest|destination|receiver|recipient)\b/);
  return from && to && [from.key, to.key];
}

/** A link's two ends: by their names, or else the only two labels, if they name the same things. */
export function findEnds(table: Table): [from?: string, to?: string] {
  const [first, second, third] = labelsOf(table.columns);
  const alike =
    first &&
    second &&
    !third &&
    share([...second.distinct], (name) => first.distinct.has(name)) >= 0.25;
  return namedEnds(table) ?? (alike ? [first.key, second.key] : []);
}

/** The column that names each row's parent, by its own name or by being empty for the roots. */
export function findParent(table: Table): string | undefined {
  const { columns } = table;
  const parent =
    named(columns, /^(parents?|manager|boss|supervisor|reports ?to)( ?(id|name|key|code))?$/) ??
    labelsOf(columns).find((column) => column.filled < 1 && findId(table, column.key));
  return parent && (/^parents?$/.test(parent.words) || findId(table, parent.key))
    ? parent.key
    : undefined;
}

/** The column that a parent column refers to. */
export function findId({ rows, sample, columns }: Table, parent: string): string | undefined {
  const parents = [...new Set(sample.map((row) => textOf(cellOf(row, parent))))].filter(Boolean);
  return columns.find(({ key, distinct }) => {
    if (key === parent || distinct.size < sample.length * 0.9) return false;
    const ids = new Set(rows.map((row) => textOf(cellOf(row, key))));
    return share(parents, (id) => ids.has(id)) >= 0.5;
  })?.key;
}

/** The column whose cells are paths. */
export function findPath({ columns }: Table, separator?: string): string | undefined {
  const labels = labelsOf(columns);
  if (separator)
    return labels.find(({ cells }) => cells.some((cell) => cell.includes(separator)))?.key;
  const isPath = (column: Column): boolean =>
    column.distinct.size > column.cells.length / 2 && !!separatorOf(column, labels.length === 1);
  return (named(labels, /^(file ?)?path$/) ?? labels.find(isPath))?.key;
}

/** What splits a column's cells into names, so that many of them start alike. */
export function separatorOf({ cells, words }: Column, weakToo: boolean): string | undefined {
  if (share(cells, (cell) => DATE.test(cell)) > 0.5) return undefined;
  const isNamed = words.endsWith("path");
  return [...SEPARATORS, ...(weakToo ? WEAK_SEPARATORS : [])].find((separator) => {
    const paths = cells.filter((cell) => cell.includes(separator));
    const tops = new Set(paths.map((cell) => cell.split(separator, 1)[0]));
    const least = isNamed && SEPARATORS.includes(separator) ? 1 : Math.max(2, cells.length * 0.6);
    return paths.length >= least && (isNamed || tops.size < paths.length);
  });
}

/** The first few columns that sort the rows into groups, in the order of the file. */
function groupings({ sample, columns }: Table, mostNames: number): Column[] {
  const labels = labelsOf(columns).filter(({ distinct }) => distinct.size <= mostNames);
  const sound = labels.filter(
    ({ cells, distinct, filled }) =>
      filled > 0.5 && distinct.size > 1 && share(cells, (cell) => DATE.test(cell)) < 0.5,
  );
  const chosen: Column[] = [];
  for (const column of sound.length ? sound : labels) {
    // A code beside its name would add a level with one child to each parent.
    const repeats = ({ key, distinct }: Column): boolean =>
      distinct.size === column.distinct.size &&
      distinct.size === combinations(sample, [key, column.key]);
    const twin = chosen.findIndex(repeats);
    if (twin < 0 && chosen.length < MOST_LEVELS) chosen.push(column);
    else if (twin >= 0 && /\b(id|code|key)$/.test(chosen[twin]!.words)) chosen[twin] = column;
  }
  return chosen;
}

/** The columns to group by, the one with the fewest names first. */
export function findLevels(table: Table): string[] {
  const all = groupings(table, Infinity).sort((a, b) => a.distinct.size - b.distinct.size);
  // In a long table, a column that differs in every row is a record number.
  const isLong = table.rows.length > table.sample.length;
  return all
    .filter(({ distinct }, i) => !i || !isLong || distinct.size < table.sample.length)
    .map(({ key }) => key);
}

/** The columns that each row flows through. */
export function findStages(table: Table): string[] {
  const few = groupings(table, MOST_STAGE_NAMES);
  const stages = few.length > 1 ? few : labelsOf(table.columns).slice(0, 2);
  return stages.map(({ key }) => key);
}
