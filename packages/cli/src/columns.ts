import { RamifyError, type Row } from "@ramify/core";
import {
  allRows,
  didYouMean,
  Diagnostics,
  Fields,
  matchKey,
  nameList,
  quote,
} from "@ramify/core/internal";

/** Enough for any table that a person reads. */
const MOST_LISTED = 200;

/** The columns of some data, nested or not. */
export class Columns {
  readonly rows: Row[];
  private readonly keys: string[];

  constructor(data: unknown) {
    this.rows = allRows(data);
    this.keys = new Fields({}, this.rows, new Diagnostics()).keys;
  }

  find(name: string): string | undefined {
    return matchKey(this.keys, name);
  }

  /** The column that a flag names. */
  require(flag: string, name: string): string {
    const key = this.find(name);
    if (key !== undefined) return key;
    throw new RamifyError(
      "unknown-field",
      `--${flag} names ${quote(name)}, but there is no such column.${didYouMean(name, this.keys)} ` +
        `The columns are: ${nameList(this.keys, MOST_LISTED)}.`,
    );
  }

  /** The columns of a list with commas. A name may itself hold commas. */
  requireList(flag: string, list: string): string[] {
    const pieces = list.split(",");
    const keys: string[] = [];
    while (pieces.length) {
      const last = pieces.findLastIndex((_, i) => this.find(pieces.slice(0, i + 1).join()));
      keys.push(this.require(flag, pieces.splice(0, Math.max(last, 0) + 1).join()));
    }
    return keys;
  }

  /** The columns from one to another. Rows list names such as `2024` first, so those go by their numbers. */
  between(first: string, last: string): string[] {
    const [from, to] = [first, last].map((key) => this.keys.indexOf(key)) as [number, number];
    const keys = this.keys.slice(Math.min(from, to), Math.max(from, to) + 1);
    return from > to ? keys.reverse() : keys;
  }

  /** A name that no column has. */
  free(name: string): string {
    while (this.find(name)) name += "_";
    return name;
  }

  /** Adds a column under a name that is free, and gives that name. */
  add(wanted: string, cellOf: (row: Row) => unknown): string {
    const name = this.free(wanted);
    for (const row of this.rows) row[name] = cellOf(row);
    this.keys.push(name);
    return name;
  }
}
