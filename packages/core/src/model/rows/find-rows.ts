import { RamifyError } from "../../base/faults/ramify-error";
import { didYouMean, isObject, nameList, quote } from "../../base/faults/wording";
import type { Diagnostics } from "./diagnostics";
import { matchKey, type FieldMap } from "./fields";
import { cellOf, setCell, textOf, type Row } from "./row";

/** The keys that an API's reply usually has its rows under. */
const USUAL_KEYS = /^(data|rows|results?|items|records|values?)$/i;
const END_KEYS = ["from", "source", "fromName", "to", "target", "toName"];
const DEEPEST_WRAPPER = 6;

/** Something inside a wrapper that could be the rows. */
interface Candidate {
  path: string[];
  data: unknown;
  /** The names of the columns, where they stand beside rows that are arrays. */
  columns?: unknown;
}

const isRecord = (value: unknown): value is Row =>
  isObject(value) && !Array.isArray(value) && !(value instanceof Date);
const isList = (value: unknown): value is Row[] => Array.isArray(value) && isObject(value[0]);
const has = (row: unknown, name: string): boolean =>
  cellOf(row, name) !== undefined || (isObject(row) && !!matchKey(Object.keys(row), name));

/**
 * Finds what a chart reads in any JSON value: rows inside a wrapper such as `{ count, data }`, rows
 * written as arrays below a header, or `{ nodes, edges }`. Data that needs none of that comes back as
 * it is. An object that holds no rows is refused.
 */
export function findRows(
  data: unknown,
  dataFields: FieldMap = {},
  diagnostics?: Diagnostics,
): unknown {
  const fields = Object.values(dataFields)
    .flat()
    .filter((field) => field !== false);
  const names = fields.flatMap((field) => (typeof field === "function" ? [] : (field ?? [])));
  // Fields that are functions or positions were written for the rows as they are.
  const byPosition = names.length < fields.length || names.some((name) => /^\d{1,2}$/.test(name));
  const tidy = ({ data, columns }: Omit<Candidate, "path">): unknown =>
    asGraph(data, dataFields) ?? (byPosition && !columns ? data : withNames(data, names, columns));

  if (!isWrapper(data, dataFields)) return tidy({ data });
  const candidates = candidatesIn(data, dataFields);
  const rank = ({ path, data, columns }: Candidate): number => {
    const [first] = [tidy({ data, columns })].flat();
    const fits = [...names, "name", "value"].filter((name) => has(first, `${name}`)).length;
    const isUsual = !Array.isArray(data) || USUAL_KEYS.test(path.at(-1)!);
    return (isUsual ? 1.5 : 0) + (names.length ? 2 : 1) * fits - (first ? 0 : 2);
  };
  const ranked = candidates
    .map((candidate) => ({ ...candidate, rank: rank(candidate) }))
    .sort((a, b) => b.rank - a.rank);
  const [best] = ranked;
  if (!best) return isSingleRow(data, dataFields) ? data : refuse(data);
  const rivals = ranked.filter((each) => each !== best && each.rank >= best.rank - 1);
  if (rivals.length) {
    const others = nameList(rivals.map(({ path }) => path.join(".")));
    diagnostics?.add(
      "several-lists",
      undefined,
      () =>
        `The rows under ${quote(best.path.join("."))} were read, and not those under: ${others}. ` +
        "Set the parser's rowsAt to choose, or assign that list as the data.",
    );
  }
  return tidy(best);
}

/** The same for a chart of a tree, which has no use for nodes and links. */
export function findTreeRows(
  data: unknown,
  dataFields: FieldMap,
  diagnostics?: Diagnostics,
): unknown {
  if (isRecord(data) && isRoot(data, dataFields)) return data;
  const found = findRows(data, dataFields, diagnostics);
  if (!isRecord(found) || !isList(found.links) || has(found, "name")) return found;
  throw new RamifyError(
    "no-rows",
    "The data is nodes and links, and this chart draws a tree. Use a Sankey diagram or a force-directed chart.",
  );
}

/** What stands at a path of keys joined by points, such as `"result.rows"`. */
export function rowsAt(data: unknown, path: string): unknown {
  let found = data;
  for (let steps = path.split("."); steps.length;) {
    const keys = isObject(found) ? Object.keys(found) : [];
    // A key may itself hold points.
    const length =
      steps.findLastIndex((_, i) => keys.includes(steps.slice(0, i + 1).join("."))) + 1;
    if (!length) {
      throw new RamifyError(
        "no-rows",
        `rowsAt is ${quote(path)}, but there is no key ${quote(steps[0])}.${didYouMean(steps[0]!, keys)} ` +
          `The keys there are: ${nameList(keys) || "none"}.`,
      );
    }
    found = cellOf(found, steps.slice(0, length).join("."));
    steps = steps.slice(length);
  }
  if (isObject(found)) return found;
  throw new RamifyError(
    "no-rows",
    `rowsAt is ${quote(path)}, which holds ${quote(found)}. Name a list of rows.`,
  );
}

