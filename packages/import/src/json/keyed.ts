import { numberColumn, type Row } from "@ramify/core";
import { checkLimit, isRecord, nameList, quote } from "@ramify/core/internal";
import type { Found, Reading } from "../reading";
import { isFieldName, isRowList, isScalar } from "./values";

/** With one of these keys, an object is a row, a network or a reply, and no list of names. */
const STRUCTURE = ["name", "value", "children", "nodes", "links", "edges", "error", "errors"];
/** The keys that a reply keeps its rows under. */
const WRAPPERS = [
  "data",
  "rows",
  "items",
  "results",
  "records",
  "included",
  "meta",
  "metadata",
  "fields",
  "columns",
];

/** What a reply says of itself. */
const FACTS =
  /^(status|code|error|ok|success|message|count|total\w*|page\w*|per_?page|limit|offset|took|meta)$/i;
const PAYLOAD = /^(data|results?)$/i;

const numbers = numberColumn([]);
const isAmount = (value: unknown): boolean =>
  value === null ||
  typeof value === "number" ||
  (typeof value === "string" &&
    (/^-?\d[\d.,]*$/.test(value) || Number.isFinite(numbers.read(value))));

/**
 * Objects whose keys are the names: `{ "Parks": { "Mowing": 30 } }`. A name may lead to a number,
 * to more names, to a list of names or of rows, or to the fields of its own row.
 */
export function readKeyed(json: unknown, reading: Reading): Found | undefined {
  if (!isRecord(json) || !Object.keys(json).length) return undefined;
  const keys = Object.keys(json);
  const content = keys.filter((key) => !FACTS.test(key));
  if (!content.length) return undefined;
  if (content.length === 1 && PAYLOAD.test(content[0]!))
    return readKeyed(json[content[0]!], reading);
  const isStructure = (key: string): boolean =>
    Object.hasOwn(json, key) && (key === "value" || !isAmount(json[key]));
  if (STRUCTURE.some(isStructure) || keys.some((key) => reading.asksFor(key))) return undefined;
  const lists = Object.values(json).filter(Array.isArray);
  if (lists.length && !areGroups(json, lists)) return undefined;

  const top: Row = {};
  const queue: [row: Row, names: Row, depth: number][] = [[top, json, 0]];
  let [shared, isCounted, hasNumbers]: [string[] | undefined, boolean, boolean] = [
    undefined,
    false,
    false,
  ];
  for (const [parent, names, depth] of queue) {
    checkLimit(reading.limits, "depth", depth, "levels");
    const entries = Object.entries(names);
    if (depth && isWrapper(names)) return undefined;
    const fields = sharedKeys(entries.map(([, value]) => value));
    const areRows =
      entries.some(([, value]) => isRowOf(value, reading)) ||
      (fields?.length === 1 && isFieldName(fields[0]!));
    if (!areRows && fields?.every(isFieldName)) shared ??= fields;
    parent.children = [];
    for (const [name, value] of entries) {
      const row: Row = { name };
      if (isAmount(value)) row.value = value;
      else if (isRowList(value)) row.children = value;
      else if (Array.isArray(value) && value.every((entry) => typeof entry === "string")) {
        row.children = value.map((entry) => ({ name: entry }));
        isCounted = true;
      } else if (!isRecord(value)) return undefined;
      else if (!areRows) queue.push([row, value, depth + 1]);
      const child = areRows && isRecord(value) ? rowOf(name, value) : row;
      if (isRecord(child.children)) queue.push([child, child.children, depth + 1]);
      parent.children.push(child);
      hasNumbers ||= isAmount(value) && value !== null;
    }
  }
  if (isCounted && hasNumbers) return undefined;

  if (shared) {
    reading.warn(
      "doubtful-keys",
      `Several objects have the keys ${nameList(shared, 6)}, whose numbers were added up as their parts. ` +
        `If they are different measures, name one, such as ${quote(shared[0])}, in dataFields.value.`,
    );
  }
  if (lists.some((list) => isRecord(list[0])))
    reading.notes.push(
      `The lists ${nameList(keys, 6)} were read as groups. Set rowsAt to read one alone.`,
    );
  return { kind: "json-keyed", data: top.children };
}

/** Whether an inner object holds the rows of a reply or a network, and no groups of them. */
function isWrapper(names: Row): boolean {
  const lists = Object.keys(names).filter((key) => isRowList(names[key]) && names[key].length);
  return (
    lists.some((key) => WRAPPERS.includes(key) || STRUCTURE.includes(key)) ||
    (lists.length > 0 && Object.keys(names).some((key) => FACTS.test(key)))
  );
}

/** Lists at the top are groups if nothing else is there, and their rows are named and alike. */
function areGroups(json: Row, lists: unknown[][]): boolean {
  const keys = Object.keys(json);
  if (
    keys.length < 2 ||
    Object.values(json).some(isScalar) ||
    keys.some((key) => WRAPPERS.includes(key))
  )
    return false;
  const firsts = lists.filter(({ length }) => length).map(([first]) => first);
  if (!firsts.some(isRecord)) return firsts.length > 0;
  const shapes = new Set(
    firsts.map((first) =>
      Object.keys(first ?? {})
        .sort()
        .join(),
    ),
  );
  return (
    lists.length === keys.length &&
    firsts.length > 1 &&
    shapes.size === 1 &&
    "name" in (firsts[0] as Row)
  );
}

/** The keys that several objects of numbers all have. */
function sharedKeys(values: unknown[]): string[] | undefined {
  if (values.length < 2 || !values.every(isRecord)) return undefined;
  const keys = Object.keys(values[0]!);
  const isAlike = (value: Row): boolean =>
    Object.keys(value).length === keys.length &&
    keys.every((key) => Object.hasOwn(value, key) && isAmount(value[key]));
  return keys.length && values.every(isAlike) ? keys : undefined;
}

/** Whether an object holds the fields of one row, rather than further names. */
function isRowOf(value: unknown, reading: Reading): boolean {
  if (!isRecord(value) || Object.values(value).some((cell) => isRowList(cell) && cell.length))
    return false;
  return Object.entries(value).some(
    ([key, cell]) => isScalar(cell) && (key === "value" || reading.asksFor(key) || !isAmount(cell)),
  );
}

/** The key is the row's name, or its id if it has a name already. An only number is its value. */
function rowOf(key: string, fields: Row): Row {
  const cells = Object.values(fields);
  const value = cells.length === 1 && typeof cells[0] === "number" && { value: cells[0] };
  return { ["name" in fields ? "id" : "name"]: key, ...value, ...fields };
}
