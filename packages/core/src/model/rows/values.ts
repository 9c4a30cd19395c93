import { parseColor, type Color } from "../../base/color/color";
import * as kinds from "../../base/kinds";
import { quote } from "../../base/faults/wording";
import { countHas, firstCase, type Diagnostics } from "./diagnostics";
import type { Field, FieldMap, Fields, Reader } from "./fields";
import type { Limits } from "../../base/faults/limits";
import { need, type OptionalReaders } from "../optional";
import type { NumberColumn, NumberHints } from "./number-column";
import { plainColumn } from "./plain-column";
import { isEmpty, textOf, type Row, type RowFilter } from "./row";

/** The settings that every reader of rows follows. */
export interface ReadOptions {
  dataFields: FieldMap;
  negativeValues: "omit" | "absolute";
  subtotals?: "auto" | "keep";
  fillDown?: boolean;
  /** Whether the chart is as often drawn without values as with them. */
  needsNoValues?: boolean;
  /** These two are given where the format of a file settles them. */
  parentValues?: "total" | "remainder" | "ignore" | "own";
  pathSeparator?: string;
  filter?: RowFilter;
  colorBy?: Field;
  aggregates?: Readonly<Record<string, unknown>>;
  limits: Partial<Limits>;
  numberHints: NumberHints;
  /** How the amounts are written, where that was settled among more than these rows. */
  amounts?: Amounts;
  /** The keys of all the rows, where these are only some. */
  keys?: string[];
  /** Rows that another column has proved to be totals. */
  totalRows?: ReadonlySet<Row>;
  /** There is none where it is yet to be loaded. */
  optional: OptionalReaders | undefined;
  diagnostics: Diagnostics;
  translate(prompt: string): string;
}

/** Reads one role of a row. The index and the name are for the warning about a bad cell. */
export type CellReader<T> = (row: Row, index: number, name: string) => T | undefined;

export interface ValueReader extends CellReader<number> {
  /** The same, but it warns of nothing. */
  numberOf(row: Row): number | undefined;
}

/** How some cells write their amounts, and the check that those which count can be added up. */
export interface Amounts {
  column: NumberColumn;
  checkUnit(cell: unknown): void;
}

export function amountsIn(
  rows: readonly Row[],
  columns: readonly Reader[],
  options: Pick<ReadOptions, "numberHints" | "optional">,
): Amounts {
  const [first, ...more] = columns.map((cellOf) => rows.map((row) => cellOf(row)));
  const cells = first!.concat(...more);
  const plain = plainColumn(cells, options.numberHints);
  if (plain) return { column: plain, checkUnit() {} };
  const { numberColumn, unitGuard } = need(options);
  const column = numberColumn(cells, { ...options.numberHints, isAmount: true });
  return { column, checkUnit: unitGuard(column, columns[0]!.key ?? "value") };
}

/** Reads each row's signed value. There is none if the rows have no values and should be counted. */
export function valueReader(fields: Fields, options: ReadOptions): ValueReader | undefined {
  const { diagnostics } = options;
  const cellOf = fields.reader("value");
  if (!cellOf || (!fields.isMapped("value") && fields.rows.every((row) => isEmpty(cellOf(row)))))
    return undefined;
  const { column, checkUnit } = options.amounts ?? amountsIn(fields.rows, [cellOf], options);
  warnIfAmbiguous(column, cellOf.key ?? "value", diagnostics);

  const numberOf = (row: Row): number | undefined => {
    const value = column.read(cellOf(row));
    return Number.isNaN(value) ? undefined : value;
  };
  const read: CellReader<number> = (row, index, name) => {
    const cell = cellOf(row);
    checkUnit(cell);
    const value = column.read(cell);
    if (!Number.isNaN(value)) return value;
    return void warnNotANumber(diagnostics, row, firstCase(index, name, cell));
  };
  return Object.assign(read, { numberOf });
}

export function warnNotANumber(diagnostics: Diagnostics, row: Row, first: string): void {
  const remedy = "Write a finite number, or leave the cell empty.";
  diagnostics.add(
    "not-a-number",
    row,
    (count) =>
      `${countHas(count)} a value that is not a number and counts as missing ${first}. ${remedy}`,
  );
}

export function warnIfAmbiguous(
  { ambiguous, ambiguousUnit, decimalSeparator, read }: NumberColumn,
  key: string,
  diagnostics: Diagnostics,
): void {
  if (ambiguousUnit) {
    const [cell, question, remedy] = ambiguousUnit;
    diagnostics.add(
      "ambiguous-suffix",
      undefined,
      () =>
        `The column ${quote(key)} does not show ${question}, so ${quote(cell)} was read as ${read(cell)}. ${remedy}`,
    );
  }
  if (ambiguous === undefined) return;
  diagnostics.add(
    "ambiguous-number",
    undefined,
    () =>
      `The column ${quote(key)} does not show which mark is the decimal one, so ${quote(ambiguous)} was read as ` +
      `${read(ambiguous)}. Set decimalSeparator to "${decimalSeparator}" to confirm that, or to the other mark.`,
  );
}

/** Reads each row's own colour. */
export function colorReader(
  fields: Fields,
  diagnostics: Diagnostics,
): CellReader<Color> | undefined {
  const cellOf = fields.reader("color");
  if (cellOf && holdsCodes(fields.rows, cellOf)) {
    const key = quote(cellOf.key ?? "color");
    diagnostics.add(
      "color-codes",
      undefined,
      () =>
        `The colour field ${key} holds small numbers, which as colours would all look alike, and was ignored. ` +
        `To give each number a colour of its own, set colorBy to ${key}.`,
    );
    return undefined;
  }
  return (
    cellOf &&
    ((row, index, name) => {
      const cell = cellOf(row);
      const color = parseColor(cell);
      if (color || isEmpty(cell)) return color;
      const remedy = 'Write one like "#2f4b7c", or name the field in colorBy.';
      diagnostics.add(
        "bad-color",
        row,
        (count) =>
          `${countHas(count)} a colour that cannot be read ${firstCase(index, name, cell)}. ${remedy}`,
      );
      return undefined;
    })
  );
}

/** Whether a column holds numbers such as 1, 2, 3, and not such as `0x2f4b7c`, black or pure blue. */
function holdsCodes(rows: readonly Row[], cellOf: Reader): boolean {
  let hasCode = false;
  for (const row of rows) {
    const cell = cellOf(row);
    if (isEmpty(cell)) continue;
    const isCode = typeof cell === "number" ? cell < 0x1000 : /^\d\d?$/.test(textOf(cell));
    if (!isCode) return false;
    hasCode ||= cell !== 0 && cell !== 0xff;
  }
  return hasCode;
}

/** Reads a yes-or-no role, such as `collapsed`. */
export function flagReader(fields: Fields, role: string): (row: Row | undefined) => boolean {
  const cellOf = fields.reader(role);
  return (row) => !!cellOf && !!row && kinds.flag.parse(cellOf(row)) === true;
}
