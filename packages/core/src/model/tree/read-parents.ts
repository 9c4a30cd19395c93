import { warnOfCase } from "../rows/case-twins";
import { countHas, firstCase } from "../rows/diagnostics";
import type { Reader } from "../rows/fields";
import { idKey, isEmpty, nameKey, textOf, type Row } from "../rows/row";
import { RamifyError } from "../../base/faults/ramify-error";
import { nameList, quote } from "../../base/faults/wording";
import { applyFilter, failBranches } from "../table/filter";
import { EVERY_ROW, type Select } from "./select-rows";
import type { TreeBuilder } from "./tree-builder";
import { adopt, type TreeItem } from "./tree-item";

/** How databases and scripts write "no parent". A row that has such an id is a parent like any other. */
export const NO_PARENT = /^(|null|none|nil|nan|#?n\/a|na|xxx?|\\N|[-–—]|0|-1)$/i;

/** Builds the tree of rows that each name their parent. */
export function readParents(builder: TreeBuilder, parentOf: Reader, select: Select): void {
  const { fields, root, options } = builder;
  const nameOf = fields.reader("name");
  const idOf = fields.reader("id") ?? nameOf;
  if (!idOf) {
    const found = `The rows have: ${nameList(fields.keys)}.`;
    throw new RamifyError(
      "unknown-field",
      `The rows name their parents, but have no "id" or "name". Set dataFields.id. ${found}`,
    );
  }

  const { rows } = fields;
  const { filter, diagnostics } = options;
  const passes = filter && applyFilter(filter, rows, fields, diagnostics);
  const ids = rows.map((row) => textOf(idOf(row)));
  const references = rows.map((row) => textOf(parentOf(row)));
  const rank = (i: number): number => (passes?.[i] ? 2 : 0) + (references[i] === ids[i] ? 0 : 1);
  const { indexOf, repeats } = indexIds(ids, rank);

  const listed = references.map((id) => (isEmpty(id) ? undefined : indexOf(id)));
  // A row that the filter leaves out may be the same node in another year, and so no part of this tree.
  const isStandIn = (i: number): boolean => !!passes && !passes[i] && indexOf(ids[i]!) !== i;
  const parents = listed.map((parent = -1, i) => (parent === i || isStandIn(i) ? -1 : parent));
  if (passes) failBranches(filter, fields, parents, passes);
  const { keeps, isValued } = passes ? select(passes, parents) : EVERY_ROW;

  const items = rows.map((row, index) => {
    if (!keeps(index)) return undefined;
    const id = ids[index]!;
    const item = builder.create(textOf(nameOf?.(row)) || id, id || undefined);
    builder.declare(item, row, index, isValued(index));
    return item;
  });

  const unlisted = new Map<string, TreeItem>();
  let byLowerCase: Map<string, string> | undefined;
  const unlistedParent = (id: string, row: Row): TreeItem => {
    let parent = unlisted.get(nameKey(id));
    if (parent) return parent;
    unlisted.set(nameKey(id), (parent = builder.create(id, id)));
    adopt(root, parent);
    byLowerCase ??= new Map(ids.map((each) => [each.toLowerCase(), each]));
    const twin = byLowerCase.get(id.toLowerCase());
    if (twin === undefined) byLowerCase.set(id.toLowerCase(), id);
    else warnOfCase(twin, id, row, diagnostics);
    return parent;
  };
  items.forEach((item, index) => {
    if (!item) return;
    const id = references[index]!.trim();
    const isUnlisted = listed[index] === undefined && !NO_PARENT.test(idKey(id));
    adopt(isUnlisted ? unlistedParent(id, rows[index]!) : (items[parents[index]!] ?? root), item);
  });

  for (const [id, index] of repeats) {
    if (!items[indexOf(id)!]?.children.length) continue;
    diagnostics.add(
      "repeated-id",
      rows[index],
      (count) =>
        `${countHas(count, "parent")} an id that several rows share ${firstCase(index, "", id)}. ` +
        `The children went to the first of them. Give each row its own id, and name it in dataFields.id.`,
    );
  }
  refuseCycles(root, items);
}

/**
 * Finds the row of an id: of several, the first of the highest `rank`. `repeats` has the ids that rows
 * of that rank share, each with its second row.
 */
function indexIds(
  ids: readonly string[],
  rank: (index: number) => number,
): { indexOf(id: string): number | undefined; repeats: Map<string, number> } {
  const [exact, repeats] = [new Map<string, number>(), new Map<string, number>()];
  ids.forEach((id, index) => {
    const key = nameKey(id);
    const holder = exact.get(key);
    if (holder === undefined || rank(index) > rank(holder)) {
      exact.set(key, index);
      repeats.delete(key);
    } else if (rank(index) === rank(holder) && !repeats.has(key)) repeats.set(key, index);
  });
  let loose: Map<string, number> | undefined;
  const loosely = (id: string): number | undefined =>
    (loose ??= new Map([...exact].reverse().map(([key, i]) => [idKey(key), i]))).get(idKey(id));
  return { indexOf: (id) => exact.get(nameKey(id)) ?? loosely(id), repeats };
}

function refuseCycles(root: TreeItem, items: readonly (TreeItem | undefined)[]): void {
  const reached = new Set([root]);
  for (const item of reached)
    for (const child of item.children) if (child.children.length) reached.add(child);
  let item = items.find((each) => each?.children.length && !reached.has(each));
  if (!item) return;
  const walked = new Set<TreeItem>();
  for (; !walked.has(item); item = item.up!) walked.add(item);
  const ring = [...walked]
    .slice([...walked].indexOf(item))
    .map(({ name, givenId }) =>
      name === givenId ? quote(name) : `${quote(name)} (id ${quote(givenId)})`,
    );
  const shown = [...ring.slice(0, 8), ...(ring.length > 8 ? ["…"] : []), ring[0]];
  throw new RamifyError(
    "cycle",
    `The parents form a cycle: ${shown.join(" → ")}. Give one of these rows another parent, or none.`,
  );
}
