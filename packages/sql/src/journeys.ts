import type { JourneyRules, Journeys } from "@ramify/core";
import { JOURNEY_RULES, journeyTable, settleRules, type SettledRules } from "@ramify/core/internal";
import type { SqlDialect } from "./dialects";
import { numberIn } from "./measures";
import {
  checkOptions,
  columnRule,
  optional,
  type Rule,
  type SqlOptions,
  type SqlQueryOptions,
} from "./options";
import { runQuery, type Query } from "./query";
import { show } from "./request-error";

const UNUSED = ["levels", "value", "limit", "aggregates"] as const;

/** The options of `journeys` from `@ramify/sankey`, for a table of events. */
export interface SqlJourneyOptions<Dialect extends SqlDialect = SqlDialect>
  extends Omit<SqlOptions<Dialect>, (typeof UNUSED)[number]>, JourneyRules {
  /** The column that says whose event it is. */
  case: string;
  /** The column that says when it happened: a date, a timestamp or a number. */
  time: string;
  /** The column that says what happened. */
  step: string;
}

/** A log of events that stays in its database. */
export interface SqlJourneys {
  /** What `journeys` gives for the events that pass the filter. */
  journeys(options?: Omit<SqlQueryOptions, "negativeValues">): Promise<Journeys>;
}

type Columns = Pick<SqlJourneyOptions, "case" | "time" | "step">;

/** Finds the ways through a table of events. Only their counts leave the database. */
export function sqlJourneys<Dialect extends SqlDialect>(
  options: SqlJourneyOptions<Dialect>,
): SqlJourneys {
  const own = Object.entries(JOURNEY_RULES).map(([key, rule]) => [
    key,
    optional(...(rule as Rule)),
  ]);
  checkOptions("sqlJourneys", options, {
    ...Object.fromEntries([...UNUSED.map((key) => [key, undefined]), ...own]),
    case: columnRule,
    time: columnRule,
    step: columnRule,
  });
  const rules = settleRules(options, Object.keys(options));
  const source = { ...options, levels: [] };
  return {
    async journeys(request) {
      await refuseGaps(source, request);
      const { query, rows } = await runQuery(source, request, (query) =>
        waysSql(shownSql(visitsSql(query, options, rules), query, rules), query, rules),
      );
      const columns = Array.from({ length: rules.maxSteps }, (_, i) => `_s${i + 1}`);
      return journeyTable(
        rows.map((row) => ({
          steps: columns.flatMap((key) => (row[key] ? nameOf(`${row[key]}`) : [])),
          count: numberIn(row, "_count"),
          continues: numberIn(row, "_continues") > 0,
        })),
        rules,
      );
      function nameOf(text: string): string {
        return text === "Other" ? text : query.nameIn(options.step, text);
      }
    },
  };
}

/** The events that pass the filters, as `_case`, `_step` and `_at`. A date is in microseconds. */
function eventsSql(query: Query, columns: Columns): string {
  const { statement } = query;
  const { dialect } = statement;
  const text = (name: string): string =>
    query.tidied(
      name,
      `coalesce(${dialect.text(statement.column(name), statement.typeOf(name))}, '')`,
    );
  const { kind } = statement.typeOf(columns.time);
  if (!["time", "exact", "float"].includes(kind) && !statement.untyped.size)
    throw new TypeError(
      `sqlJourneys: the column ${show(columns.time)} holds neither times nor numbers. Cast it in a view.`,
    );
  const at =
    kind === "time"
      ? dialect.microseconds(statement.column(columns.time))
      : statement.number(columns.time);
  return `SELECT ${text(columns.case)} AS _case, ${text(columns.step)} AS _step, ${at} AS _at
    FROM ${query.table} WHERE ${query.passing()}`;
}

/** An event that lacks one of its three facts would change a journey unseen. */
async function refuseGaps(source: SqlOptions & Columns, request?: SqlQueryOptions): Promise<void> {
  const { rows } = await runQuery(
    source,
    request,
    (query) => `SELECT e._case, e._step, e._at FROM (${eventsSql(query, source)}) AS e
      WHERE e._case = '' OR e._step = '' OR e._at IS NULL OR NOT ${query.statement.dialect.isFinite("e._at")} LIMIT 3`,
  );
  if (!rows.length) return;
  const named = rows.map(({ _case, _step }) => {
    const lack = !_case ? source.case : !_step ? source.step : source.time;
    return `${show(lack)} in an event with the case ${show(_case)} and the step ${show(_step)}`;
  });
  throw new Error(`Some events lack a cell: ${named.join("; ")}. Leave them out with where.`);
}

