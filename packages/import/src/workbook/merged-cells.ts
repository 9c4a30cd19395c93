import type { Cell } from "@ramify/core/internal";
import type { Reading } from "../reading";
import type { Range, Sheet } from "./sheet";

/** A header lies within this many rows of the top. */
const MOST_TITLE_ROWS = 30;

const isFilled = (cell: Cell | undefined): boolean => (cell ?? "") !== "";

/**
 * A merged range holds its value in its first cell alone. A label is given to every row that it
 * spans. An amount stays in one, since repeating it would multiply the total.
 */
export function spreadMerges({ rows, merges }: Sheet, reading: Reading): void {
  for (const { top, left, bottom } of merges) {
    const first = rows[top] ?? [];
    const value = first[left];
    if (!isFilled(value) || bottom <= top) continue;
    const end = Math.min(bottom, rows.length - 1);
    reading.countCells(end - top + left);
    // A number that leads its row is a label too, such as a year or a code.
    const leads =
      first.findIndex(isFilled) === left &&
      first.some((cell, i) => i > left && typeof cell === "number");
    if (isAmount(value!) && !leads) continue;
    for (let row = top + 1; row <= end; row++) {
      const cells = rows[row];
      if (!cells) continue;
      reading.countCells(Math.max(0, left - cells.length));
      while (cells.length < left) cells.push("");
      cells[left] = value!;
    }
  }
  joinHeadings(rows, merges);
}

const isAmount = (cell: Cell): boolean =>
  typeof cell === "number" || (/^[^\p{L}]{1,40}$/u.test(cell) && !/\d[-/:]\d/.test(cell));

/**
 * Headings merged across columns, such as two years over their quarters, make a header of two rows.
 * The lower row names the columns, with the heading in front where it would repeat a name.
 */
function joinHeadings(rows: Sheet["rows"], merges: readonly Range[]): void {
  const top = rows
    .slice(0, MOST_TITLE_ROWS)
    .findIndex((cells) => cells && cells.filter(isFilled).length > 1);
  const [upper, lower, body] = [rows[top], rows[top + 1], rows[top + 2]];
  if (!upper || !lower || !body?.some((cell) => typeof cell === "number")) return;
  const ofTop = merges.filter((range) => range.top === top).slice(0, upper.length);
  const across = ofTop.filter(({ left, right, bottom }) => bottom === top && right > left);
  const isName = (cell: Cell): boolean =>
    typeof cell === "string"
      ? isFilled(cell)
      : Number.isInteger(cell) && cell >= 1900 && cell <= 2100;
  const namesOf = ({ left, right }: Range): Cell[] => lower.slice(left, right + 1);
  const headsNumbers = ({ left, right }: Range): boolean =>
    body.slice(left, right + 1).some((cell) => typeof cell === "number");
  if (!across.some(headsNumbers) || !lower.filter(isFilled).every(isName)) return;

  const names = across.flatMap(namesOf);
  const repeats = new Set(names).size < names.length;
  for (const range of repeats ? across : [])
    namesOf(range).forEach(
      (name, i) => (lower[range.left + i] = `${upper[range.left]} ${name}`.trim()),
    );
  upper.forEach((cell, i) => (lower[i] = isFilled(lower[i]) ? lower[i]! : cell));
  delete rows[top];
}
