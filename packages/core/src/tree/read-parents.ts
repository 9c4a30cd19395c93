import { countHas, firstCase } from "../data/diagnostics";
import type { Reader } from "../data/fields";
import { isEmpty, nameKey, textOf } from "../data/row";
import { RamifyError } from "../faults/ramify-error";
import { nameList, quote } from "../faults/wording";
import type { TreeBuilder } from "./tree-builder";
import type { TreeItem } from "./tree-item";

/** Builds the tree of rows that each name their parent. */
export function readParents(builder: TreeBuilder, parentOf: Reader): void {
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

  const byId = new Map<string, TreeItem>();
  const repeats = new Map<string, number>();
  const items = fields.rows.map((row, index) => {
    const id = textOf(idOf(row));
    const item = builder.create(textOf(nameOf?.(row)) || id, id || undefined);
    builder.declare(item, row, index);
    const key = nameKey(id);
    if (!byId.has(key)) byId.set(key, item);
    else if (!repeats.has(key)) repeats.set(key, index);
    return item;
  });

  fields.rows.forEach((row, index) => {
    const cell = parentOf(row);
    if (isEmpty(cell)) return root.adopt(items[index]!);
    const id = textOf(cell);
    let parent = byId.get(nameKey(id));
    if (!parent) {
      byId.set(nameKey(id), (parent = builder.create(id, id)));
      root.adopt(parent);
    }
    parent.adopt(items[index]!);
  });

  for (const [id, index] of repeats) {
    if (!byId.get(id)!.children.length) continue;
    options.diagnostics.add(
      "repeated-id",
      fields.rows[index],
      (count) =>
        `${countHas(count, "parent")} an id that several rows share ${firstCase(index, "", id)}. ` +
        `The children went to the first of them. Give each row its own id, and name it in dataFields.id.`,
    );
  }
  refuseCycles(root, items);
}

function refuseCycles(root: TreeItem, items: readonly TreeItem[]): void {
  const reached = new Set([root]);
  for (const item of reached)
    for (const child of item.children) if (child.children.length) reached.add(child);
  let item = items.find((each) => each.children.length && !reached.has(each));
  if (!item) return;
  const walked = new Set<TreeItem>();
  for (; !walked.has(item); item = item.up!) walked.add(item);
  const ring = [...walked].slice([...walked].indexOf(item)).map((each) => quote(each.givenId));
  const shown = [...ring.slice(0, 8), ...(ring.length > 8 ? ["…"] : []), ring[0]];
  throw new RamifyError(
    "cycle",
    `The parents form a cycle: ${shown.join(" → ")}. Give one of these rows another parent, or none.`,
  );
}
