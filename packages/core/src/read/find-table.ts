import { countHas, type Diagnostics } from "../model/rows/diagnostics";
import { matchKey } from "../model/rows/fields";
import { checkLimit, type Limits } from "../base/faults/limits";
import { setCell, type Row } from "../model/rows/row";
import { RamifyError } from "../base/faults/ramify-error";
import { quote } from "../base/faults/wording";
import { csvRecords, type CSVRecord } from "./csv-records";
import { keepIndentation, type Indents } from "./keep-indentation";
import { findStackedHeader } from "./stacked-header";
import { tableBeside } from "./table-beside";
import {
  countNotes,
  fillsHeader,
  isRowOfTable,
  isRowOfUnits,
  otherHeaderTest,
  repeatsHeader,
} from "./table-margins";
import { detectDelimiter, findHeader, recordNaming, SAMPLE_RECORDS } from "./table-layout";
import type { Cell } from "./cell";

export interface TableOptions {
  /** One or more characters between columns. Default: a `sep=` line's, or else detected. */
  delimiter?: string;
  /** Whether the first row names the fields. Otherwise they are `col0`, `col1` and so on. Default: detected. */
  useColumnNames?: boolean;
  /** Rows to drop from the top. Default: any title lines. */
  skipRows?: number;
  /** Which table to read, from 1, where several stand one under another. Default: the first, with a warning. */
  table?: number;
  /** Whether blank rows are dropped. Default `true`. */
  skipEmpty?: boolean;
  /** Whether the data rows are reversed. Default `false`. */
  reverse?: boolean;
  /** Field names that the table should have, which help to find its header. */
  expected?: readonly string[];
  /** The column that keeps the spaces in front of its cells. Default: any that is plainly an outline. */
  outlineField?: string;
  limits?: Partial<Limits>;
}

/** Finds the table in CSV text, and gives its rows with every cell as text. */
export function findTable(
  source: string,
  options: TableOptions = {},
  diagnostics?: Diagnostics,
): { rows: Row[]; delimiter: string } {
  const text = source.replace(/^\ufeff/, "");
  const declared = /^"?sep=(.)"?[\t;,|]*[\r\n]/i.exec(text)?.[1];
  const delimiter = options.delimiter || declared || detectDelimiter(text);
  const records = csvRecords(text, delimiter, (cells) =>
    checkLimit(options.limits ?? {}, "cells", cells, "cells"),
  );
  if (declared) records.next();
  // Only R's header is taken for a sign of spaces between cells.
  const {
    useColumnNames = delimiter === " " && !options.delimiter && !declared ? true : undefined,
  } = options;
  const rows = rowsOfRecords(records, { ...options, delimiter, useColumnNames }, diagnostics);
  return { rows, delimiter };
}

export type Cells = Cell[] & Pick<CSVRecord, "indents">;

const isFilled = (cell: Cell): boolean => cell !== "";

const [MOST_TITLES, MOST_PAGE_TITLES] = [3, 8];
/** A column with more different cells than this is no list of categories. */
const MOST_SHARED = 2000;

/** Gives the equal cells of a column one string between them, which saves a long table much of its memory. */
function cellSharer(): (cell: Cell, column: number) => Cell {
  const pools: Map<Cell, Cell>[] = [];
  const above: Cell[] = [];
  return (cell, column) => {
    if (cell === above[column]) return above[column];
    const pool = (pools[column] ??= new Map());
    if (cell === "" || pool.size > MOST_SHARED) return cell;
    return (above[column] = pool.get(cell) ?? (pool.set(cell, cell), cell));
  };
}