function isWrapper(data: unknown, dataFields: FieldMap): data is Row {
  // Some APIs answer with a pair: facts about the page, and then its rows.
  if (Array.isArray(data)) return data.length === 2 && isRecord(data[0]) && isList(data[1]);
  return isRecord(data) && !isRoot(data, dataFields) && !asGraph(data, dataFields);
}

/** Whether an object is the top of a nested tree, or a row with a value. */
function isRoot(row: Row, { children = "children", value = "value" }: FieldMap): boolean {
  if (typeof children !== "string" || has(row, children)) return true;
  const cell = typeof value === "string" ? cellOf(row, value) : undefined;
  // A reply's `count` or `total` may have the name of its rows' value.
  const holdsRows = ([key, list]: [string, unknown]): boolean =>
    USUAL_KEYS.test(key) && isList(list) && has(list[0], `${value}`);
  return cell != null && !isObject(cell) && !Object.entries(row).some(holdsRows);
}

function isSingleRow(row: Row, dataFields: FieldMap): boolean {
  return (
    Object.keys(dataFields).length > 0 ||
    ["name", "id", "value", "path", ...END_KEYS].some((name) => has(row, name))
  );
}

/** `{ nodes, links }`, if the data is that under either name for its links. */
function asGraph(data: unknown, { fromName, toName }: FieldMap): Row | undefined {
  if (!isRecord(data)) return undefined;
  const links: unknown = [data.links, data.edges].find(Array.isArray);
  if (!Array.isArray(links)) return undefined;
  // A reply's `links` may be the addresses of its other pages.
  const joins = fromName || toName || END_KEYS.some((name) => has(links[0], name));
  const hasOtherRows = Object.keys(data).some((key) => USUAL_KEYS.test(key) && isList(data[key]));
  if (hasOtherRows && !joins && !data.nodes) return undefined;
  return links === data.links ? data : { ...data, links };
}

function candidatesIn(wrapper: Row, dataFields: FieldMap): Candidate[] {
  const found: Candidate[] = [];
  const queue: [path: string[], holder: Row][] = [[[], wrapper]];
  const seen = new Set<unknown>([wrapper]);
  for (const [above, holder] of queue) {
    for (const [key, data] of Object.entries(holder)) {
      if (!isObject(data) || seen.has(data)) continue;
      seen.add(data);
      const path = [...above, key];
      if (Array.isArray(data)) {
        const columns: unknown = holder.columns ?? holder.fields ?? holder.header;
        if (data !== columns && (data.length ? isList(data) : USUAL_KEYS.test(key)))
          found.push({ path, data, columns: Array.isArray(data[0]) ? columns : undefined });
      } else if (asGraph(data, dataFields) || isList(cellOf(data, childrenKey(dataFields))))
        found.push({ path, data });
      else if (path.length < DEEPEST_WRAPPER) queue.push([path, data]);
    }
  }
  return found;
}

function childrenKey({ children }: FieldMap): string {
  return typeof children === "string" ? children : "children";
}

/** Turns rows that are arrays into objects. With no header, the fields are `col0`, `col1` and so on. */
function withNames(data: unknown, expected: readonly unknown[], columns: unknown): unknown {
  if (!isList(data) || !data.every(Array.isArray)) return data;
  const [first = [], ...rest] = data as unknown[][];
  const isText = (cell: unknown): boolean => typeof cell === "string" && !/^[-\d.,\s]+$/.test(cell);
  const isHeader =
    !Array.isArray(columns) &&
    first.every((cell) => typeof cell !== "number") &&
    (first.some(
      (cell, i) => isText(cell) && rest.some((row) => row[i] != null && !isText(row[i])),
    ) ||
      [...expected, "name", ...END_KEYS].some((name) => matchKey(first.map(textOf), `${name}`)));
  const header: unknown[] = isHeader ? first : Array.isArray(columns) ? columns : [];
  const keys = header.map((cell) => textOf(cellOf(cell, "label") ?? cellOf(cell, "name") ?? cell));
  const unique = keys.map((key, i) => (keys.indexOf(key) === i && key) || `col${i}`);
  return (isHeader ? rest : [first, ...rest]).map((cells) => {
    const row: Row = {};
    cells.forEach((cell, i) => setCell(row, unique[i] ?? `col${i}`, cell));
    return row;
  });
}

function refuse(data: Row): Row[] {
  const keys = Object.keys(data);
  if (!keys.length) return [];
  throw new RamifyError(
    "no-rows",
    `The data holds no list of rows. Its keys are: ${nameList(keys)}. Give an array of objects, or ` +
      "for JSON keyed by name or by column, load it with ImportParser from @ramify/import.",
  );
}
