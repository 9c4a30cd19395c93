import { cellOf, textOf } from "../../model/rows/row";
import { outlineParents } from "../../model/table/outline";
import { findTotals, NO_TOTALS, type FileTotals } from "./find-totals";
import { labelledTotals } from "./labelled-totals";
import type { LabelColumns, Line } from "./lines";

/**
 * Finds the totals of a table whose column `key` is an outline: labelled rows below their members, however
 * they are indented, and rows at the top that restate others there.
 */
export function totalsInOutline(
  all: readonly Line[],
  key: string,
  columns: LabelColumns,
): FileTotals {
  const parentsOf = (lines: readonly Line[]): number[] =>
    outlineParents(lines.map(({ row }) => textOf(cellOf(row, key))));

  const first = parentsOf(all);
  const heads = new Set(first.filter((_, i) => !all[i]!.label));
  const headed = all.map((line, i) => (heads.has(i) ? { ...line, value: undefined } : line));
  const inner = labelledTotals(headed, columns).proved.filter((line) => line.value !== undefined);

  const gone = new Set(inner);
  const lines = all.filter((line) => !gone.has(line));
  const parents = parentsOf(lines);
  const branches = new Set(parents);
  const sums = new Map<number, number>();
  lines.forEach(({ value }, i) => {
    // A value counts for the rows above it that have none of their own.
    for (let up = parents[i]!; value !== undefined && up >= 0; up = parents[up]!) {
      if (lines[up]!.value !== undefined) break;
      sums.set(up, (sums.get(up) ?? 0) + value);
    }
  });
  const leaves = new Set<Line>();
  const tops = lines.flatMap((line, i) => {
    if (parents[i]! >= 0) return [];
    if (!branches.has(i)) leaves.add(line);
    return line.value === undefined && sums.has(i) ? { ...line, value: sums.get(i) } : line;
  });

  const found = findTotals(tops, columns);
  const isLeaf = (line: Line): boolean => leaves.has(line);
  // A row that has members of its own takes no others.
  if (![...(found.parents?.values() ?? [])].every(isLeaf)) return { ...NO_TOTALS, proved: inner };
  return {
    ...found,
    proved: [...inner, ...found.proved.filter(isLeaf)],
    doubtful: found.doubtful.filter(isLeaf),
  };
}