/** Finds the header among the records of a file or a sheet, and gives the rows below it. */
export function rowsOfRecords(
  records: IterableIterator<Cells>,
  options: TableOptions,
  diagnostics?: Diagnostics,
): Row[] {
  const { useColumnNames, skipRows = 0, skipEmpty = true, expected = [] } = options;
  const { delimiter, limits = {} } = options;
  for (let skip = skipRows; skip > 0 && !records.next().done;) skip--;

  const top = take(records, SAMPLE_RECORDS);
  const written = [...top];
  const isFlattened = useColumnNames !== false && flattenHeader(top, expected);
  const sample = top.map((cells) => cells.map(String));
  const firstFilled = Math.max(
    0,
    sample.findIndex((cells) => cells.some(Boolean)),
  );
  const found = isFlattened ? { start: 0, named: true } : findHeader(sample, expected);
  const named = useColumnNames ?? found.named;
  // Told that there is a header, it takes the first row, unless the expected names stand lower.
  const start =
    useColumnNames === undefined
      ? found.start
      : !named
        ? 0
        : recordNaming(sample, expected) === found.start
          ? found.start
          : firstFilled;
  if (named && delimiter === " " && hasRowNames(sample.slice(start))) sample[start]!.unshift("");
  const { table = 1 } = options;
  const names = named ? uniqueNames(sample[start] ?? [], table > 1 ? undefined : diagnostics) : [];
  const width = named
    ? names.length
    : Math.max(0, ...sample.map((cells) => cells.findLastIndex(Boolean) + 1));

  const rows: Row[] = [];
  const indents: Indents = new Map();
  const overlong = new Map<number, Cells>();
  const shared = cellSharer();
  const gaps = new Set<number>();
  const header = named ? (sample[start] ?? []) : [];
  const add = (cells: Cells): void => {
    const reach = cells.findLastIndex(isFilled) + 1;
    if (!reach) gaps.add(rows.length);
    if ((!reach && skipEmpty) || (cells[0] === header[0] && repeatsHeader(cells, header))) return;
    const row: Row = {};
    const count = Math.max(width, reach);
    checkLimit(limits, "cells", (rows.length + 1) * width, "cells");
    for (let i = 0; i < count; i++)
      setCell(row, (names[i] ??= `col${i}`), shared(cells[i] ?? "", i));
    cells.indents?.forEach((indent, i) => {
      if (!indents.has(names[i]!)) indents.set(names[i]!, []);
      indents.get(names[i]!)![rows.length] = indent;
    });
    if (named && reach > header.length) overlong.set(rows.length, cells);
    rows.push(row);
  };
  const head = sample.slice(start, start + 20);
  const goesOn = named && (isRowOfUnits(head) || fillsHeader(head));
  const waiting = top.slice(start + +named + +goesOn);
  const body = chain(waiting, records);
  const headsAnother = otherHeaderTest(header, sample.slice(start + 1));
  const headerAt = written.length - top.length + start;
  const lastOfHeader = named ? (written[headerAt] ?? []).map(String) : [];
  let next: Cells | undefined;
  // Titles may stand between an empty row and the next header.
  let gapAt = -1;
  for (let each; !next && !(each = body.next()).done;) {
    const cells = each.value;
    if (gapAt >= 0 && gapAt + MOST_TITLES >= rows.length && headsAnother(cells)) {
      // A report of several pages has its titles again, and then the same header.
      const ahead = take(body, MOST_PAGE_TITLES);
      const at = ahead.findIndex((each) => repeatsHeader(each, lastOfHeader));
      const isTitle = written.slice(0, headerAt).some(([first]) => first && first === cells[0]);
      const isPage = isTitle && at >= 0 && !ahead.slice(0, at).some(isRowOfTable);
      ahead.splice(0, isPage ? at + 1 : 0);
      waiting.unshift(...ahead);
      if (isPage) [rows.length, gapAt] = [gapAt, -1];
      else next = cells;
    } else {
      if (gapAt >= 0 && cells.filter(isFilled).length > 1) gapAt = -1;
      else if (gapAt < 0 && rows.length && !cells[0] && !cells.some(isFilled)) gapAt = rows.length;
      add(cells);
    }
  }
  if (table > 1) {
    if (next)
      return rowsOfRecords(
        chain([next], body),
        { ...options, skipRows: 0, table: table - 1 },
        diagnostics,
      );
    throw new RamifyError(
      "unknown-table",
      "The file has fewer tables than that. Set table to 1 for the first.",
    );
  }
  if (next) {
    rows.length = gapAt;
    const heading = quote(next.filter(isFilled).join(", "));
    if (options.table === undefined)
      diagnostics?.add(
        "several-tables",
        undefined,
        () =>
          `Another table follows, headed ${heading}, and was not read. Set table to 2 for that one, or to 1 to confirm the first.`,
      );
  }
  if (useColumnNames !== false) rows.length -= countNotes(rows, gaps);

  const above = written.slice(0, headerAt).filter(isRowOfTable);
  for (const cells of above.length > MOST_TITLES && table === 1 ? above : [])
    diagnostics?.add(
      "table-above",
      undefined,
      (count) =>
        `${count} rows of figures above the header were not read (first: ${quote(cells.filter(isFilled).join(", "))}). Save each table by itself.`,
    );
  const beside = diagnostics && tableBeside(header, names, rows);
  if (beside)
    diagnostics.add(
      "tables-side-by-side",
      undefined,
      () =>
        `Another table stands beside the first, from the column ${quote(beside)} on, and its rows were read as theirs. Save each table by itself.`,
    );
  for (const [index, cells] of overlong) {
    if (index >= rows.length) break;
    diagnostics?.add(
      "extra-cells",
      rows[index],
      (total) =>
        `${countHas(total)} more cells than the header has names (first: row ${index + 1}, ${quote(cells.join(delimiter))}). ` +
        (delimiter
          ? `Put quotes around a cell that holds ${quote(delimiter)}.`
          : "Give each column a name."),
    );
  }
  keepIndentation(rows, indents, options.outlineField);
  return options.reverse ? rows.reverse() : rows;
}

