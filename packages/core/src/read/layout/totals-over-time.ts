import { cellOf, idKey } from "../../model/rows/row";
import type { FileTotals } from "./find-totals";
import type { Line } from "./lines";

type Search = (lines: readonly Line[]) => FileTotals;

/** A wide table is searched in this many columns at most, spread over its periods. */
const MOST_COLUMNS = 6;

/** The totals of a long table add up within each period, or panel, as `keys` name them. */
export function totalsByPeriod(
  lines: readonly Line[],
  keys: readonly string[],
  search: Search,
): FileTotals {
  const periods = new Map<string, Line[]>();
  for (const line of lines) {
    const period = keys.map((key) => idKey(cellOf(line.row, key))).join("\0");
    if (!periods.get(period)?.push(line)) periods.set(period, [line]);
  }
  const found = [...periods.values()].map((own) =>
    among(own, search(own.map((line, index) => ({ ...line, index })))),
  );
  const parents = found.flatMap((each) => [...(each.parents ?? [])]);
  return {
    proved: found.flatMap(({ proved }) => proved),
    doubtful: found.flatMap(({ doubtful }) => doubtful),
    possible: found.flatMap(({ possible }) => possible),
    parents: found.some((each) => each.parents) ? new Map(parents) : undefined,
  };
}

/** The columns of amounts to search, with the last of all first. */
export function columnsToSearch(amounts: readonly string[]): string[] {
  const count = Math.min(amounts.length, MOST_COLUMNS);
  const step = (amounts.length - 1) / (count - 1 || 1);
  return Array.from({ length: count }, (_, i) => amounts.at(-1 - Math.round(i * step))!);
}

/**
 * A row that one column of amounts proves to be a total is one in all. `columns` has the lines of each, and the
 * totals are given as lines of the first.
 */
export function totalsByColumn(columns: readonly (readonly Line[])[], search: Search): FileTotals {
  const found = columns.map(search);
  const [lines, first] = [columns[0]!, found[0]!];
  // An empty cell proves nothing about a row that has an amount in another column.
  const isProof = ({ value, index }: Line): boolean =>
    !!value || columns.every((column) => !column[index]!.value);
  const linesIn = (pick: (totals: FileTotals) => Line[]): Set<Line> =>
    new Set(found.flatMap(pick).map(({ index }) => lines[index]!));
  const proved = linesIn((totals) => totals.proved.filter(isProof));
  const isOpen = (line: Line): boolean => !proved.has(line);
  return {
    ...first,
    proved: [...proved],
    doubtful: [...linesIn((totals) => totals.doubtful)].filter(isOpen),
    possible: first.possible.filter(isOpen),
  };
}

/** The same totals, as the lines that those of a search were copies of. */
function among(
  lines: readonly Line[],
  { proved, doubtful, possible, parents }: FileTotals,
): FileTotals {
  const own = ({ index }: Line): Line => lines[index]!;
  return {
    proved: proved.map(own),
    doubtful: doubtful.map(own),
    possible: possible.map(own),
    parents: parents && new Map([...parents].map(([line, parent]) => [own(line), own(parent)])),
  };
}
