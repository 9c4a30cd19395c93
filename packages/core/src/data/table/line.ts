import { nameKey, type Row } from "../rows/row";
import { besideTotal } from "./old-words";

/** A row of a table, as the search for totals sees it. */
export interface Line {
  row: Row;
  /** Its place among all the rows. */
  index: number;
  /** Its names from the top, with none for the blank levels at the end. */
  names: readonly string[];
  /** None if the cell is empty or no number. */
  value: number | undefined;
  /** The cell that holds a word for "total", if one does. */
  label?: string;
  /** What else that cell says. */
  beside?: string;
  /** How many of its levels and other columns of text are filled in. */
  detail: number;
}

/**
 * Makes the lines of some rows. Labels are also sought in the columns that are no levels, since a chart
 * may show fewer levels than its table has.
 */
export function linesOf(
  rows: readonly Row[],
  indices: readonly number[],
  namesOf: (row: Row, index: number) => readonly string[],
  valueOf: (row: Row) => number | undefined,
): Line[] {
  const first = rows[indices[0]!] ?? {};
  // A column that says "Total" in every row tells nothing about any of them.
  const keys = Object.keys(first).filter((key) =>
    indices.some((i) => rows[i]![key] !== first[key]),
  );
  const known = new Map<string, string | undefined>();
  return indices.map((index) => {
    const row = rows[index]!;
    const names = namesOf(row, index).map(nameKey);
    const texts = keys.map((key): unknown => row[key]).filter(isWording);
    const others = texts.filter((text) => !names.includes(nameKey(text.trim())));
    const line: Line = { row, index, names, value: valueOf(row), detail: names.length };
    line.detail += others.length;
    for (const label of [...names, ...others]) {
      if (!known.has(label)) known.set(label, besideTotal(label));
      const beside = known.get(label);
      const isShared = label === names[0] && names.length > 1 && beside;
      if (beside !== undefined && line.beside !== "" && !isShared)
        Object.assign(line, { label, beside });
    }
    return line;
  });
}

function isWording(cell: unknown): cell is string {
  return typeof cell === "string" && /\p{L}/u.test(cell);
}

/** How many names two lines share, from the top. */
export function sharedLevels(a: Line, b: Line): number {
  const level = a.names.findIndex((name, i) => name !== b.names[i]);
  return level < 0 ? a.names.length : level;
}
