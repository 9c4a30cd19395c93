import type { Row } from "@ramify/core";
import { isRecord, quote, textOf } from "@ramify/core/internal";
import { valueRole } from "../network";
import type { Found, Reading } from "../reading";
import { isRowList, isScalar } from "./values";

const CHILDREN = /^(child(ren|s)?|kids|reports|subordinates|members|sub[a-z]+s)(_?ids)?$/i;

/** Rows that list their children by id. They become rows that name their parent. */
export function readListedChildren(json: unknown, reading: Reading): Found | undefined {
  for (const rows of candidates(json)) {
    const listing = rows.find((row) => childrenKey(row));
    const key = listing && childrenKey(listing);
    const id =
      key && ["id", "key", "code", "name"].find((each) => rows.every((row) => row[each] != null));
    const parents = id && parentsOf(rows, id, key);
    if (!parents) continue;
    reading.countCells(rows.length * 4);
    for (const row of rows) {
      Object.assign(row, { id: row[id], parent: parents.get(textOf(row[id])) ?? null });
      delete row[key];
    }
    reading.notes.push(`Each row's children were read from the ids in ${quote(key)}.`);
    const dataFields = { id: "id", parent: "parent", ...valueRole(rows) };
    return { kind: "json-listed", data: rows, settings: { dataFields } };
  }
  return undefined;
}

/** The lists of rows in a file: all of it, one under a key, or an object that keeps them by id. */
function* candidates(json: unknown): Generator<Row[]> {
  if (isRecord(json) && (json.links ?? json.edges)) return;
  for (const holder of [json, ...(isRecord(json) ? Object.values(json).slice(0, 20) : [])]) {
    if (isRowList(holder)) yield holder;
    else if (isRecord(holder) && Object.values(holder).every(isRecord))
      yield Object.entries(holder).map(([id, row]) => ({ id, ...row }));
  }
}

function childrenKey(row: Row): string | undefined {
  for (const key in row)
    if (
      Array.isArray(row[key]) &&
      row[key].length &&
      CHILDREN.test(key) &&
      row[key].every(isScalar)
    )
      return key;
  return undefined;
}

/** Each child's parent, if every child is a row and has only one. */
function parentsOf(
  rows: readonly Row[],
  id: string,
  key: string,
): Map<string, unknown> | undefined {
  const ids = new Set(rows.map((row) => textOf(row[id])));
  const parents = new Map<string, unknown>();
  for (const row of rows) {
    for (const child of [row[key] ?? []].flat().map(textOf)) {
      if (!ids.has(child) || parents.has(child)) return undefined;
      parents.set(child, row[id]);
    }
  }
  return parents;
}
