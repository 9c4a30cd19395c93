import { RamifyError, type Row } from "@ramify/core";
import {
  allRows,
  Diagnostics,
  Fields,
  isObject,
  nameList,
  quote,
  rowsOf,
} from "@ramify/core/internal";
import { columnsOf, combinations, named, sampleOf } from "./columns";
import {
  findEnds,
  findId,
  findLevels,
  findParent,
  findPath,
  findStages,
  labelsOf,
  namedEnds,
  separatorOf,
  type Table,
} from "./structure";
import { findValue } from "./value";

type Role = "name" | "value" | "children" | "id" | "parent" | "path" | "fromName" | "toName";
type Roles = { [Key in Role]?: string } & { levels?: string[] };

/** What is settled already. */
export interface GuessOptions {
  dataFields?: Roles;
  pathSeparator?: string;
  /** `true` looks for no column of values. */
  counts?: boolean;
}

export interface FieldGuess {
  /** To spread into a config, beside `type` and `data`. */
  settings: { dataFields: Roles; pathSeparator?: string };
  /** One English sentence that says what was chosen. */
  summary: string;
}

/**
 * Works out how a chart should read some data. `type` is the name of the chart's class. Whatever
 * `known` holds is kept. It throws a `RamifyError` if the data does not suit that chart.
 */
export function guessFields(data: unknown, type: string, known: GuessOptions = {}): FieldGuess {
  const given = withoutGaps(known.dataFields ?? {});
  const rows = rowsOf(data, new Diagnostics());
  const children = given.children ?? (given.levels || given.path ? undefined : childrenKey(rows));
  const graph = isObject(data) && Array.isArray(data.links) ? data : undefined;
  const table = tableOf(
    graph ? rowsOf(graph.links, new Diagnostics()) : children ? allRows(data) : rows,
  );
  const roles = graph
    ? graphRoles(table, type, given)
    : children
      ? nestedRoles(table, type, { ...given, children })
      : tableRoles(table, type, given, known.pathSeparator);

  const structure = Object.values(roles).flat();
  const free = table.columns.filter(({ key }) => !structure.includes(key));
  const areRecords =
    !!roles.levels && combinations(table.sample, roles.levels) < table.sample.length / 2;
  const value = roles.value ?? (known.counts ? undefined : findValue(free, areRecords));
  const dataFields = withoutGaps({ ...roles, value });
  const path = table.columns.find(({ key }) => key === dataFields.path);
  const pathSeparator = known.pathSeparator ?? (path && (separatorOf(path, true) ?? "/"));
  const settings = withoutGaps({ dataFields, pathSeparator });
  return { settings, summary: summarize(settings, type) };
}

function tableOf(rows: readonly Row[]): Table {
  const sample = sampleOf(rows);
  return {
    rows,
    sample,
    columns: columnsOf(sample, new Fields({}, sample, new Diagnostics()).keys),
  };
}

function childrenKey(rows: readonly Row[]): string | undefined {
  const lists = sampleOf(rows).flatMap((row) =>
    Object.keys(row).filter((key) => Array.isArray(row[key]) && row[key].some(isObject)),
  );
  return lists.includes("children") ? "children" : lists[0];
}

function graphRoles(links: Table, type: string, given: Roles): Roles {
  if (!takesLinks(type))
    throw unsuited(
      "The data is nodes and links, not a tree. Use a Sankey or a force-directed chart.",
    );
  const [fromName, toName] = findEnds(links);
  return { fromName, toName, ...given };
}

function nestedRoles({ columns }: Table, type: string, given: Roles): Roles {
  if (type === "SankeyDiagram")
    throw unsuited(
      "The data is a nested tree, which has no flows. Use a treemap or another hierarchy chart.",
    );
  return { name: findName(columns), ...given };
}

function tableRoles(whole: Table, type: string, given: Roles, separator?: string): Roles {
  const table = { ...whole, columns: whole.columns.filter(({ key }) => key !== given.value) };
  const { columns } = table;
  if (given.levels || given.path) return given;

  const isSankey = type === "SankeyDiagram";
  const parent = given.parent ?? (given.fromName || given.toName ? undefined : findParent(table));
  if (parent) {
    const id =
      given.id ?? findId(table, parent) ?? findName(columns.filter(({ key }) => key !== parent));
    if (isSankey) return { fromName: parent, toName: id, value: given.value };
    const rest = columns.filter(({ key }) => key !== id && key !== parent);
    return { id, parent, name: named(rest, NAME)?.key, ...given };
  }

  const ends = takesLinks(type) ? findEnds(table) : [];
  if (ends.length || given.fromName || given.toName) {
    const spare = [...ends, ...labelsOf(columns).map(({ key }) => key)].filter(
      (key) => key !== given.fromName && key !== given.toName,
    );
    const fromName = given.fromName ?? spare.shift();
    return { ...given, fromName, toName: given.toName ?? spare[0] };
  }
  if (isSankey) {
    const levels = findStages(table);
    if (levels.length > 1) return { levels, ...given };
    const found = nameList(whole.columns.map(({ key }) => key));
    throw unsuited(
      `A Sankey diagram needs two columns of names, for where a flow starts and ends. The rows have: ${found}.`,
    );
  }

  if (given.name || given.id) return given;
  const path = findPath(table, separator);
  if (path) return { path, ...given };
  const levels = namedEnds(table) ?? findLevels(table);
  if (levels.length) return { levels, ...given };
  // With no text at all, numbers such as years are the names.
  const value = given.value ?? findValue(columns, false);
  const name = columns.find(({ key }) => key !== value)?.key;
  return name ? { levels: [name], value } : given;
}

const NAME = /\b(names?|labels?|title)$/;

function findName(columns: Table["columns"]): string | undefined {
  return (named(columns, /^name$/) ?? named(columns, NAME) ?? labelsOf(columns)[0])?.key;
}

function summarize({ dataFields, pathSeparator }: FieldGuess["settings"], type: string): string {
  const { levels, path, parent, id, children, fromName, toName, name, value } = dataFields;
  const parts = [
    levels &&
      `${type === "SankeyDiagram" ? "flows through" : "groups by"} ${levels.map(quote).join(", then ")}`,
    path && `paths from ${quote(path)}, split at ${quote(pathSeparator)}`,
    parent && `parents from ${quote(parent)}${id ? `, which refers to ${quote(id)}` : ""}`,
    children && `children from ${quote(children)}`,
    fromName && toName && `links from ${quote(fromName)} to ${quote(toName)}`,
    name && `names from ${quote(name)}`,
    value ? `sizes from ${quote(value)}` : `each ${children || parent ? "leaf" : "row"} counts 1`,
  ];
  return `${parts
    .filter(Boolean)
    .join("; ")
    .replace(/^./, (first) => first.toUpperCase())}.`;
}

function takesLinks(type: string): boolean {
  return type === "SankeyDiagram" || type === "ForceDirectedTree";
}

function unsuited(message: string): RamifyError {
  return new RamifyError("wrong-shape", message);
}

function withoutGaps<T extends object>(settings: T): T {
  return Object.fromEntries(
    Object.entries(settings).filter(([, value]) => value !== undefined),
  ) as T;
}
