import { isObject, isRecord } from "../../../base/faults/wording";
import { looseName, matchKey, type FieldMap } from "../../../model/rows/fields";
import type { RequestOptions } from "../download";

/** The keys that hold what a server has to say, the most telling first. */
const MESSAGE_KEYS =
  "errors error_description error_message errorMessage error detail message msg reason title".split(
    " ",
  );
const LONGEST_MESSAGE = 300;
const LONGEST_APOLOGY = 2000;

/** What only data has: a delimiter with no space after it, a bracket, an arrow, a bullet or an indent. */
const STRUCTURE = /;\S|,(?!\s|\d{3}\b)|[\t|[{<>]|^[ (#*+-]/m;
const NUMBER_CELL = /[,;|]\s*[-+$€£]?\d[\d.,]*%?\s*([,;|]|$)|^[\d.]+\s*[,;|]/m;
const SENTENCE = /\s\p{Ll}+,?\s.*[.!?…]$|[。！]$/u;
const STATUS_LINE = /^(sorry\b|(fatal )?error\W+\w|[45]\d\d \p{Lu})/iu;

const namesIn = (dataFields: FieldMap): string[] =>
  Object.values(dataFields)
    .flat()
    .filter((field) => typeof field === "string");

/** The words of an error in JSON, wherever its API keeps them. */
export function messageIn(json: unknown, depth = 0): string {
  if (typeof json === "string") return json;
  if (!isObject(json) || depth > 4) return "";
  const parts = Array.isArray(json) ? json.slice(0, 5) : MESSAGE_KEYS.map((key) => json[key]);
  const messages = parts.map((part) => messageIn(part, depth + 1)).filter(Boolean);
  return [...new Set(messages)].join(" – ");
}

/**
 * What the server says, if JSON reports a failure. Rows that come beside an error are only a part.
 * A list or a field of errors that the chart was set to draw is data.
 */
export function complaintIn(
  json: unknown,
  dataFields: FieldMap,
  rowsAt?: string,
): string | undefined {
  const reply = Array.isArray(json) && json.length === 1 ? json[0] : json;
  if (!isRecord(reply) || isRow(reply, dataFields)) return undefined;
  const { error, errors, status, success, ok } = reply;
  const areRows =
    !("data" in reply) &&
    (rowsAt === "errors" || (Array.isArray(errors) && isRow(errors[0], dataFields)));
  const hasFailed =
    (!areRows && !!messageIn(errors)) ||
    error === true ||
    !!messageIn(error) ||
    success === false ||
    ok === false ||
    /^(error|fail(ed|ure)?)$/i.test(`${status}`);
  // A lone row of a list may have any fields, an error among them.
  if (reply !== json) return "errorCode" in reply ? messageIn(reply) : undefined;
  if (hasFailed) return messageIn(reply);
  const holdsMore = Object.values(reply).some(isObject);
  return (!holdsMore && messageIn(reply)) || undefined;
}

/** Whether an object has what the chart reads. */
function isRow(row: unknown, dataFields: FieldMap): boolean {
  if (!isRecord(row)) return false;
  const keys = Object.keys(row);
  const names = namesIn(dataFields);
  if (names.length && names.every((name) => matchKey(keys, name))) return true;
  const { value = "value", children = "children" } = dataFields;
  const cell = typeof value === "string" ? row[matchKey(keys, value) ?? value] : undefined;
  const isRoot = typeof children === "string" && "name" in row && children in row;
  return isRoot || (cell != null && !isObject(cell));
}

/** Whether text is written for a person: a lone line or a few sentences, with no sign of a table. */
export function isApology(text: string, dataFields: FieldMap): boolean {
  const prose = text.trim();
  if (!prose || prose.length > LONGEST_APOLOGY || STRUCTURE.test(prose) || NUMBER_CELL.test(prose))
    return false;
  const lines = prose.split(/\s*[\r\n]\s*/);
  const header = lines[0]!.split(/[,;|]/).map((cell) => looseName(cell.replaceAll('"', "")));
  if ([...namesIn(dataFields), "name", "value"].some((name) => header.includes(looseName(name))))
    return false;
  if (lines.length === 1) return true;
  // With no chart to name its fields, one word above sentences may be the header of a column.
  if (!namesIn(dataFields).length && /^[\p{Ll}_]+$/u.test(lines[0]!)) return false;
  return STATUS_LINE.test(lines[0]!) || SENTENCE.test(lines.at(-1)!);
}

/** A server's words as a message quotes them: on one line, short, and without what the request held. */
export function repeatable(
  words: string,
  url: string,
  { requestHeaders = [] }: RequestOptions,
): string {
  const query = /\?([^#]*)/.exec(url)?.[1] ?? "";
  const secrets = [
    ...query.split("&").map((pair) => pair.slice(pair.indexOf("=") + 1)),
    ...new URLSearchParams(query).values(),
    ...requestHeaders.flatMap(({ value }) => `${value}`.split(/[\s=;,]+/)),
  ];
  const line = secrets
    .filter((secret) => secret.length > 3)
    .sort((a, b) => b.length - a.length)
    .reduce((text, secret) => text.replaceAll(secret, "…"), words)
    .replace(/\s+/g, " ")
    .trim();
  return line.length > LONGEST_MESSAGE ? `${line.slice(0, LONGEST_MESSAGE)}…` : line;
}
