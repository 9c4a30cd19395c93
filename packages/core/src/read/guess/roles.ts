import { RamifyError } from "../../base/faults/ramify-error";
import { nameList } from "../../base/faults/wording";
import { cellOf, textOf } from "../../model/rows/row";
import { findName, labelsOf, named, namedAsLabel, share, without, type Table } from "./columns";
import { findLevels, findStages } from "./levels";
import { findEnds, namedEnds } from "./links";
import { findOutline } from "./outline";
import { Lineage } from "./parents";
import { findPath } from "./paths";
import { findValue } from "./value";

type Role =
  "name" | "value" | "children" | "id" | "parent" | "path" | "outline" | "fromName" | "toName";
export type Roles = { [Key in Role]?: string } & { levels?: string[] };

/** The roles in `{ nodes, links }`. */
export function graphRoles(links: Table, nodes: Table, type: string, given: Roles): Roles {
  if (!takesLinks(type))
    throw unsuited(
      "The data is nodes and links, not a tree. Use a Sankey or a force-directed chart.",
    );
  const [fromName, toName] = findEnds(links);
  const ends = links.columns.find(({ key }) => key === (given.fromName ?? fromName))?.cells ?? [];
  return { fromName, toName, name: given.id ? undefined : keyOfNodes(nodes, ends), ...given };
}

/** The column that the ends of links refer to, where nodes have no id, name or label. */
function keyOfNodes({ columns, rows }: Table, ends: readonly string[]): string | undefined {
  if (named(columns, /^(id|name|label)$/)) return undefined;
  return columns.find(({ key, kind }) => {
    const names = new Set(
      kind === "name" ? rows.map((row) => textOf(cellOf(row, key)).trim()) : [],
    );
    return share(ends, (end) => names.has(end)) > 0.5;
  })?.key;
}

/** The roles in rows that hold their children. */
export function nestedRoles({ columns }: Table, type: string, given: Roles): Roles {
  if (isFlow(type))
    throw unsuited(
      "The data is a nested tree, which has no flows. Use a treemap or another hierarchy chart.",
    );
  return { name: findName(columns), ...given };
}

/** The roles in a flat table. */
export function tableRoles(whole: Table, type: string, given: Roles, separator?: string): Roles {
  const table = without(whole, [given.value]);
  if (given.levels || given.path) return given;
  if (given.outline) {
    const found = findOutline(table);
    return { name: found?.outline === given.outline ? found.name : undefined, ...given };
  }

  const hasEnd = !!(given.fromName || given.toName);
  const lineage = new Lineage(table);
  const parent = given.parent ?? (hasEnd ? undefined : lineage.findParent());
  if (parent) {
    const id = given.id ?? lineage.findId(parent) ?? findName(without(table, [parent]).columns);
    if (isFlow(type)) return { fromName: parent, toName: id, value: given.value };
    return { id, parent, name: namedAsLabel(without(table, [id, parent]).columns)?.key, ...given };
  }

  const ends = takesLinks(type) ? findEnds(table) : [];
  if (ends.length || hasEnd) {
    const spare = [...ends, ...labelsOf(table.columns).map(({ key }) => key)].filter(
      (key) => key !== given.fromName && key !== given.toName,
    );
    const fromName = given.fromName ?? spare[0];
    const toName = given.toName ?? spare.find((key) => key !== fromName);
    if (!fromName || !toName) throw noEnds(whole);
    return { ...given, fromName, toName };
  }
  if (!isFlow(type)) return treeRoles(table, given, separator);
  const levels = findStages(table);
  if (levels.length < 2) throw noEnds(whole);
  return { levels, ...given };
}

function treeRoles(table: Table, given: Roles, separator?: string): Roles {
  if (given.id) return given;
  const outline = separator ? undefined : findOutline(table);
  if (outline) return { ...outline, ...given };
  if (given.name) return given;
  const path = findPath(table, separator);
  if (path) return { path, ...given };
  const levels = namedEnds(table) ?? findLevels(table);
  const varied = table.columns.filter(({ distinct }) => distinct.size > 1);
  if (varied.some(({ key }) => levels.includes(key))) return { levels, ...given };
  // With no text that tells the rows apart, numbers such as years are the names.
  const value = given.value ?? findValue(table).value;
  const name = (levels.length ? varied : table.columns).find(({ key }) => key !== value)?.key;
  if (!name && levels.length) return { levels, ...given };
  return name ? { levels: [name], ...given } : given;
}

export function isFlow(type: string): boolean {
  return type === "SankeyDiagram" || type === "ChordDiagram";
}

export function takesLinks(type: string): boolean {
  return isFlow(type) || type === "ForceDirectedTree";
}

function noEnds({ columns }: Table): RamifyError {
  const found = nameList(columns.map(({ key }) => key));
  return unsuited(
    `Links need two columns of names, for where each starts and ends. The rows have: ${found}.`,
  );
}

function unsuited(message: string): RamifyError {
  return new RamifyError("wrong-shape", message);
}
