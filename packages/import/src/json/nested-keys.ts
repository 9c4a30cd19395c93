import type { Row } from "@ramify/core";
import { isRecord, nameList, quote } from "@ramify/core/internal";
import type { Found, Reading } from "../reading";
import { isRowList } from "./values";

/** Rows with one of these keys say for themselves how they are joined. */
const STRUCTURE = ["parent", "from", "source"];
const NOT_A_SIZE = /^(id|year|code|index|order|rank|level|zip)$|_(id|code)$|[a-z](Id|ID|Code)$/;

interface Branch {
  row: Row;
  /** The key of its children, if it has any. */
  key?: string;
}

const listKeys = (row: Row): string[] =>
  Object.keys(row).filter((key) => row[key]?.length && isRowList(row[key]));

/** The key that names a row: a usual one, or else its only text. */
function labelKey(row: Row): string | undefined {
  const texts = Object.keys(row).filter((key) => typeof row[key] === "string");
  const usual = [/^name$/i, /^(title|label)$/i, /name$/i].map((pattern) =>
    texts.find((key) => pattern.test(key)),
  );
  return usual.find(Boolean) ?? (texts.length === 1 ? texts[0] : undefined);
}

/** A nested tree whose children are under a different key on each level: `departments`, then `products`. */
export function readNestedKeys(json: unknown, reading: Reading): Found | undefined {
  // An object with no name of its own is only a wrapper around the top level.
  const isWrapper =
    isRecord(json) &&
    !/name|title|label/i.test(labelKey(json) ?? "") &&
    listKeys(json).length === 1;
  const tops = isWrapper ? json[listKeys(json)[0]!] : [json].flat();
  if (!isRowList(tops) || !tops.some((row) => listKeys(row).length)) return undefined;

  const branches: Branch[] = tops.map((row) => ({ row }));
  for (const branch of branches) {
    const { row } = branch;
    const [key, another] = listKeys(row);
    if (another || !labelKey(row) || STRUCTURE.some((role) => role in row)) return undefined;
    branch.key = key;
    for (const child of key ? row[key] : []) branches.push({ row: child });
  }
  const keys = [...new Set(branches.flatMap(({ key }) => key ?? []))];
  // One key throughout is what dataFields.children is for.
  if (keys.length < 2 && (!isWrapper || keys[0] === "children")) return undefined;
  if (keys.some((key) => key !== "children" && reading.asksFor(key))) return undefined;

  // Where the figures are on the upper rows alone, the lists below them are details, such as tags.
  const [leaves, parents] = [branches.filter(({ key }) => !key), branches.filter(({ key }) => key)];
  const sizes = sizeKeys(leaves);
  const isValue = (key: string): boolean => key === "value" || reading.asksFor(key);
  const stated = sizeKeys(parents);
  if (
    stated.some((key) => isValue(key) && !sizes.includes(key)) ||
    (stated.length && !sizes.length)
  )
    return undefined;

  const size = sizes.some(isValue) || sizes.length > 1 ? undefined : sizes[0];
  for (const { row, key } of branches) {
    row.name = row[labelKey(row)!];
    if (size && size in row) row.value = row[size];
    if (!key || key === "children") continue;
    row.children = row[key];
    delete row[key];
  }
  reading.notes.push(
    `Children were read from ${nameList(keys)}${size ? `, and values from ${quote(size)}` : ""}.`,
  );
  const dataFields = { name: "name", children: "children", ...(size && { value: "value" }) };
  return { kind: "json-nested", data: tops, settings: { dataFields } };
}

function sizeKeys(branches: readonly Branch[]): string[] {
  const keys = new Set<string>();
  for (const { row } of branches)
    for (const key in row) if (typeof row[key] === "number") keys.add(key);
  return [...keys].filter((key) => !NOT_A_SIZE.test(key));
}
