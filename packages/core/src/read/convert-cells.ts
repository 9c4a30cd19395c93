import { carryUnits } from "../model/rows/carried-units";
import { countHas, type Diagnostics } from "../model/rows/diagnostics";
import { Fields, matchKey } from "../model/rows/fields";
import { numberColumn, type NumberHints } from "../model/rows/number-column";
import { cellOf, isEmpty, setCell, type Row } from "../model/rows/row";
import { warnIfAmbiguous, warnNotANumber } from "../model/rows/values";
import { isObject, quote } from "../base/faults/wording";
import { LOCAL_DATES, type DateReader } from "../text/format/format-date";
import { dateColumn } from "./date-column";
import { tableMark } from "./table-mark";

export interface ConvertOptions {
  /** Fields whose values become numbers, however they are spelled. */
  numberFields?: readonly string[];
  /** Fields whose values become dates. */
  dateFields?: readonly string[];
  /** The pattern of the dates. Default: the formatter's, ISO 8601, or one that the column shows. */
  dateFormat?: string;
  /** Reads the dates. Default: the chart's. */
  dateFormatter?: DateReader;
  /** What replaces an empty value. Default: it stays a gap. */
  emptyAs?: unknown;
}

/** The objects in parsed data that are rows: the top one, and those in arrays at any depth. */
export function allRows(data: unknown): Row[] {
  if (Array.isArray(data) && data.every(isFlatRow)) return data;
  const rows: Row[] = [];
  const queue: [value: unknown, isRow: boolean][] = [[data, true]];
  for (const [value, isRow] of queue) {
    if (!isObject(value)) continue;
    const list = Array.isArray(value);
    if (isRow && !list) rows.push(value);
    for (const entry of list ? value : Object.values(value))
      if (isObject(entry)) queue.push([entry, list]);
  }
  return rows;
}

function isFlatRow(row: unknown): boolean {
  if (!isObject(row) || Array.isArray(row)) return false;
  for (const key in row) if (isObject(row[key]) && !(row[key] instanceof Date)) return false;
  return true;
}

/** Where a row stands in its own list, counting from 1: `row 12`, or `link 2` among a graph's. */
function placeOf(row: Row, data: unknown): string {
  const queue: [key: string, value: unknown][] = [["", data]];
  for (const [key, value] of queue) {
    const index = Array.isArray(value) ? value.indexOf(row) : -1;
    const noun = /^(links|edges)$/.test(key) ? "link" : key === "nodes" ? "node" : "row";
    if (index >= 0) return `${noun} ${index + 1}`;
    for (const entry of Object.entries(value as object)) if (isObject(entry[1])) queue.push(entry);
  }
  return "row 1";
}

/** Converts the rows of freshly parsed data in place. `bound` fields are numbers too, where the rows have them. */
export function convertCells(
  data: unknown,
  options: ConvertOptions,
  bound: readonly string[],
  hints: NumberHints,
  diagnostics: Diagnostics,
): string[] {
  const rows = allRows(data);
  const { keys } = new Fields({}, rows, diagnostics);
  const resolve = (names: readonly string[] = []): string[] =>
    [names].flat().map((name) => matchKey(keys, name) ?? name);
  const numbers = [
    ...new Set([
      ...bound.flatMap((name) => matchKey(keys, name) ?? []),
      ...resolve(options.numberFields),
    ]),
  ];
  const dates = resolve(options.dateFields);
  const convert = (key: string, read: (cell: unknown, row: Row) => unknown): void => {
    for (const row of rows) {
      const cell = cellOf(row, key);
      if (cell != null) setCell(row, key, isEmpty(cell) ? undefined : read(cell, row));
    }
  };
  const firstCase = (row: Row, key: string, cell: unknown): string =>
    `(first: ${placeOf(row, data)}, ${quote(key)}, ${quote(cell)})`;

  // Every column is judged before any is converted, since each may be evidence for another.
  const columns = numbers.map((key) => {
    const others = keys.filter((each) => each !== key);
    const cells = rows.map((row) => cellOf(row, key));
    const tableSeparator = (): string | undefined => tableMark(rows, others);
    return [key, numberColumn(cells, { ...hints, tableSeparator, isAmount: true })] as const;
  });
  carryUnits(rows, Object.fromEntries(columns.map(([key, { unit }]) => [key, unit])));
  for (const [key, column] of columns) {
    // Only the chart knows whether its filter leaves rows of one unit.
    if (column.clashOf) continue;
    warnIfAmbiguous(column, key, diagnostics);
    convert(key, (cell, row) => {
      // A list is sized by its first entry, and the rest are the user's. A wrapper's `value` holds rows.
      if (Array.isArray(cell)) return cell;
      const value = column.read(cell);
      return Number.isNaN(value)
        ? void warnNotANumber(diagnostics, row, firstCase(row, key, cell))
        : value;
    });
  }

  for (const key of dates) {
    const { read, ambiguous } = dateColumn(
      rows.map((row) => cellOf(row, key)),
      options.dateFormatter ?? LOCAL_DATES,
      options.dateFormat,
    );
    const remedy = 'Set dateFormat, such as "dd/MM/yyyy".';
    if (ambiguous) {
      const cause = `The column ${quote(key)} does not show whether the day or the month comes first in ${quote(ambiguous)}, so it stays text.`;
      diagnostics.add("ambiguous-date", undefined, () => `${cause} ${remedy}`);
      continue;
    }
    convert(
      key,
      (cell, row) =>
        read(cell) ??
        diagnostics.add(
          "not-a-date",
          row,
          (count) =>
            `${countHas(count)} a date that cannot be read ${firstCase(row, key, cell)}. ${remedy}`,
        ),
    );
  }

  const listed = [...numbers, ...dates];
  for (const row of options.emptyAs === undefined ? [] : rows) {
    for (const key of [...Object.keys(row), ...listed])
      if ((cellOf(row, key) ?? "") === "") setCell(row, key, options.emptyAs);
  }
  return numbers;
}
