import { countHas, type Diagnostics } from "../data/diagnostics";
import { checkLimit, type Limits } from "../data/limits";
import { setCell, type Row } from "../data/row";
import { quote } from "../faults/wording";
import { csvRecords, type CSVRecord } from "./csv-records";
import { keepIndentation, type Indents } from "./keep-indentation";
import { detectDelimiter, findHeader, recordNaming, SAMPLE_RECORDS } from "./table-layout";

export interface TableOptions {
  /** One or more characters between columns. Default: a `sep=` line's, or else detected. */
  delimiter?: string;
  /** Whether the first row names the fields. Otherwise they are `col0`, `col1` and so on. Default: detected. */
  useColumnNames?: boolean;
  /** Rows to drop from the top. Default: any title lines. */
  skipRows?: number;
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
  const { useColumnNames, skipRows = 0, skipEmpty = true, expected = [], limits = {} } = options;
  const text = source.replace(/^\ufeff/, "");
  const declared = /^"?sep=(.)"?[\t;,|]*[\r\n]/i.exec(text)?.[1];
  const delimiter = options.delimiter || declared || detectDelimiter(text);
  const records = csvRecords(text, delimiter, (cells) =>
    checkLimit(limits, "cells", cells, "cells"),
  );
  for (let skip = skipRows + +!!declared; skip > 0 && !records.next().done;) skip--;

  const sample: string[][] = [];
  for (let next; sample.length < SAMPLE_RECORDS && !(next = records.next()).done;)
    sample.push(next.value);
  const firstFilled = Math.max(
    0,
    sample.findIndex((cells) => cells.some(Boolean)),
  );
  const found = findHeader(sample, expected);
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
  const names = named ? uniqueNames(sample[start] ?? [], diagnostics) : [];
  const width = named
    ? names.length
    : Math.max(0, ...sample.map((cells) => cells.findLastIndex(Boolean) + 1));

  const rows: Row[] = [];
  const indents: Indents = new Map();
  const add = (cells: CSVRecord): void => {
    const reach = cells.findLastIndex(Boolean) + 1;
    if (!reach && skipEmpty) return;
    const row: Row = {};
    const count = Math.max(width, reach);
    checkLimit(limits, "cells", (rows.length + 1) * width, "cells");
    for (let i = 0; i < count; i++) setCell(row, (names[i] ??= `col${i}`), cells[i] ?? "");
    cells.indents?.forEach((indent, i) => {
      if (!indents.has(names[i]!)) indents.set(names[i]!, []);
      indents.get(names[i]!)![rows.length] = indent;
    });
    const number = rows.push(row);
    if (!named || reach <= width) return;
    diagnostics?.add(
      "extra-cells",
      row,
      (total) =>
        `${countHas(total)} more cells than the header has names (first: row ${number}, ${quote(cells.join(delimiter))}). ` +
        `Put quotes around a cell that holds ${quote(delimiter)}.`,
    );
  };
  sample.slice(start + +named).forEach(add);
  for (const cells of records) add(cells);
  keepIndentation(rows, indents, options.outlineField);
  return { rows: options.reverse ? rows.reverse() : rows, delimiter };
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
