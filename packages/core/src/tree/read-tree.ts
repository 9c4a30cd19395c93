import { Diagnostics } from "../data/diagnostics";
import { Fields, rowsOf, type Field } from "../data/fields";
import { checkLimit } from "../data/limits";
import type { ReadOptions } from "../data/values";
import { groupSmall, type GroupSmall } from "./group-small";
import { namesFromLevels, namesFromPath, readGroups } from "./read-groups";
import { flatten, readNested, warnOfUnreadRows, type FlatTree } from "./read-nested";
import { readParents } from "./read-parents";
import { sumValues, type ParentValues } from "./sum-values";
import { TreeBuilder } from "./tree-builder";
import type { TreeItem } from "./tree-item";
import { TreeModel } from "./tree-model";

/** Which key of the rows plays each role. A role that is not mapped uses the key of its own name. */
export type TreeDataFields = {
  /** The label. */
  name?: Field;
  /** The number that sets a node's size. */
  value?: Field;
  /** An array of rows, for a nested tree. */
  children?: Field;
  /** What identifies a node, and what `parent` refers to. Default: the name. */
  id?: Field;
  /** The `id` of the row's parent, for a table that lists one node a row. */
  parent?: Field;
  /** The names from the top, joined by `pathSeparator`. */
  path?: Field;
  /** The columns to group by, outermost first. */
  levels?: readonly Field[];
  /** A colour for the node and its descendants. */
  color?: Field;
  /** `true` keeps the node out of the legend. */
  hiddenInLegend?: Field;
};

export const TREE_ROLES = [
  "name",
  "value",
  "children",
  "id",
  "parent",
  "path",
  "levels",
  "color",
  "hiddenInLegend",
];

export interface TreeOptions extends ReadOptions {
  pathSeparator: string;
  /** Default: `"total"`, but `"remainder"` for level columns, whose rows add up. */
  parentValues?: ParentValues;
  groupSmall?: GroupSmall;
  /** Whether the chart leaves out the items that take no room. */
  omitsEmpty?: boolean;
}

/** The roles that a shape has no use for. A wrong key is reported for them all the same. */
const UNUSED_ROLES: Record<string, readonly string[] | undefined> = {
  levels: ["name", "id", "children", "parent", "path"],
  path: ["id", "children", "parent"],
  parent: ["children"],
};

/** Small enough that two million of the largest numbers have a finite sum, and exact. */
const OVERFLOW_SCALE = 2 ** -64;

/** Reads any tree input. `fields` finds further roles in the same rows. */
export function readTree(
  data: unknown,
  options: TreeOptions,
  scale = 1,
): { model: TreeModel; fields: Fields } {
  const { dataFields, diagnostics } = options;
  const top = new Fields(dataFields, rowsOf(data, diagnostics), diagnostics);
  const tabular = ["levels", "path", "parent"].find((role) => top.isMapped(role));
  const childrenOf = tabular ? undefined : top.reader("children");
  const nests = childrenOf && top.rows.some((row) => typeof (childrenOf(row) ?? 0) === "object");
  const flat: FlatTree = nests ? flatten(top.rows, childrenOf, options) : top;
  const fields = nests ? new Fields(dataFields, flat.rows, diagnostics) : top;
  const shape =
    tabular ??
    (nests || top.isMapped("children")
      ? undefined
      : ["parent", "path"].find((role) => top.reader(role)));

  for (const role of UNUSED_ROLES[tabular ?? ""] ?? []) if (top.isMapped(role)) top.reader(role);

  const builder = new TreeBuilder(fields, options, scale);
  const labelOf = shape === "path" && fields.isMapped("name") ? fields.reader("name") : undefined;
  if (!shape || !fields.rows.length) readNested(builder, flat);
  else if (shape === "levels") readGroups(builder, namesFromLevels(fields.readers("levels")));
  else if (shape === "path")
    readGroups(builder, namesFromPath(fields.reader("path")!, options.pathSeparator), labelOf);
  else readParents(builder, fields.reader("parent")!);

  if (!shape && !nests && !builder.readValue) warnOfUnreadRows(fields, diagnostics);
  const { root, omitted } = builder;
  let items = descend(root, (item) => {
    checkLimit(options.limits, "depth", item.level, "levels");
    if (omitted.size && item.children.length)
      item.children = item.children.filter((child) => child.children.length || !omitted.has(child));
    if (!builder.readValue && item.up && !item.children.length) item.value ??= 1;
  });
  const counted = !builder.readValue && shape !== "levels";
  const rule = options.parentValues ?? (shape === "levels" ? "remainder" : "total");
  sumValues(items, counted ? "ignore" : rule, scale, diagnostics);
  if (scale === 1 && !Number.isFinite(root.size))
    return readTree(data, { ...options, diagnostics: new Diagnostics() }, OVERFLOW_SCALE);

  const small = options.groupSmall;
  if (small)
    items = descend(
      root,
      (item) => void (item.isGroup || groupSmall(item, small, options.translate("Other"))),
    );
  return { model: new TreeModel(root, items.slice(1), options.omitsEmpty), fields };
}

/** Lists a tree level by level, numbering the levels. `visit` may change an item's children. */
function descend(root: TreeItem, visit: (item: TreeItem) => void): TreeItem[] {
  const items = [root];
  for (const item of items) {
    visit(item);
    for (const child of item.children) {
      child.level = item.level + (item.isGroup ? 0 : 1);
      items.push(child);
    }
  }
  return items;
}
