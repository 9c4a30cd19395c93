import { numberColumn, type Row } from "@ramify/charts";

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

export const cellOf = (row: Row, name: string): unknown =>
  Object.hasOwn(row, name) ? row[name] : undefined;

export const isBlank = (cell: unknown): boolean => cell == null || cell === "";

const isNested = (cell: unknown): boolean =>
  typeof cell === "object" && !!cell && !(cell instanceof Date);

export function tableOf(data: unknown): Table {
  const list = Array.isArray(data) ? data : ((data as Row | null)?.links ?? [data]);
  const rows: Row[] = Array.isArray(list) ? list.filter(isNested) : [];
  const sample = rows.slice(0, SAMPLE_SIZE);
  const names = [...new Set(sample.flatMap(Object.keys))];
  const columns = names.flatMap((name) => {
    const cells = sample.map((row) => cellOf(row, name)).filter((cell) => !isBlank(cell));
    if (cells.some(isNested)) return [];
    const { read } = numberColumn(cells);
    const numbers = cells.filter((cell) => !Number.isNaN(read(cell)));
    return { name, isNumeric: numbers.length > cells.length / 2 };
  });
  return { rows, columns, isFlat: list === data && columns.length === names.length };
}

/** A column's different cells, in the order that a reader expects. */
export function distinctCells({ rows }: Table, name: string): (string | number)[] {
  const cells = [...new Set(rows.map((row) => cellOf(row, name)))].filter((cell) => !isBlank(cell));
  const { compare } = new Intl.Collator("en", { numeric: true });
  return cells
    .map((cell) => (typeof cell === "number" ? cell : `${cell}`))
    .sort((a, b) => compare(`${a}`, `${b}`));
}
