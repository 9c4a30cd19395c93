import type { Fields, Reader } from "../rows/fields";
import { isEmpty, nameKey, textOf, type Row } from "../rows/row";
import type { ReadOptions } from "../rows/values";
import type { Line } from "../table/line";
import { tidyTable } from "../table/tidy-table";
import { besideTotal } from "../table/old-words";

/** Up to this many rows, reading all their words is less work than sampling them for totals. */
const FEW_ROWS = 10_000;

/** Which rows of a list of links to read, and their sources, which `fillDown` may supply. */
export function tidyLinks(
  fields: Fields,
  [fromOf, toOf]: readonly (Reader | undefined)[],
  numberOf: ((row: Row) => number | undefined) | undefined,
  options: ReadOptions,
): { keeps(index: number): boolean; sourceOf(row: Row, index: number): unknown } {
  const ends = [fromOf ?? (() => undefined), toOf ?? (() => undefined)];
  let sides: Set<string>[] | undefined;

  /** "Total income" between wages and spending is a node, and its links are sums by their nature. */
  const isName = ({ label, beside, names: [from, to] }: Line): boolean => {
    if (label === undefined) return false;
    sides ??= ends.map((endOf) => new Set(fields.rows.map((row) => textOf(endOf(row)).trim())));
    if (!from || !to) return !!beside && sides.every((side) => side.has(label));
    if (from === to) return !!beside;
    return label !== to || beside !== "" || sides[0]!.has(label);
  };
  // Among links, only a row with a word for it can be a total.
  const mayHoldTotals = fields.rows.length > FEW_ROWS || hasTotalWord(fields.rows, ends);
  const { keeps, namesOf } = tidyTable(fields, ends, options, {
    numberOf: mayHoldTotals ? numberOf : undefined,
    isName,
    isUnordered: true,
    marks: ["labelled", "worded"],
  });
  const sourceOf = (row: Row, index: number): unknown => {
    const cell = fromOf?.(row);
    return options.fillDown && isEmpty(cell) ? namesOf(row, index)[0] : cell;
  };
  return { keeps, sourceOf };
}

function hasTotalWord(rows: readonly Row[], ends: readonly Reader[]): boolean {
  const cells = new Set<unknown>();
  for (const row of rows)
    for (const key in row) if (typeof row[key] === "string") cells.add(row[key]);
  for (const endOf of ends) for (const row of rows) cells.add(endOf(row));
  return [...cells].some((cell) => besideTotal(nameKey(textOf(cell).trim())) !== undefined);
}