function take(records: Iterator<Cells>, most: number): Cells[] {
  const taken: Cells[] = [];
  for (let next; taken.length < most && !(next = records.next()).done;) taken.push(next.value);
  return taken;
}

/** Takes the records that are waiting, to which more may be put back, and then the rest. */
function chain(waiting: Cells[], rest: Iterator<Cells>): IterableIterator<Cells> {
  return {
    next: () => (waiting.length ? { value: waiting.shift()! } : rest.next()),
    [Symbol.iterator]() {
      return this;
    },
  };
}

/** R names each row in a first cell, which has no heading. */
const hasRowNames = ([header, ...rows]: readonly string[][]): boolean =>
  rows.length > 0 && rows.every(({ length }) => length === header!.length + 1 || length < 2);

/** Makes the header above the figures the first record, unless that would lose a name that is expected. */
function flattenHeader(records: Cells[], expected: readonly string[]): boolean {
  const sample = records.map((cells) => cells.map((cell) => `${cell}`.trim()));
  const header = findStackedHeader(sample);
  if (!header) return false;
  const cells = sample.slice(0, header.end + 1).flat();
  const isLost = (name: string): boolean =>
    !!matchKey(cells, name) && !matchKey(header.names, name);
  const named = expected.filter((name) => name !== "name" && name !== "value");
  if (
    named.some(isLost) ||
    named.some((name) => /^col\d+$/.test(name) && header.names[+name.slice(3)])
  )
    return false;
  records.splice(0, header.end + 1, header.names);
  return true;
}

/** A column with no name, or with one that is taken, is named by its position. */
function uniqueNames(cells: readonly string[], diagnostics?: Diagnostics): string[] {
  const taken = new Set<string>();
  return cells.slice(0, cells.findLastIndex(Boolean) + 1).map((cell, i) => {
    const name = cell.trim();
    if (taken.has(name)) {
      diagnostics?.add(
        "repeated-column",
        undefined,
        () => `Two columns are named ${quote(name)}. The later one is called "col${i}".`,
      );
    }
    return name && taken.size < taken.add(name).size ? name : `col${i}`;
  });
}
