import type { Fields } from "../rows/fields";
import { isIndented } from "../rows/indentation";
import { isEmpty, textOf } from "../rows/row";

/** How some rows spell out a tree. A list has no tree in it: all its rows are top-level. */
export type TreeShape = "nested" | "list" | "levels" | "path" | "parent" | "outline";

/** The roles that a shape has no use for. A wrong key is reported for them all the same. */
const UNUSED_ROLES = {
  levels: ["name", "id", "children", "parent", "path", "outline"],
  path: ["id", "children", "parent", "outline"],
  parent: ["children", "outline"],
  outline: ["children"],
};

/** The shape that `dataFields` asks for, or else the one that the rows show. */
export function shapeOf(fields: Fields, pathSeparator: string): TreeShape {
  const { rows } = fields;
  for (const shape of ["levels", "path", "parent", "outline"] as const) {
    if (!fields.isMapped(shape)) continue;
    for (const role of UNUSED_ROLES[shape]) if (fields.isMapped(role)) fields.reader(role);
    return shape;
  }
  const childrenOf = fields.reader("children");
  if (childrenOf && rows.some((row) => typeof (childrenOf(row) ?? 0) === "object")) return "nested";
  if (fields.isMapped("children")) return "list";
  if (fields.reader("parent")) return "parent";
  if (holdsPaths(fields, pathSeparator)) return "path";
  const key = fields.quietly().reader("name")?.key;
  return key !== undefined && isIndented(rows, key) ? "outline" : "list";
}

/** Whether a key called `path` is the way to each row, and not its address or its picture. */
function holdsPaths(fields: Fields, separator: string): boolean {
  const [pathOf, nameOf] = [fields.reader("path"), fields.quietly().reader("name")];
  if (!pathOf) return false;
  if (!nameOf || fields.rows.every((row) => isEmpty(nameOf(row)))) return true;

  const [paths, folders] = [new Set<string>(), new Set<string>()];
  let [inFolders, endInName, files] = [0, 0, 0];
  for (const row of fields.rows) {
    const cell = pathOf(row);
    if (Array.isArray(cell)) return true;
    const path = textOf(cell);
    if (/^[a-z][\w+]*:\/\//i.test(path)) return false;
    paths.add(path);
    const end = separator ? path.lastIndexOf(separator) : -1;
    if (end <= 0) continue;
    inFolders++;
    folders.add(path.slice(0, end));
    if (path.slice(end + separator.length) === textOf(nameOf(row))) endInName++;
    if (path.startsWith("/") || /\.\w{2,4}$/.test(path)) files++;
  }
  if (endInName > inFolders / 2 || [...folders].some((folder) => paths.has(folder))) return true;
  // Pages or pictures that all lie in one folder are what the rows link to.
  return folders.size < inFolders && (folders.size > 1 || !files);
}
