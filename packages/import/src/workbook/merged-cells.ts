import type { Cell } from "@ramify/core/internal";
import type { Reading } from "../reading";
import type { Sheet } from "./sheet";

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
}

const isAmount = (cell: Cell): boolean =>
  typeof cell === "number" || (/^[^\p{L}]{1,40}$/u.test(cell) && !/\d[-/:]\d/.test(cell));
