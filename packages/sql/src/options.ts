import { DIALECTS, type SqlDialect } from "./dialects";
import type { NegativeValues, SqlFilter } from "./protocol";
import { isRecord, show } from "./request-error";

/** A further number for each node or link, from a numeric column. */
export type SqlAggregate = { sum: string } | { avg: string } | { min: string } | { max: string };

/** What to query, and how. It is the server's own: nothing in it may come from a request, but for `where`. */
export interface SqlOptions<Dialect extends SqlDialect = SqlDialect> {
  dialect: Dialect;
  /** A table or a view. One in a schema is `["schema", "table"]`. */
  table: string | readonly string[];
  /** The columns to group by: a tree's levels, outermost first, or a flow's stages. */
  levels: readonly string[];
  /** The numeric column to sum. Default: rows are counted. */
  value?: string;
  /** How many names a node or a stage lists before "Other". Default 200 in a tree, and 20 in a flow. */
  limit?: number;
  /** More fields for each row, such as `{ delay: { avg: "arrival_delay" } }`. */
  aggregates?: Readonly<Record<string, SqlAggregate>>;
  /** The columns that a request may filter on, beside the `levels`. */
  filters?: readonly string[];
  /** A filter on every query, on any column. */
  where?: SqlFilter;
  /** Runs a query and gives its rows as objects. The signal aborts once they are no longer wanted. */
  run(
    sql: string,
    params: Dialect extends "clickhouse"
      ? Record<string, string | number | string[]>
      : (string | number)[],
    signal: AbortSignal,
  ): PromiseLike<readonly object[]> | readonly object[];
}

/** The options of one query. */
export interface SqlQueryOptions {
  filter?: SqlFilter;
  /** As on a chart, which sends its own setting. Default `"absolute"`. */
  negativeValues?: NegativeValues;
  /** It is handed to `run`. */
  signal?: AbortSignal;
}

/** Fields that a reply or a chart already gives a meaning to. Charts ignore case and spaces in them. */
const TAKEN =
  /^(name|value|id|key|magnitude|(is)?omitted|(has)?children|parent|path|levels|colou?r|collapsed|hiddeninlegend|from|to|source|target|column|__proto__)$/;

const isName = (name: unknown): boolean => typeof name === "string" && /^[^\0]+$/.test(name);
const isNames = (names: unknown, least: number): boolean =>
  Array.isArray(names) && names.length >= least && names.every(isName);

function isAggregate([field, aggregate]: [string, unknown]): boolean {
  const [first, ...more] = isRecord(aggregate) ? Object.entries(aggregate) : [];
  return (
    !TAKEN.test(field.toLowerCase().replace(/\s/g, "")) &&
    !!first &&
    !more.length &&
    ["sum", "avg", "min", "max"].includes(first[0]) &&
    isName(first[1])
  );
}

export type Rule = [expects: string, accepts: (value: unknown) => boolean];

export const optional = (expects: string, accepts: Rule[1]): Rule => [
  expects,
  (value) => value === undefined || accepts(value),
];

export const columnRule: Rule = ["a column name", isName];

export const levelsRule = (least: number): Rule => [
  `an array of ${least} or more different column names`,
  (levels) => isNames(levels, least) && new Set(levels as []).size === (levels as []).length,
];

const RULES: Record<keyof SqlOptions, Rule> = {
  dialect: ['"duckdb", "postgres" or "clickhouse"', (name) => Object.hasOwn(DIALECTS, `${name}`)],
  table: ['a name, or ["schema", "table"]', (table) => isNames([table].flat(), 1)],
  levels: levelsRule(1),
  value: optional(...columnRule),
  limit: optional("a whole number from 1", (n) => Number.isSafeInteger(n) && (n as number) > 0),
  aggregates: optional(
    '{ field: { avg: "column" } }, with sum, avg, min or max, and fields that are no role of a chart, as "name" and "value" are',
    (all) => isRecord(all) && Object.entries(all).every(isAggregate),
  ),
  filters: optional("an array of column names", (names) => isNames(names, 0)),
  where: optional("a filter", (filter) => isRecord(filter) || Array.isArray(filter)),
  run: ["a function that runs a query", (run) => typeof run === "function"],
};

/** Throws for an option that is wrong or unknown, since a misspelt `value` would count rows instead. `own` adds rules, or unsets them. */
export function checkOptions(
  maker: string,
  options: unknown,
  own?: Record<string, Rule | undefined>,
): void {
  const taken = Object.entries({ ...RULES, ...own }).filter(([, rule]) => rule);
  const rules: Record<string, Rule> = Object.fromEntries(taken);
  const given = isRecord(options) ? options : {};
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(rules, key));
  if (unknown !== undefined)
    throw new TypeError(
      `${maker} has no option ${show(unknown)}. The options are: ${Object.keys(rules).join(", ")}.`,
    );
  for (const [key, [expects, accepts]] of Object.entries(rules))
    if (!accepts(given[key]))
      throw new TypeError(`${maker}: ${key} is ${show(given[key])}. Expected ${expects}.`);
}
