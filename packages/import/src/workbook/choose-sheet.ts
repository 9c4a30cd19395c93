import { numberColumn } from "@ramify/core";
import type { Cell } from "@ramify/core/internal";
import type { Sheet } from "./sheet";

const [SAMPLE_ROWS, SAMPLE_COLUMNS] = [300, 100];
const FRONT_MATTER =
  /^\W*(\d+\W+)?((table of )?contents?|toc|index|cover|title|front|read ?me|about|intro|notes?\b|info(rmation)?\b|meta ?data|guidance|commentary|definitions|glossary|key$|legend|inhalt|titel|impressum|erläuterung|hinweise|sommaire|lisez|[ií]ndice)/i;

/** The claim of a sheet that holds a table of amounts. */
export const BEST_CLAIM = 4;

/** How good a claim a sheet has to be read when none is named. An empty one has 0. */
export function claimOf(name: string, { rows, uncalculated }: Sheet): number {
  const sample = rows.filter(Boolean).slice(0, SAMPLE_ROWS) as Cell[][];
  const wide = sample.filter((cells) => cells.filter((cell) => cell !== "").length > 1);
  if (wide.length < 2) return Math.min(1, sample.length);
  const columns = Array.from({ length: SAMPLE_COLUMNS }, (_, i) => wide.map((cells) => cells[i]));
  const isFront = FRONT_MATTER.test(name);
  return uncalculated.count > 1 || columns.some(holdsAmounts)
    ? isFront
      ? 3
      : BEST_CLAIM
    : isFront
      ? 2
      : 3;
}

/** A list of contents has numbers too: years, and those of its tables and pages, which only rise. */
function holdsAmounts(cells: readonly (Cell | undefined)[]): boolean {
  const numbers = cells.map(numberColumn(cells).read).filter(Number.isFinite) as number[];
  const isYear = (number: number): boolean =>
    Number.isInteger(number) && number > 1900 && number < 2100;
  const countsUp = numbers.every(
    (number, i) =>
      number > 0 &&
      number < 2 * (i + 2) ** 2 &&
      (!i || Math.floor(number) >= Math.floor(numbers[i - 1]!)),
  );
  return numbers.length >= Math.max(2, cells.length / 4) && !countsUp && !numbers.every(isYear);
}
