import type { Fields, Reader } from "../rows/fields";
import { isEmpty, type Row } from "../rows/row";
import type { ReadOptions } from "../rows/values";
import { tidyTable } from "../table/tidy-table";

/** Which rows of a list of links to read, and their sources, which `fillDown` may supply. */
export function tidyLinks(
  fields: Fields,
  [fromOf, toOf]: readonly (Reader | undefined)[],
  numberOf: ((row: Row) => number | undefined) | undefined,
  options: ReadOptions,
): { keeps(index: number): boolean; sourceOf(row: Row, index: number): unknown } {
  const ends = [fromOf ?? (() => undefined), toOf ?? (() => undefined)];
  const { keeps, namesOf } = tidyTable(fields, ends, options, { numberOf, areLinks: true });
  const sourceOf = (row: Row, index: number): unknown => {
    const cell = fromOf?.(row);
    return options.fillDown && isEmpty(cell) ? namesOf(row, index)[0] : cell;
  };
  return { keeps, sourceOf };
}
