import { knownTypes } from "./catalog";
import type { ColumnType } from "./column-type";
import { allOf } from "./comparisons";
import { filterCondition } from "./conditions";
import { nameOf } from "./literals";
import { DIALECTS } from "./dialects";
import { Measures, type ResultRow } from "./measures";
import type { SqlOptions, SqlQueryOptions } from "./options";
import { show, SqlRequestError } from "./request-error";
import { Statement } from "./statement";

/**
 * Runs the query that `write` gives. It is written once more if the types of some columns have to be
 * asked for, so a bad request is refused before anything runs.
 */
export async function runQuery(
  options: SqlOptions,
  request: SqlQueryOptions = {},
  write: (query: Query) => string,
): Promise<{ query: Query; rows: readonly ResultRow[] }> {
  const { signal = new AbortController().signal } = request;
  const known = knownTypes(options);
  // A copy, which no other request can empty.
  const types = new Map(known);
  async function run(sql: string, { params }: Statement): Promise<readonly ResultRow[]> {
    signal.throwIfAborted();
    let rows: unknown;
    try {
      rows = await options.run(sql, params as never, signal);
    } catch (error) {
      // The table may have been altered.
      if (!signal.aborted) known.clear();
      throw error;
    }
    if (Array.isArray(rows)) return rows;
    throw new Error(`run gave ${show(rows)}. Expected an array of rows.`);
  }

  for (;;) {
    const query = new Query(options, request, types);
    const sql = write(query);
    const { dialect, untyped } = query.statement;
    if (!untyped.size) return { query, rows: await run(sql, query.statement) };

    const lookup = new Statement(dialect, types);
    const list = [...untyped].map(
      (name, i) => `${dialect.typeName(lookup.column(name))} AS _t${i}`,
    );
    const [row] = await run(
      `SELECT ${list.join(", ")} FROM ${dialect.noRowsOf(query.table)}`,
      lookup,
    );
    [...untyped].forEach((name, i) => {
      const typeName = row?.[`_t${i}`];
      if (typeof typeName !== "string")
        throw new Error(
          `run gave ${show(row)} for the types of the columns. Expected a row as an object.`,
        );
      types.set(name, dialect.typeOf(typeName));
      known.set(name, types.get(name)!);
    });
  }
}

/** What the query of a tree and that of a flow share: the one pass over the table. */
export class Query {
  readonly statement: Statement;
  readonly measures: Measures;

  constructor(
    private readonly options: SqlOptions,
    private readonly request: SqlQueryOptions,
    types: ReadonlyMap<string, ColumnType>,
  ) {
    this.statement = new Statement(DIALECTS[options.dialect], types);
    this.measures = new Measures(this.statement, options);
  }

  get table(): string {
    return `${[this.options.table].flat().map(this.statement.dialect.quote).join(".")} AS t`;
  }

  /** Groups the rows that pass every filter by some columns, whose texts are `_c0`, `_c1` and so on. */
  groups(columns: readonly string[], condition = "true"): string {
    const { statement } = this;
    const texts = columns.map((name) =>
      statement.dialect.text(statement.column(name), statement.typeOf(name)),
    );
    // Text is then made once for each group, and not for each row.
    const keys = columns.map((name, i) =>
      statement.typeOf(name).kind === "other" ? texts[i] : statement.column(name),
    );
    return `SELECT ${texts.map((text, i) => `coalesce(${text}, '') AS _c${i}`).join(", ")}, ${this.measures.fromTable}
      FROM ${this.table}
      WHERE ${this.passing(condition)}
      GROUP BY ${keys.join(", ")}`;
  }

  /** The condition that a row passes the source's filter, the request's, and a further one. */
  passing(condition = "true"): string {
    const { levels, filters = [] } = this.options;
    const listed = [...new Set([...levels, ...filters])];
    const conditions = [
      condition,
      this.ownCondition(),
      filterCondition(this.statement, this.request.filter ?? [], listed),
    ];
    return allOf(conditions.filter((each) => each !== "true"));
  }

  /** A column's text as names are compared. A number or a date has one spelling already. */
  tidied(column: string, text: string): string {
    const { kind } = this.statement.typeOf(column);
    return ["text", "enum", "other"].includes(kind) ? this.statement.dialect.tidy(text) : text;
  }

  /** Nets the rows of a subquery `g` by some `keys`. */
  netted(groups: string, columns: readonly string[], keys: readonly string[]): string {
    const { negativeValues = "absolute" } = this.request;
    if (negativeValues !== "absolute" && negativeValues !== "omit")
      throw new SqlRequestError(
        `negativeValues is ${show(negativeValues)}. Expected "absolute" or "omit".`,
      );
    return this.measures.netted(groups, columns, keys, negativeValues);
  }

  /** The name of a cell, from its text in a result. */
  nameIn(column: string, text: unknown): string {
    return nameOf(this.statement.typeOf(column), String(text));
  }

  /** A fault in `where` is the server's, and names a column that a client must not hear of. */
  private ownCondition(): string {
    try {
      return filterCondition(this.statement, this.options.where ?? []);
    } catch (cause) {
      if (!(cause instanceof SqlRequestError)) throw cause;
      throw new TypeError(`The option where cannot be used. ${cause.message}`, { cause });
    }
  }
}
