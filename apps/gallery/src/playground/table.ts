import { numberColumn, type Row } from "@ramify/charts";
import { cellOf, idKey, isEmpty, textOf } from "@ramify/core/internal";

/** Columns are judged by this many rows. */
const SAMPLE_SIZE = 500;

export interface Column {
  name: string;
  isNumeric: boolean;
}

/** The data as rows and columns. Of nodes and links, it is the links. */
export interface Table {
  rows: Row[];
  columns: Column[];
  /** Whether no row holds further rows, so that any column can be a level. */
  isFlat: boolean;
}

export type Cell = string | number;

const isNested = (cell: unknown): boolean =>
  typeof cell === "object" && !!cell && !(cell instanceof Date);

export function tableOf(data: unknown): Table {
  const list = Array.isArray(data) ? data : ((data as Row | null)?.links ?? [data]);
  const rows: Row[] = Array.isArray(list) ? list.filter(isNested) : [];
  const sample = rows.slice(0, SAMPLE_SIZE);
  const names = [...new Set(sample.flatMap(Object.keys))];
  const columns = names.flatMap((name) => {
    const cells = sample.map((row) => cellOf(row, name)).filter((cell) => !isEmpty(cell));
    if (cells.some(isNested)) return [];
    const { read } = numberColumn(cells);
    const numbers = cells.filter((cell) => !Number.isNaN(read(cell)));
    return { name, isNumeric: numbers.length > cells.length / 2 };
  });
  return { rows, columns, isFlat: list === data && columns.length === names.length };
}

/** A column's different cells, as a filter tells them apart, in the order that a reader expects. A blank is `""`. */
export function distinctCells({ rows }: Table, name: string): { cell: Cell; rows: number }[] {
  const found = new Map<string, { cell: Cell; rows: number }>();
  for (const row of rows) {
    const cell = cellOf(row, name);
    const key = idKey(cell);
    if (!found.has(key))
      found.set(key, { cell: typeof cell === "number" ? cell : textOf(cell).trim(), rows: 0 });
    found.get(key)!.rows++;
  }
  const { compare } = new Intl.Collator("en", { numeric: true });
  return [...found.values()].sort((a, b) => compare(`${a.cell}`, `${b.cell}`));
}
