import type { Row } from "@ramify/core";
import { isRecord, setCell, textOf } from "@ramify/core/internal";
import type { Found, Reading } from "../reading";
import { isFieldName, isScalar } from "./values";

type Column = [name: string, cells: unknown[]];

/** A column is often named in the plural, and a chart looks for the singular. */
const SINGULAR = new Map([
  ["labels", "name"],
  ["names", "name"],
  ["ids", "id"],
  ["parents", "parent"],
  ["values", "value"],
  ["paths", "path"],
  ["sources", "source"],
  ["targets", "target"],
]);

const isList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.every(isScalar);
const hasType = (cells: unknown[], type: string): boolean =>
  cells.some((cell) => typeof cell === type);

/** A table given column by column: as lists of one length, or as pandas' `to_json` writes it. */
export function readColumns(json: unknown, reading: Reading): Found | undefined {
  const columns =
    isRecord(json) && (splitColumns(json) ?? listColumns(json) ?? indexedColumns(json));
  if (!columns) return undefined;
  const taken = new Set(columns.map(([name]) => name));
  reading.countCells(columns[0]![1].length * Math.max(4, columns.length));
  const rows: Row[] = [];
  for (const [name, cells] of columns) {
    const singular = SINGULAR.get(name);
    const key = singular && !taken.has(singular) && !reading.asksFor(name) ? singular : name;
    taken.add(key);
    cells.forEach((cell, i) => setCell((rows[i] ??= {}), key, cell));
  }
  return { kind: "json-columns", data: rows };
}

/** `{ "name": ["Oats", "Rye"], "value": [6, 4] }` */
function listColumns(json: Row): Column[] | undefined {
  const entries = Object.entries(json);
  const length: unknown = entries[0]?.[1]?.length;
  if (entries.length < 2 || !length) return undefined;
  if (!entries.every((entry): entry is Column => isList(entry[1]) && entry[1].length === length))
    return undefined;
  // Lists of text under names such as "Fruit" and "Grain" are groups that happen to be of one size.
  const isTable = entries.some(
    ([name, cells]) =>
      !hasType(cells, "string") || /^(from|source|parent|name|label)s?$/i.test(name),
  );
  return isTable || entries.every(([name]) => isFieldName(name)) ? entries : undefined;
}

/** `{ "name": { "0": "Oats", "1": "Rye" }, "value": { "0": 6, "1": 4 } }` */
function indexedColumns(json: Row): Column[] | undefined {
  const entries = Object.entries(json);
  if (!entries.length || !entries.every(([, column]) => isRecord(column))) return undefined;
  const index = Object.keys(entries[0]![1]);
  const fits = (column: Row): boolean =>
    Object.keys(column).length === index.length &&
    index.every((key) => Object.hasOwn(column, key) && isScalar(column[key]));
  if (!index.length || !entries.every(([, column]) => fits(column))) return undefined;
  const columns = entries.map(([name, column]): Column => [name, index.map((key) => column[key])]);
  // Each column is of one type. Were these rows keyed by name, each would mix its types.
  const isText = ([, cells]: Column): boolean => hasType(cells, "string");
  if (columns.some((column) => isText(column) && hasType(column[1], "number"))) return undefined;
  const isCounted = index.every((key) => /^\d+$/.test(key));
  if (isCounted && (index[0] === "0" || columns.some(isText))) return columns;
  return index.length > 1 && columns.some(isText) && !columns.every(isText)
    ? withIndex(index, columns)
    : undefined;
}

/** `{ "columns": ["name", "value"], "index": [0, 1], "data": [["Oats", 6], ["Rye", 4]] }` */
function splitColumns({ columns: names, index, data }: Row): Column[] | undefined {
  if (!isList(names) || !names.length || !Array.isArray(data) || !data.length) return undefined;
  if (!data.every((cells) => Array.isArray(cells) && cells.length === names.length))
    return undefined;
  const columns = names.map((name, i): Column => [textOf(name), data.map((cells) => cells[i])]);
  return isList(index) && index.length === data.length && hasType(index, "string")
    ? withIndex(index, columns)
    : columns;
}

function withIndex(index: unknown[], columns: Column[]): Column[] {
  return [[columns.some(([name]) => name === "name") ? "index" : "name", index], ...columns];
}
