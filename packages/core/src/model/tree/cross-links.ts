import { quote } from "../../base/faults/wording";
import type { Diagnostics } from "../rows/diagnostics";
import type { Fields } from "../rows/fields";
import { isEmpty, nameKey, textOf } from "../rows/row";
import type { TreeItem } from "./tree-item";
import type { TreeModel } from "./tree-model";

/** The links that rows ask for in their `linkWith` field. */
export function* crossLinks(
  { items }: TreeModel,
  fields: Fields,
  diagnostics: Diagnostics,
): Iterable<{ source: TreeItem; target: TreeItem }> {
  const idsOf = fields.reader("linkWith");
  if (!idsOf) return;
  // A node with no id answers to its name, unless that is another's id.
  const byId = new Map<string, TreeItem>();
  for (const item of items.toReversed())
    if (item.givenId === undefined) byId.set(nameKey(item.name), item);
  for (const item of items) if (item.givenId !== undefined) byId.set(nameKey(item.givenId), item);

  for (const item of items) {
    const row = item.dataContext;
    for (const id of row ? [idsOf(row)].flat() : []) {
      if (isEmpty(id)) continue;
      const target = byId.get(nameKey(textOf(id)));
      if (target) yield { source: item, target };
      else
        diagnostics.add(
          "unknown-link",
          row,
          (count) =>
            `${count === 1 ? "1 link leads" : `${count} links lead`} to an id that no node has and went undrawn ` +
            `(first: from ${quote(item.name || item.id)} to ${quote(id)}). Correct the id, or add that node.`,
        );
    }
  }
}
