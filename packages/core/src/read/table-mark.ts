import { MarkTally } from "../model/rows/number-mark";
import { spellingOf } from "../model/rows/number-spelling";
import { cellOf, type Row } from "../model/rows/row";

const MOST_ROWS = 2000;
const CODE_NAME =
  /(^|[^a-z])(id|code|no|nr|num|pos|position|version|section|chapter|wbs|konto|date|datum|time|zeit)([^a-z]|$)/i;

/** The decimal mark that a table's columns of numbers show, if those that show one agree. */
export function tableMark(rows: readonly Row[], keys: readonly string[]): string | undefined {
  const step = Math.ceil(rows.length / MOST_ROWS);
  const sample = rows.filter((_, i) => i % step === 0);
  const [plain, withUnits] = [new Set<string>(), new Set<string>()];
  for (const key of keys.filter((each) => !CODE_NAME.test(each))) {
    const cells = sample
      .map((row) => cellOf(row, key))
      .filter((cell): cell is string => typeof cell === "string" && /\d/.test(cell));
    const tally = new MarkTally();
    const spellings = cells.flatMap((cell) => spellingOf(cell) ?? []);
    for (const spelling of spellings) if (!spelling.isDuration) tally.add("", spelling);
    if (!tally.proved || spellings.length < cells.length * 0.9 || areCodes(cells)) continue;
    (spellings.some(({ currency }) => currency) ? withUnits : plain).add(tally.proved);
  }
  // Money and shares are written for the reader, while a plain column may be a program's.
  const marks = withUnits.size ? withUnits : plain;
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** Whether cells number an outline: 1, 1.1, 1.2, 2. */
function areCodes(cells: readonly string[]): boolean {
  const all = new Set(cells);
  const parents = cells.flatMap((cell) => /^([\d.]+)\.\d+$/.exec(cell)?.[1] ?? []);
  return (
    cells.some((cell) => /^\d+\.\d\d?\.\d/.test(cell)) ||
    (parents.length > 0 && parents.every((parent) => all.has(parent)))
  );
}
