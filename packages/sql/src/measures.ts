import { sumBy } from "./dialects";
import type { SqlOptions } from "./options";
import type { Measured, NegativeValues } from "./protocol";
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

/** As in core, a net that is no larger a share of the magnitudes is what floating point leaves of zero. */
const NOISE = 1e-14;

/** The value and the aggregates of a query. A mean travels as a sum and a count, and so stays exact. */
export class Measures {
  private readonly parts: Part[] = [];
  private readonly value: Part;
  /** Where a column is summed, and so may be negative. */
  private readonly signed?: Record<"size" | "negatives" | "rows" | "omitted", Part>;
  private readonly readers: [field: string, read: (rows: ResultRow[]) => unknown][] = [];

  constructor(statement: Statement, { value, aggregates = {} }: SqlOptions) {
    const { dialect } = statement;
    const finite = (cell: string, test = ""): string =>
      `CASE WHEN ${test}${dialect.isFinite(cell)} THEN ${cell} END`;
    const total = (number: string): string => `coalesce(${dialect.sum(number)}, 0)`;

    const cell = value && statement.number(value);
    this.value = this.add(cell ? total(finite(cell)) : "count(*)", "sum");
    if (cell) {
      const negative = finite(cell, `${cell} < 0 AND `);
      this.signed = {
        // `abs` would overflow at an integer type's least value.
        size: this.add(`${this.value.sql} - ${total(negative)} - ${total(negative)}`, "sum"),
        negatives: this.add(`count(${negative})`, "sum"),
        rows: this.add("count(*)", "sum"),
        omitted: this.add(`count(CASE WHEN NOT (${dialect.isFinite(cell)}) THEN 1 END)`, "sum"),
      };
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

  /** The alias of the room that a group takes, which is right for negative values once they are `netted`. */
  get size(): string {
    return (this.signed?.size ?? this.value).alias;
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

  hasNegatives(rows: readonly ResultRow[]): boolean {
    const { signed } = this;
    return !!signed && rows.some((row) => merged(signed.negatives, [row]));
  }

  /**
   * Nets the rows of a subquery `g` that are one leaf or one link, as `keys` tell. Each row keeps its
   * `columns`, and its share of the magnitude of that net becomes its size.
   */
  netted(
    groups: string,
    columns: readonly string[],
    keys: readonly string[],
    negativeValues: NegativeValues,
  ): string {
    const { value, signed } = this;
    if (!signed) return groups;
    const over = ({ alias }: Part): string =>
      sumBy(
        `n.${alias}`,
        keys.map((_, i) => `n._k${i}`),
      );
    const isNoise = `abs(w._net) < 1 AND abs(w._net) <= w._gross * ${NOISE}`;
    const own = `k.${value.alias}`;
    const settled = (part: Part): string => {
      const cell = `k.${part.alias}`;
      const isAmount = part === value || part === signed.size;
      if (negativeValues === "omit" && part !== signed.negatives) {
        if (isAmount) return `CASE WHEN k._sign > 0 THEN ${own} ELSE 0 END`;
        if (part === signed.omitted)
          return `CASE WHEN k._sign < 0 THEN k.${signed.rows.alias} ELSE ${cell} END`;
        return `CASE WHEN k._sign >= 0 THEN ${cell} END`;
      }
      if (!isAmount) return cell;
      return `CASE k._sign WHEN 0 THEN 0 WHEN 1 THEN ${own} ELSE ${part === value ? own : `-${own}`} END`;
    };
    const list = [
      ...columns.map((column) => `k.${column} AS ${column}`),
      ...this.parts.map((part) => `${settled(part)} AS ${part.alias}`),
    ];
    return `SELECT ${list.join(", ")}
      FROM (SELECT w.*, CASE WHEN ${isNoise} THEN 0 WHEN w._net < 0 THEN -1 ELSE 1 END AS _sign
      FROM (SELECT n.*, ${over(value)} AS _net, ${over(signed.size)} AS _gross
      FROM (SELECT g.*, ${keys.map((key, i) => `${key} AS _k${i}`).join(", ")}
      FROM (${groups}) AS g) AS n) AS w) AS k`;
  }

  /** The fields of a node or a link, from the result rows that make it up. */
  read(rows: ResultRow[]): Measured {
    const measured: Measured = { value: merged(this.value, rows)! };
    const { signed } = this;
    if (signed) {
      const [size, omitted] = [merged(signed.size, rows)!, merged(signed.omitted, rows)];
      if (!Number.isInteger(measured.value) && Math.abs(measured.value) <= size * NOISE)
        measured.value = 0;
      if (size - Math.abs(measured.value) > size * NOISE) measured.magnitude = size;
      if (omitted) measured.omitted = omitted;
      if (!merged(signed.rows, rows)) measured.isOmitted = true;
    }
    for (const [field, read] of this.readers) measured[field] = read(rows);
    return measured;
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