const OF_CASE = "PARTITION BY e._case ORDER BY e._at, e._step";
/** As in `sumBy`, the order changes nothing. */
const OF_VISIT = "PARTITION BY e._case, e._visit ORDER BY e._visit";

/** Numbers each case's events as `_n` and its visits as `_visit`, and leaves out the repeats. */
function visitsSql(query: Query, columns: Columns, rules: SettledRules): string {
  const events = eventsSql(query, columns);
  const { statement } = query;
  // The first draft of a query does not know the column's type yet.
  const areDates = statement.typeOf(columns.time).kind === "time" || statement.untyped.size > 0;
  const gap = rules.gapFor(areDates);
  const before = (cell: string): string =>
    `max(${cell}) OVER (${OF_CASE} ROWS BETWEEN 1 PRECEDING AND 1 PRECEDING)`;
  const isLate = gap === undefined ? "false" : `e._at - ${before("e._at")} > ${gap}`;
  const marked = `SELECT e._case, e._step, row_number() OVER (${OF_CASE}) AS _n,
      CASE WHEN row_number() OVER (${OF_CASE}) = 1 OR ${isLate} THEN 1 ELSE 0 END AS _starts,
      CASE WHEN ${rules.collapseRepeats ? `e._step = ${before("e._step")}` : "false"} THEN 1 ELSE 0 END AS _repeats
    FROM (${events}) AS e`;
  return `SELECT e._case, e._step, e._n,
      sum(e._starts) OVER (PARTITION BY e._case ORDER BY e._n ROWS UNBOUNDED PRECEDING) AS _visit
    FROM (${marked}) AS e WHERE e._starts = 1 OR e._repeats = 0`;
}

/** The steps that show, each with its `_column` from 1 and whether its visit `_goes_on`. */
function shownSql(
  visits: string,
  { statement }: Query,
  { from, to, maxSteps }: SettledRules,
): string {
  const withPlaceOf = (step: string, rows: string, alias: string, condition = "true"): string =>
    `SELECT e.*, min(CASE WHEN e._step = ${statement.bind(step)} AND ${condition} THEN e._n END)
      OVER (${OF_VISIT}) AS ${alias} FROM (${rows}) AS e`;
  let rows = from ? withPlaceOf(from, visits, "_first") : visits;
  if (to) rows = withPlaceOf(to, rows, "_last", from && "e._n > e._first");
  const placed = `SELECT e._case, e._visit, e._step, count(*) OVER (${OF_VISIT}) AS _length,
      row_number() OVER (PARTITION BY e._case, e._visit ORDER BY e._n) AS _place
    FROM (${rows}) AS e WHERE ${from ? "e._n >= e._first" : "true"} AND ${to ? "e._n <= e._last" : "true"}`;
  const skipped = to && !from ? `greatest(e._length - ${maxSteps}, 0)` : "0";
  return `SELECT e._case, e._visit, e._step, e._place - ${skipped} AS _column,
      CASE WHEN e._length - ${skipped} > ${maxSteps} THEN 1 ELSE 0 END AS _goes_on
    FROM (${placed}) AS e WHERE e._place - ${skipped} BETWEEN 1 AND ${maxSteps}`;
}

/** Folds the rare steps of each column into "Other", and counts the visits that then take each way. */
function waysSql(
  shown: string,
  { statement }: Query,
  { to, keep, maxSteps }: SettledRules,
): string {
  const counted = `SELECT e.*, count(*) OVER (PARTITION BY e._column, e._step ORDER BY e._column) AS _total
    FROM (${shown}) AS e`;
  const lead = to ? `CASE WHEN e._step = ${statement.bind(to)} THEN 0 ELSE 1 END,` : "";
  const rank = `dense_rank() OVER (PARTITION BY e._column ORDER BY ${lead} e._total DESC, e._step)`;
  const named = `SELECT e._case, e._visit, e._column, e._goes_on,
      ${keep === Infinity ? "e._step" : `CASE WHEN ${rank} <= ${keep} THEN e._step ELSE 'Other' END`} AS _name
    FROM (${counted}) AS e`;
  const keys = Array.from({ length: maxSteps }, (_, i) => `_s${i + 1}`);
  const cells = keys.map(
    (key, i) => `max(CASE WHEN e._column = ${i + 1} THEN e._name END) AS ${key}`,
  );
  const visits = `SELECT ${cells.join(", ")}, max(e._goes_on) AS _continues
    FROM (${named}) AS e GROUP BY e._case, e._visit`;
  const way = [...keys, "_continues"].map((key) => `e.${key} AS ${key}`).join(", ");
  return `SELECT ${way}, count(*) AS _count FROM (${visits}) AS e GROUP BY ${keys.join(", ")}, _continues`;
}
