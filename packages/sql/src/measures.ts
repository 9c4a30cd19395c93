import type { SqlOptions } from "./options";
import type { Measured } from "./protocol";
import { show } from "./request-error";
import type { Statement } from "./statement";

/** A row as the driver gives it. */
export type ResultRow = Record<string, unknown>;

type Merge = "sum" | "min" | "max";

/** A number that can be worked out for small groups of rows, and then merged for larger ones. */
interface Part {
  alias: string;
  sql: string;
  merge: Merge;
}

const MERGES: Record<Merge, (a: number, b: number) => number> = {
  sum: (a, b) => a + b,
  min: Math.min,
  max: Math.max,
};

/** The value and the aggregates of a query. A mean travels as a sum and a count, and so stays exact. */
export class Measures {
  /** The alias of the value. */
  readonly value: string;
  private readonly parts: Part[] = [];
  private readonly readers: [field: string, read: (rows: ResultRow[]) => unknown][] = [];

  constructor(statement: Statement, { value, aggregates = {} }: SqlOptions) {
    const { dialect } = statement;
    const finite = (cell: string, test = ""): string =>
      `CASE WHEN ${test}${dialect.isFinite(cell)} THEN ${cell} END`;

    // As in core, a row with a negative value is left out, and not taken off its siblings.
    const cell = value && statement.number(value);
    const usable = cell && finite(cell, `${cell} >= 0 AND `);
    const total = this.add(usable ? `coalesce(${dialect.sum(usable)}, 0)` : "count(*)", "sum");
    this.value = total.alias;
    this.readers.push(["value", (rows) => merged(total, rows)]);
    if (usable) {
      const omitted = this.add(`count(${cell}) - count(${usable})`, "sum");
      this.readers.push(["omitted", (rows) => merged(omitted, rows) || undefined]);
    }

    for (const [field, aggregate] of Object.entries(aggregates)) {
      const [kind, column] = Object.entries(aggregate)[0] as [Merge | "avg", string];
      const number = finite(statement.number(column));
      const merge = kind === "avg" ? "sum" : kind;
      const part = this.add(merge === "sum" ? dialect.sum(number) : `${merge}(${number})`, merge);
      const count = kind === "avg" && this.add(`count(${number})`, "sum");
      this.readers.push([
        field,
        (rows) => {
          const result = merged(part, rows);
          return count && result !== null ? result / merged(count, rows)! : result;
        },
      ]);
    }
  }

  /** The select list over the table's rows. */
  get fromTable(): string {
    return this.parts.map(({ sql, alias }) => `${sql} AS ${alias}`).join(", ");
  }

  /** The select list that merges the rows of a subquery, or takes one of several that are `copies`. */
  from(subquery: string, copies = false): string {
    return this.parts
      .map(({ merge, alias }) => `${copies ? "max" : merge}(${subquery}.${alias}) AS ${alias}`)
      .join(", ");
  }

  /** The fields of a node or a link, from the result rows that make it up. */
  read(rows: ResultRow[]): Measured {
    const fields = this.readers.map(([field, read]) => [field, read(rows)]);
    return Object.fromEntries(fields.filter(([, result]) => result !== undefined));
  }

  private add(sql: string, merge: Merge): Part {
    const part = { alias: `_m${this.parts.length}`, sql, merge };
    this.parts.push(part);
    return part;
  }
}

function merged({ alias, merge }: Part, rows: ResultRow[]): number | null {
  const numbers = rows.flatMap((row) => (row[alias] === null ? [] : numberIn(row, alias)));
  return numbers.length ? numbers.reduce((a, b) => MERGES[merge](a, b)) : null;
}

/** Drivers give a wide number as text, as a bigint, or as an object that writes itself as one. */
export function numberIn(row: ResultRow, alias: string): number {
  const number = Number(String(row[alias]));
  if (Number.isFinite(number)) return number;
  throw new Error(
    `The database gave ${show(row[alias])} where a finite number was expected. ` +
      "Check that value and aggregates name numeric columns, and that run gives each row as an object.",
  );
}
