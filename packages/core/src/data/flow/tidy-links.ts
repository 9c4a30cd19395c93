import type { Fields, Reader } from "../rows/fields";
import { isEmpty, textOf, type Row } from "../rows/row";
import type { ReadOptions } from "../rows/values";
import type { Line } from "../table/line";
import { tidyTable } from "../table/tidy-table";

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
  const { keeps, namesOf } = tidyTable(fields, ends, options, {
    numberOf,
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
