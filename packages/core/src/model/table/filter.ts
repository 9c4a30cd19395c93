import { Diagnostics } from "../rows/diagnostics";
import { Fields, matchKey } from "../rows/fields";
import { cellOf, idKey, type Row, type RowFilter } from "../rows/row";
import type { Kind } from "../../base/kinds";
import { RamifyError } from "../../base/faults/ramify-error";
import { didYouMean, isObject, isRecord, nameList, quote } from "../../base/faults/wording";

export const rowFilterKind: Kind<RowFilter> = {
  expects:
    'a function of the row, or columns with their values, such as { "Year": 2024 } or { "Area": { "except": ["World"] } }',
  parse(value) {
    const isPlain = (cell: unknown): boolean => !isObject(cell) || cell instanceof Date;
    const isByColumn = isRecord(value) && Object.values(value).flatMap(cellsOf).every(isPlain);
    return isByColumn || typeof value === "function" ? (value as RowFilter) : undefined;
  },
};

export function isExcept(condition: unknown): condition is { except: readonly unknown[] } {
  return (
    isRecord(condition) && Array.isArray(condition.except) && Object.keys(condition).length === 1
  );
}

function cellsOf(condition: unknown): readonly unknown[] {
  return isExcept(condition) ? condition.except : [condition].flat();
}

/**
 * Tests each row, and gives which pass. Where rows are nested, one that lacks a column has the value of
 * the nearest row above that has it. `parents` gives the index of each row's parent, or -1.
 */
export function applyFilter(
  filter: RowFilter,
  rows: readonly Row[],
  fields: Fields,
  diagnostics: Diagnostics,
  parents?: readonly number[],
): boolean[] {
  const passes = rows.map((row) => typeof filter !== "function" || !!filter(row));
  const { keys } = fields;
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
    const [listed, isAllowed] = [new Set(cellsOf(wanted).map(idKey)), !isExcept(wanted)];
    const cells: string[] = [];
    rows.forEach((row, i) => cells.push(idKey(cellOf(row, key) ?? cells[parents?.[i] ?? -1])));
    cells.forEach((cell, i) => (passes[i] &&= listed.has(cell) === isAllowed));
    if (!passes.includes(true))
      hint ||= ` ${quote(key)} holds: ${nameList([...new Set(cells)], 8)}.`;
  }
  if (parents) failBranches(filter, fields, parents, passes);
  if (rows.length && !passes.includes(true))
    diagnostics.add("empty-filter", undefined, () => `No row passes the filter.${hint}`);
  return passes;
}

/** A node that `except` names goes with all beneath it. This changes `passes` in place. */
export function failBranches(
  filter: RowFilter,
  fields: Fields,
  parents: readonly number[],
  passes: boolean[],
): void {
  const quiet = fields.quietly();
  for (const [name, condition] of Object.entries(filter)) {
    const key = isExcept(condition) && matchKey(fields.keys, name);
    if (!key || !["name", "id", "outline"].some((role) => quiet.reader(role)?.key === key))
      continue;
    const listed = new Set(cellsOf(condition).map(idKey));
    const children = parents.map((): number[] => []);
    parents.forEach((parent, i) => children[parent]?.push(i));
    const gone = new Set(
      [...parents.keys()].filter((i) => listed.has(idKey(cellOf(fields.rows[i], key)))),
    );
    for (const i of gone) {
      passes[i] = false;
      for (const child of children[i]!) gone.add(child);
    }
  }
}

/** The rows that pass a filter, for a look that warns of nothing. */
export function rowsPassing(rows: readonly Row[], filter: RowFilter): Row[] {
  const unheard = new Diagnostics();
  const passes = applyFilter(filter, rows, new Fields({}, rows, unheard), unheard);
  return rows.filter((_, i) => passes[i]);
}
