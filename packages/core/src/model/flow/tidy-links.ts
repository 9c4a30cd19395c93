import type { Fields, Reader } from "../rows/fields";
import { isEmpty, type Row } from "../rows/row";
import type { ReadOptions } from "../rows/values";
import { proveNamedTotals, type Entry, type Totals } from "../table/prove-totals";
import { tidyTable } from "../table/tidy-table";
import { groupsTotalled, namesWhole } from "../table/total-words";

/** Which rows of a list of links to read, and their sources, which `fillDown` may supply. */
export function tidyLinks(
  fields: Fields,
  [fromOf, toOf]: readonly (Reader | undefined)[],
  numberOf: ((row: Row) => number | undefined) | undefined,
  options: ReadOptions,
): { keeps(index: number): boolean; sourceOf(row: Row, index: number): unknown } {
  const ends = [fromOf ?? (() => undefined), toOf ?? (() => undefined)];
  const { keeps, namesOf } = tidyTable(fields, ends, options, {
    numberOf,
    prove: proveLinkTotals,
    takesObjects: true,
  });
  const sourceOf = (row: Row, index: number): unknown => {
    const cell = fromOf?.(row);
    return options.fillDown && isEmpty(cell) ? namesOf(row, index)[0] : cell;
  };
  return { keeps, sourceOf };
}

/**
 * Among links, a total has to be named: an open end, or a link from a node to itself, is a flow like any
 * other. And "Total income" between wages and spending is a node, whose links are sums by their nature.
 */
function proveLinkTotals(entries: readonly Entry[]): Totals<number> {
  const labels = new Set(
    [...new Set(entries.flatMap(({ names }) => names))].filter(
      (name) => groupsTotalled(name).length || namesWhole(name),
    ),
  );
  if (!labels.size) return { proved: [], doubtful: [] };
  const labelsAt = (index: number): string[] =>
    entries[index]!.names.filter((name) => labels.has(name));

  const { proved, doubtful } = proveNamedTotals(entries);
  const found = new Set(proved);
  const [nodes, sources] = [new Set<string>(), new Set<string>()];
  entries.forEach(({ names: [from = "", to], value }, index) => {
    if (!value || found.has(index)) return;
    for (const label of labelsAt(index)) nodes.add(label);
    if (to && to !== from) sources.add(from);
  });
  const touches = (index: number, names: Set<string>): boolean =>
    labelsAt(index).some((label) => names.has(label));
  return {
    proved: proved.filter((index) => !touches(index, nodes)),
    doubtful: [...proved, ...doubtful].filter((i) => touches(i, nodes) && !touches(i, sources)),
  };
}
