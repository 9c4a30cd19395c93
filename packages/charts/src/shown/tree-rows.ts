import type { Row, TreeItem } from "@ramify/core";
import { crossLinks, Diagnostics, setCell } from "@ramify/core/internal";
import { branchesOf, type Branch, type Part } from "./branches";
import { grouped, put, type Columns } from "./columns";
import type { Holder, Rewritten } from "./holder";

const BLANK = "(blank)";

/** A tree as one row for each node that can be seen, or for each category within one. */
export function treeRows(holder: Holder, columns: Columns, needsIds: boolean): Rewritten {
  const { component, graph } = holder;
  const tree = holder.tree!;
  const { branches, isWhole } = branchesOf(holder, columns);
  const levels = columns.fields.readers("levels").map(({ key }) => key!);
  columns.reserve(levels);

  const parts = branches.flatMap((branch) => branch.parts);
  const isSplit = ({ merged, category, colorBeneath }: TreeItem): boolean =>
    !!merged &&
    merged.rows.length > 1 &&
    [category, colorBeneath].some((each) => typeof each === "symbol");
  const isGrouped =
    levels.length > 0 ||
    tree.items.some(isSplit) ||
    branches.some(({ item, parts }) => item && parts.length > 1);
  const isCounted =
    columns.keyOf("value") === undefined &&
    branches.every(({ item }) => item && (item.merged?.rows.length ?? 1) === 1);
  const value = isCounted ? undefined : columns.forRole("value", "count");
  const color = parts.some((part) => part.color) ? columns.forRole("color") : undefined;
  const colorBy = tree.categories?.ofRow && (component.colorBy as string | undefined);
  const isLevel = !!colorBy && isWhole && levels.includes(colorBy);
  const category = colorBy && !isLevel ? columns.free(colorBy) : undefined;

  const rowOf = (part: Part | undefined, start: Row): Row => {
    const row = { ...start, ...part?.cells, ...start };
    if (value !== undefined) setCell(row, value, part?.value ?? null);
    put(row, color, part?.color);
    if (category !== undefined) setCell(row, category, part?.category || null);
    return row;
  };
  const written = isGrouped
    ? asGroups(branches, levels, columns, rowOf, isWhole ? tree.rows : undefined)
    : asNodes(branches, holder, columns, rowOf, needsIds);

  const rule = tree.items.some((item) => item.ownValue === "part") ? "remainder" : "total";
  const isDefault = levels.length
    ? !tree.items.some((item) => item.spare && !item.ownValue)
    : !tree.items.some((item) => item.spare);
  const parentValues = graph || isDefault ? undefined : rule;
  return { ...written, settings: { parentValues, colorBy: isLevel ? colorBy : category } };
}

type RowOf = (part: Part | undefined, start: Row) => Row;
type Written = Omit<Rewritten, "settings">;

/** Rows that each give their whole path. With `order`, the data's rows, they keep the order of those. */
function asGroups(
  branches: readonly Branch[],
  levels: readonly string[],
  columns: Columns,
  rowOf: RowOf,
  order: readonly Row[] | undefined,
): Written {
  const labelOf = ({ item }: Branch): string | undefined =>
    item?.fixedName !== undefined && item.fixedName !== BLANK ? item.name : undefined;
  const path = levels.length ? undefined : columns.forRole("path");
  const label = branches.some(labelOf) ? columns.forRole("name") : undefined;
  const numbers = new Map(branches.map((branch, i) => [branch, i]));
  let depth = 0;
  const made = branches.flatMap((branch) => {
    if (!branch.parts.length) return [];
    const names: string[] = [];
    for (let each: Branch | undefined = branch; each; each = each.parent) {
      const name = each.item ? (each.item.fixedName ?? each.item.name) : `#${numbers.get(each)}`;
      names.push(each.item?.fixedName === BLANK ? "" : name);
    }
    depth = Math.max(depth, names.reverse().length);
    const start: Row = {};
    if (path === undefined) names.forEach((name, i) => setCell(start, levels[i]!, name || null));
    else setCell(start, path, names);
    put(start, label, labelOf(branch));
    return branch.parts.map((part) => {
      const row = rowOf(part, start);
      // A placeholder's cell must not pass for a level that the row ends above.
      for (const key of levels.slice(names.length)) delete row[key];
      return { row, first: part.first };
    });
  });
  if (levels.length) columns.dataFields.levels = levels.slice(0, depth);
  const places = new Map(order?.map((row, i) => [row, i]));
  if (order) made.sort((a, b) => places.get(a.first!)! - places.get(b.first!)!);
  const rows = made.map(({ row }) => row);
  return { rows, top: rows };
}

/** Nested rows. They need no ids, which may be the very thing that is private. */
function asNodes(
  branches: readonly Branch[],
  { tree }: Holder,
  columns: Columns,
  rowOf: RowOf,
  needsIds: boolean,
): Written {
  const { linkWith } = columns.dataFields;
  const name = columns.forRole("name");
  const id = needsIds || linkWith ? columns.forRole("id") : undefined;
  const children = branches.some(({ parent }) => parent) ? columns.forRole("children") : undefined;
  const ids = new Map(
    branches.flatMap(({ item }, i) =>
      item && id ? [[item, needsIds ? item.id : `${i}`] as const] : [],
    ),
  );
  const links = linkWith ? [...crossLinks(tree!, columns.fields, new Diagnostics())] : [];
  const targets = new Map(
    grouped(links, ({ source }) => source).map((all) => [
      all[0]!.source,
      all.flatMap(({ target }) => ids.get(target) ?? []),
    ]),
  );

  const [rows, top]: [Row[], Row[]] = [[], []];
  const rowsOf = new Map<Branch | undefined, Row>();
  for (const branch of branches) {
    const { item, parent, parts } = branch;
    for (const part of item ? [parts[0]] : parts) {
      const start: Row = {};
      setCell(start, name, item?.name ?? "");
      put(start, id, item && ids.get(item));
      const row = rowOf(part, start);
      if (linkWith) setCell(row, linkWith, targets.get(item!) ?? []);
      const above = rowsOf.get(parent);
      (above ? (above[children!] ??= []) : top).push(row);
      rowsOf.set(branch, row);
      rows.push(row);
    }
  }
  return { rows, top };
}
