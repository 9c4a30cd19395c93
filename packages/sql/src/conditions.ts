import { allOf, anyOf, fits, isAmong, isBeside, misfit, type Operator } from "./comparisons";
import { BLANK } from "./protocol";
import { isRecord, show, SqlRequestError } from "./request-error";
import type { Statement } from "./statement";

const COMPARISONS = new Map(Object.entries<Operator>({ gt: ">", gte: ">=", lt: "<", lte: "<=" }));
const MAX_DEPTH = 16;
const MAX_PARTS = 2_000;

/** The conditions of a path, and the level whose names lie at its end. */
export function pathCondition(
  statement: Statement,
  levels: readonly string[],
  path: unknown,
): { condition: string; level: number } {
  if (!Array.isArray(path))
    throw new SqlRequestError(`The path is ${show(path)}. Expected an array of names.`);
  if (path.length > MAX_PARTS) throw new SqlRequestError(`The path has over ${MAX_PARTS} steps.`);
  let level = 0;
  const parts = Array.from(path, (step: unknown) => {
    const column = levels[level]!;
    // What is inside "Other" is more of the same level.
    if (!isExcept(step) && ++level === levels.length)
      throw new SqlRequestError(
        `The path is too deep. The levels are ${levels.join(", ")}, and the last has no children.`,
      );
    return keyCondition(statement, column, step);
  });
  return { condition: allOf(parts), level };
}

/** The condition of a filter, which may name any column unless some are `listed`. */
export function filterCondition(
  statement: Statement,
  filter: unknown,
  listed?: readonly string[],
): string {
  let parts = 0;

  function entryCondition(name: string, match: unknown, depth: number): string {
    if (name === "$or" && Array.isArray(match))
      return anyOf(Array.from(match, (each) => condition(each, depth + 1)));
    if (listed && !listed.includes(name))
      throw new SqlRequestError(
        `The column ${show(name)} cannot be filtered on. Those that can are: ${listed.join(", ")}.`,
      );
    return isRecord(match) && !isExcept(match)
      ? rangeCondition(statement, name, match)
      : keyCondition(statement, name, match, !listed);
  }

  function condition(part: unknown, depth: number): string {
    if (depth > MAX_DEPTH || ++parts > MAX_PARTS)
      throw new SqlRequestError(
        `The filter has over ${MAX_PARTS} parts, or is nested over ${MAX_DEPTH} deep.`,
      );
    if (Array.isArray(part)) return allOf(Array.from(part, (each) => condition(each, depth + 1)));
    if (!isRecord(part))
      throw new SqlRequestError(
        `The filter is ${show(part)}. Expected an object, such as { "column": "name" }.`,
      );
    // A request may leave a column open, but a server's own filter must not lose one by accident.
    const entries = Object.entries(part).filter(([, match]) => !listed || match !== undefined);
    return allOf(entries.map(([name, match]) => entryCondition(name, match, depth)));
  }

  return condition(filter, 0);
}

function isExcept(key: unknown): key is { except: unknown[] } {
  return isRecord(key) && Array.isArray(key.except) && Object.keys(key).length === 1;
}

/** A name that the column cannot hold picks no row. In a server's own `except`, that would let rows through. */
function keyCondition(statement: Statement, column: string, key: unknown, isOwn = false): string {
  const negated = isExcept(key);
  const cells = negated ? key.except : Array.isArray(key) ? key : [key === BLANK ? "" : key];
  const names = Array.from(cells, (each) => textOf(each, column));
  const odd = isOwn && negated ? names.find((name) => !fits(statement, column, name)) : undefined;
  if (odd !== undefined) throw misfit(statement, column, odd);
  return names.length ? isAmong(statement, column, names, negated) : `${negated}`;
}

const withoutDate = (value: unknown): unknown =>
  value instanceof Date ? (value.toJSON() ?? NaN) : value;

function textOf(given: unknown, column: string): string {
  const cell = withoutDate(given);
  if (cell === null) return "";
  if (typeof cell === "string" || typeof cell === "boolean" || Number.isFinite(cell))
    return `${cell}`;
  throw new SqlRequestError(
    `${show(cell)} is no name in the column ${show(column)}. Expected text, a number or null.`,
  );
}

function rangeCondition(statement: Statement, column: string, range: object): string {
  const bounds = Object.entries(range).map(([word, given]: [string, unknown]) => {
    const [comparison, bound] = [COMPARISONS.get(word), withoutDate(given)];
    if (!comparison || !(typeof bound === "string" || Number.isFinite(bound)))
      throw new SqlRequestError(
        `The filter on ${show(column)} is ${show(range)}. Expected a name, an array of names, ` +
          `{ "except": [names] }, or text or numbers as gt, gte, lt and lte.`,
      );
    return isBeside(statement, column, comparison, bound as string | number);
  });
  return allOf(bounds);
}
