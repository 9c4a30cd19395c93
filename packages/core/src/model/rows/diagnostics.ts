import { quote } from "../../base/faults/wording";
import type { Row } from "./row";

/** One kind of fault in the data or the settings. */
export interface Diagnostic {
  /** A stable name for the kind, such as `"negative-value"`. */
  code: string;
  /** Names the first case, its value, and the remedy. */
  message: string;
  /** How many cases there are. */
  count: number;
  /** The rows concerned. */
  rows: Row[];
}

/** Gathers the faults of one reading of the data, one entry for each kind. */
export class Diagnostics {
  private readonly kinds = new Map<
    string,
    { count: number; rows: Row[]; word: (count: number) => string }
  >();

  /** Notes one case. `word` of the first case writes the message, once the count is known. */
  add(code: string, row: Row | undefined, word: (count: number) => string): void {
    if (!this.kinds.has(code)) this.kinds.set(code, { count: 0, rows: [], word });
    const kind = this.kinds.get(code)!;
    kind.count++;
    if (row) kind.rows.push(row);
  }

  rowsOf(code: string): readonly Row[] {
    return this.kinds.get(code)?.rows ?? [];
  }

  /** Takes on the kinds of fault that only a reading of some rows has. `places` are those rows' indices among all. */
  include(other: Diagnostics, places?: readonly number[], prefix = ""): void {
    for (const [code, kind] of other.kinds) {
      const word = (count: number): string => prefix + renumber(kind.word(count), places);
      if (!this.kinds.has(code)) this.kinds.set(code, { ...kind, word });
    }
  }

  list(): Diagnostic[] {
    return [...this.kinds].map(([code, { count, rows, word }]) => ({
      code,
      message: word(count),
      count,
      rows,
    }));
  }
}

/** `1 row has` or `616 rows have`. */
export function countHas(count: number, noun = "row"): string {
  return count === 1 ? `1 ${noun} has` : `${count.toLocaleString("en")} ${noun}s have`;
}

/** `(first: row 12, "Receipts", -4000)`. Rows count from 1. */
export function firstCase(index: number, name: string, value: unknown): string {
  return `(first: row ${index + 1}, ${name && `${quote(name)}, `}${quote(value)})`;
}

/** Makes a message about some rows count them among all. `places` are their indices there. */
export function renumber(message: string, places?: readonly number[]): string {
  return message.replace(
    /(?<=\(first: row )\d+/,
    (row) => `${(places?.[+row - 1] ?? +row - 1) + 1}`,
  );
}
