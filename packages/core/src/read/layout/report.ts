import { countHas, renumber, type Diagnostics } from "../../model/rows/diagnostics";
import type { Row } from "../../model/rows/row";
import { reportTotals, type Suspect } from "../../model/table/report-totals";
import { nameList } from "../../base/faults/wording";
import { namesAside } from "./asides";
import type { FileTotals } from "./find-totals";
import { nameOf, type Line } from "./lines";

export function reportFilled(
  written: readonly Row[],
  rows: readonly Row[],
  counts: (row: Row) => boolean,
  diagnostics: Diagnostics,
): void {
  rows.forEach((row, i) => {
    if (row === written[i] || !counts(row)) return;
    diagnostics.add(
      "filled-down",
      written[i],
      (count) =>
        `${countHas(count)} a blank level that was filled from the row above, as in a pivot table (first: row ${i + 1}). ` +
        "Set fillDown to true to confirm that, or to false to keep the blanks.",
    );
  });
}

export function reportUncounted(row: Row, diagnostics: Diagnostics): void {
  diagnostics.add(
    "total-row",
    row,
    () =>
      'The last row is a total, and was not counted. Set subtotals to "keep" to count every row.',
  );
}

export function reportFileTotals(
  { proved, doubtful, possible }: FileTotals,
  levels: readonly string[],
  diagnostics: Diagnostics,
): void {
  const name = (line: Line): string => nameOf(line, levels);
  const suspects = (lines: readonly Line[]): Suspect[] =>
    lines
      .toSorted((a, b) => a.index - b.index)
      .map((line) => ({ ...line, names: [line.label?.text ?? name(line)] }));
  const gone = proved.filter(({ value }) => value !== undefined);
  const asides = new Set(gone.filter((line) => namesAside(name(line))));
  reportTotals(suspects(gone.filter((line) => !asides.has(line))), suspects(doubtful), diagnostics);
  for (const { row } of asides) {
    diagnostics.add(
      "restating-row",
      row,
      (count) =>
        `${countHas(count)} a statistic of the others or a part of the row above, and went unused: ${nameList([...asides].map(name))}. ` +
        'Set subtotals to "keep" to draw every row.',
    );
  }
  for (const { row } of possible) {
    diagnostics.add(
      "possible-total",
      row,
      () =>
        `Each of these rows equals the rows beside it, which may be chance, so all were drawn: ${nameList(possible.map(name))}. ` +
        'If they are totals, indent their members. If not, set subtotals to "keep".',
    );
  }
}

/** A chart counts the rows that it was given. `places` has the index of each among those of the file. */
export function renumbered<T extends { message: string }>(fault: T, places?: readonly number[]): T {
  return { ...fault, message: renumber(fault.message, places) };
}
