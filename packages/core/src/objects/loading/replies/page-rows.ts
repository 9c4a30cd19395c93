import { isObject, isRecord } from "../../../base/faults/wording";
import type { FieldMap } from "../../../model/rows/fields";
import { findRows, rowsAt } from "../../../model/rows/find-rows";
import { attempt } from "./body";

/** How a chart finds its rows in JSON. */
export interface RowSearch {
  dataFields: FieldMap;
  rowsAt?: string;
}

/** A list in a reply, and the keys that lead to it. */
export interface List {
  path: string[];
  entries: unknown[];
}

const DEEPEST_WRAPPER = 6;

/** Some APIs answer with a pair: facts about the page, and then its rows. */
const isPair = (json: unknown[]): boolean =>
  json.length === 2 && isRecord(json[0]) && (Array.isArray(json[1]) || json[1] === null);

/** The lists of a reply that are inside no other. */
export function listsIn(json: unknown, path: string[] = []): List[] {
  if (Array.isArray(json) && (path.length || !isPair(json))) return [{ path, entries: json }];
  if (!isObject(json) || path.length > DEEPEST_WRAPPER) return [];
  return Object.entries(json).flatMap(([key, inner]) => listsIn(inner, [...path, key]));
}

/** The list that holds the rows: the one that the chart will read, or else the longest. */
export function rowList(json: unknown, search: RowSearch): List | undefined {
  const lists = listsIn(json);
  if (lists.length < 2) return lists[0];
  const found = attempt(() =>
    search.rowsAt ? rowsAt(json, search.rowsAt) : findRows(json, search.dataFields),
  );
  const rows = isRecord(found) ? found.links : found;
  const tables = lists.filter(({ entries }) => !entries.length || isObject(entries[0]));
  return (
    lists.find(({ entries }) => entries === rows) ??
    (tables.length ? tables : lists).reduce((a, b) => (b.entries.length > a.entries.length ? b : a))
  );
}

/** The entries of a later page, less a header row that it repeats. */
function withoutHeader(entries: unknown[], first: unknown[]): unknown[] {
  const repeats =
    Array.isArray(first[0]) &&
    JSON.stringify(entries[0]) === JSON.stringify(first[0]) &&
    (findRows(first) as unknown[]).length < first.length;
  return repeats ? entries.slice(1) : entries;
}

export const valueAt = (json: unknown, path: readonly string[]): unknown =>
  path.reduce((holder, key) => (isObject(holder) ? holder[key] : undefined), json);

/**
 * Adds the rows of later pages to the first, which keeps its shape. Any other list, such as a graph's
 * nodes or the names of the columns, gains only the entries that it lacks.
 */
export function joinJSON([first, ...later]: unknown[], rows: readonly string[]): unknown {
  for (const { path, entries } of listsIn(first)) {
    const areRows = path.join("\0") === rows.join("\0");
    const opening = [...entries];
    const known = new Set(areRows ? [] : entries.map((entry) => JSON.stringify(entry)));
    const isNew = (entry: unknown): boolean => known.size < known.add(JSON.stringify(entry)).size;
    for (const page of later) {
      const more = valueAt(page, path);
      if (!Array.isArray(more)) continue;
      for (const entry of areRows ? withoutHeader(more, opening) : more.filter(isNew))
        entries.push(entry);
    }
  }
  return first;
}

/** Joins the pages of a table in text, less the `headLength` lines above its rows where they repeat. */
export function joinText(texts: readonly string[], headLength: number): string {
  const [first = [], ...later] = texts.map((text) => text.replace(/[\r\n]+$/, "").split(/\r?\n/));
  const head = first.slice(0, headLength);
  const bodies = later.map((lines) => {
    const differs = head.findIndex((line, i) => line !== lines[i]);
    return lines.slice(differs < 0 ? head.length : differs);
  });
  return [first, ...bodies].flat().join("\n");
}
