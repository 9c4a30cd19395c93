import { cellOf, isEmpty, setCell, type Row } from "../../model/rows/row";
import { namesTotal } from "../../model/table/total-words";
import { textAt } from "./lines";

/** The share of a column's cells that must be blank for that to be a habit. */
const LEAST_BLANK = 0.2;
const YEAR = /^(19|20)\d\d\b/;

export interface FillColumns {
  /** Every column, in the order of the file. */
  keys: readonly string[];
  /** Those to fill, in the same order. */
  filled: readonly string[];
  /** That of the values. */
  value?: string;
}

/**
 * Gives a blank cell the name above it, where a pivot table plainly left it out: the blanks lead their
 * rows, and no name comes twice. `isForced` asks for no evidence. A row that changes is a copy.
 */
export function fillDown(
  written: readonly Row[],
  { keys, filled, value }: FillColumns,
  isForced: boolean,
): readonly Row[] {
  let rows = written;
  filled.forEach((key, level) => {
    if (!written.some((row) => isEmpty(cellOf(row, key)))) return;
    const before = keys.slice(0, keys.indexOf(key));
    const next = keys[before.length + 1];
    const inner = filled.slice(level + 1);

    // A row that names nothing further is a total or a note, and belongs to no group above it.
    const namesMore = (row: Row): boolean =>
      inner.some((each) => textAt(row, each)) ||
      (next !== undefined && next !== value && isName(textAt(row, next)));
    const isOpen = (i: number): boolean =>
      !textAt(rows[i]!, key) && (namesMore(rows[i]!) || (isForced && !inner.length));
    const leads = (i: number): boolean => before.every((each) => !textAt(written[i]!, each));

    const sources = new Map<number, number>();
    let [names, misfits, isConfirmed] = [0, 0, false];
    for (const run of siblingRuns(rows, filled.slice(0, level))) {
      const seen = new Set<string>();
      const found: [blank: number, source: number][] = [];
      let [above, blanks, isMisfit] = [-1, 0, false];
      for (const i of run) {
        const name = textAt(rows[i]!, key);
        if (name) {
          // The name on a group's own row may come again on its first member.
          // Indented names may recur under other parents.
          if (namesMore(rows[i]!) && !/^\s/.test(cellOf(rows[i], key) as string))
            isMisfit ||= seen.size === seen.add(name).size;
          above = i;
          names++;
        } else if (isOpen(i)) {
          blanks++;
          if (above < 0) isMisfit = true;
          else found.push([i, above]);
        }
      }
      if (isMisfit && !isForced) misfits += blanks;
      else for (const [i, source] of found) sources.set(i, source);
    }

    // Blanks inside a row may be missing data, unless one is on the total of the name above it.
    for (const [i, source] of isForced || !next ? [] : sources) {
      const label = textAt(rows[i]!, next!);
      isConfirmed ||= !namesTotal(label) && namesTotal(label, textAt(rows[source]!, key));
    }
    const isHabit = names > 1 && sources.size >= LEAST_BLANK * (names + sources.size);
    const isPlain = isConfirmed || (isHabit && [...sources.keys()].every(leads));
    if (!sources.size || !(isForced || (isPlain && sources.size > 2 * misfits))) return;

    const copy = [...rows];
    for (const [i, source] of sources)
      setCell((copy[i] = { ...rows[i] }), key, cellOf(rows[source], key));
    rows = copy;
  });
  return rows;
}

const isName = (cell: string): boolean => /\p{L}/u.test(cell) || YEAR.test(cell);

/** The indices of each run of rows that agree in some columns. */
function* siblingRuns(rows: readonly Row[], keys: readonly string[]): Generator<number[]> {
  let run: number[] = [];
  for (const [i, row] of rows.entries()) {
    if (i && keys.some((key) => textAt(row, key) !== textAt(rows[i - 1]!, key))) {
      yield run;
      run = [];
    }
    run.push(i);
  }
  yield run;
}
