import { OTHER_TYPE, type ColumnType } from "./column-type";
import type { Binder, Dialect, Parameter } from "./dialects";
import { SqlRequestError } from "./request-error";

/** Well under the 65,535 parameters that PostgreSQL takes. */
const MAX_VALUES = 20_000;

/** The parameters of one query. This is the only way for a request's values to reach the database. */
export class Statement implements Binder {
  /** The columns that it has used without knowing their types. */
  readonly untyped = new Set<string>();
  private readonly values: Parameter[] = [];
  private count = 0;

  constructor(
    readonly dialect: Dialect,
    private readonly types: ReadonlyMap<string, ColumnType>,
  ) {}

  /** The parameters, in the form that the dialect's drivers take. */
  get params(): Parameter[] | Record<string, Parameter> {
    return this.dialect.hasNamedParameters
      ? Object.fromEntries(this.values.map((value, i) => [`p${i + 1}`, value]))
      : this.values;
  }

  /** A column of the table, which every query calls `t`. */
  column(name: string): string {
    return `t.${this.dialect.quote(name)}`;
  }

  typeOf(name: string): ColumnType {
    if (!this.types.has(name)) this.untyped.add(name);
    return this.types.get(name) ?? OTHER_TYPE;
  }

  /** A column as a number to add. */
  number(name: string): string {
    return this.dialect.number(this.column(name), this.typeOf(name));
  }

  /** Adds a parameter, and gives its placeholder. */
  bind(value: Parameter): string {
    for (const each of [value].flat()) {
      if (++this.count > MAX_VALUES)
        throw new SqlRequestError(`The path and the filter hold over ${MAX_VALUES} values.`);
      if (/\p{Surrogate}/u.test(`${each}`) || (this.dialect.refusesNul && `${each}`.includes("\0")))
        throw new SqlRequestError("A name holds a character that the database cannot store.");
    }
    return this.dialect.placeholder(this.values.push(value), value);
  }

  /** Adds some texts, and gives what follows `IN`. */
  bindList(texts: string[]): string {
    return this.dialect.hasNamedParameters
      ? this.bind(texts)
      : `(${texts.map((text) => this.bind(text)).join(", ")})`;
  }
}
