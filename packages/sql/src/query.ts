import { allOf, filterCondition } from "./conditions";
import { DIALECTS } from "./dialects";
import { Measures, type ResultRow } from "./measures";
import type { SqlOptions, SqlQueryOptions } from "./options";
import { show, SqlRequestError } from "./request-error";
import { Statement } from "./statement";

/** What the query of a tree and that of a flow share: the one pass over the table, and running. */
export class Query {
  readonly statement: Statement;
  readonly measures: Measures;

  constructor(
    private readonly options: SqlOptions,
    private readonly request: SqlQueryOptions = {},
  ) {
    this.statement = new Statement(DIALECTS[options.dialect]);
    this.measures = new Measures(this.statement, options);
  }

  /** Groups the rows that pass every filter by the text of some columns, as `_c0`, `_c1` and so on. */
  groups(columns: readonly string[], condition = "true"): string {
    const { statement, options } = this;
    const { dialect } = statement;
    const texts = columns.map((name) => dialect.text(statement.column(name)));
    const listed = [...new Set([...options.levels, ...(options.filters ?? [])])];
    const conditions = [
      condition,
      this.ownCondition(),
      filterCondition(statement, this.request.filter ?? [], listed),
    ];
    return `SELECT ${texts.map((text, i) => `coalesce(${text}, '') AS _c${i}`).join(", ")}, ${this.measures.fromTable}
      FROM ${[options.table].flat().map(dialect.quote).join(".")} AS t
      WHERE ${allOf(conditions.filter((each) => each !== "true"))}
      GROUP BY ${texts.join(", ")}`;
  }

  async run(sql: string): Promise<readonly ResultRow[]> {
    const { signal = new AbortController().signal } = this.request;
    signal.throwIfAborted();
    const rows: unknown = await this.options.run(sql, this.statement.params as never, signal);
    if (Array.isArray(rows)) return rows;
    throw new Error(`run gave ${show(rows)}. Expected an array of rows.`);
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
