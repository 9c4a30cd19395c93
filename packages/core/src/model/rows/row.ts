import { isObject } from "../../base/faults/wording";

/** One row of the user's data. Ramify never writes to it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the user knows the columns
export type Row = Record<string, any>;

type FilterValue = string | number | boolean | null;

/** A function of a row. It is a method, so that a chart of known rows still counts as a chart. */
export type RowFunction<R extends Row = Row> = { of(row: R): unknown }["of"];

/** The value that a cell must have, the values that it may have, or those that it may not. */
type Condition = FilterValue | readonly FilterValue[] | { except: readonly FilterValue[] };

/** Which rows to draw: a function of the row, or a condition on each named column. */
export type RowFilter<R extends Row = Row> =
  RowFunction<R> | { readonly [Key in keyof R]?: Condition | undefined };

export { cellOf } from "../../base/cell-of";

/** Writes a cell of a row that Ramify itself made. A column named `__proto__` is just a column. */
export function setCell(row: Row, key: string, value: unknown): void {
  if (key !== "__proto__") row[key] = value;
  else
    Object.defineProperty(row, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

export function isEmpty(cell: unknown): boolean {
  return cell == null || (typeof cell === "string" && !cell.trim());
}

/** A name to compare by. An accent can be typed as one character or as two, and is the same either way. */
export function nameKey(name: string): string {
  return /[\u0300-\uffff]/.test(name) ? name.normalize() : name;
}

/** An id to compare by. A tool that has gaps in a column of whole numbers writes 1 as `1.0`. */
export function idKey(cell: unknown): string {
  return nameKey(textOf(cell).trim()).replace(/^(-?\d+)[.,]00?$/, "$1");
}

/** A cell as a name or an id. */
export function textOf(cell: unknown): string {
  if (typeof cell === "string") return cell;
  if (cell instanceof Date) return cell.toJSON()?.replace("T00:00:00.000Z", "") ?? "";
  return cell == null || isObject(cell) || typeof cell === "function" ? "" : String(cell);
}

/** A cell or a name as a category. */
export function categoryKey(cell: unknown): string {
  return nameKey(textOf(cell).trim());
}

/** What a node with no name is called. */
export const BLANK = "(blank)";
