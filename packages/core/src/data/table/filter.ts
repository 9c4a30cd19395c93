import type { Diagnostics } from "../rows/diagnostics";
import { matchKey, type Fields } from "../rows/fields";
import { cellOf, idKey, type Row, type RowFilter } from "../rows/row";
import type { Kind } from "../../settings/entity/kinds";
import { RamifyError } from "../../base/faults/ramify-error";
import { didYouMean, isObject, isRecord, nameList, quote } from "../../base/faults/wording";

export const rowFilterKind: Kind<RowFilter> = {
  expects: 'a function of the row, or columns with their values, such as { "Year": 2024 }',
  parse(value) {
    const isPlain = (cell: unknown): boolean => !isObject(cell) || cell instanceof Date;
    const isByColumn = isRecord(value) && Object.values(value).flat().every(isPlain);
    return isByColumn || typeof value === "function" ? (value as RowFilter) : undefined;
  },
};

/**
 * Tests each row, and gives which pass. Where rows are nested, one that lacks a column has the value of
 * the nearest row above that has it. `parents` gives the index of each row's parent, or -1.
 */
export function applyFilter(
  filter: RowFilter,
  rows: readonly Row[],
  { keys }: Fields,
  diagnostics: Diagnostics,
  parents?: readonly number[],
): boolean[] {
  const passes = rows.map((row) => typeof filter !== "function" || !!filter(row));
  let hint = "";
  for (const [name, wanted] of typeof filter === "function" ? [] : Object.entries(filter)) {
    if (wanted === undefined || !rows.length) continue;
    const key = matchKey(keys, name);
    if (key === undefined) {
      throw new RamifyError(
        "unknown-field",
        `filter names ${quote(name)}, but no row has that field.${didYouMean(name, keys)} The rows have: ${nameList(keys)}.`,
      );
    }
    const allowed = new Set([wanted].flat().map(idKey));
    const cells: string[] = [];
    rows.forEach((row, i) => cells.push(idKey(cellOf(row, key) ?? cells[parents?.[i] ?? -1])));
    cells.forEach((cell, i) => (passes[i] &&= allowed.has(cell)));
    if (!passes.includes(true))
      hint ||= ` ${quote(key)} holds: ${nameList([...new Set(cells)], 8)}.`;
  }
  if (rows.length && !passes.includes(true))
    diagnostics.add("empty-filter", undefined, () => `No row passes the filter.${hint}`);
  return passes;
}
