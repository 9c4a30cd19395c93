import { warnOfCaseTwins } from "../rows/case-twins";
import type { Reader } from "../rows/fields";
import { checkLimit } from "../../base/faults/limits";
import { BLANK, nameKey, textOf } from "../rows/row";
import type { NamesOf, Table } from "../table/tidy-table";
import type { TreeBuilder } from "./tree-builder";
import { adopt, type TreeItem } from "./tree-item";

export function namesFromPath(pathOf: Reader, separator: string): NamesOf {
  return (row) => {
    const path = pathOf(row);
    if (Array.isArray(path)) return path.map((name) => textOf(name).trim());
    const names = separator ? textOf(path).split(separator) : [textOf(path)];
    return names.map((name) => name.trim()).filter(Boolean);
  };
}

/** Builds the tree of rows that each give their whole path. Rows with one path add up. */
export function readGroups(
  builder: TreeBuilder,
  { namesOf, keeps }: Table,
  labelOf?: Reader,
): void {
  const { options, readValue } = builder;
  const childrenOf = new Map<TreeItem, Map<string, TreeItem>>();

  const childNamed = (parent: TreeItem, name: string): TreeItem => {
    let children = childrenOf.get(parent);
    if (!children) childrenOf.set(parent, (children = new Map()));
    // Most names are their own key.
    const known = children.get(name);
    if (known) return known;
    const key = nameKey(name);
    let child = key === name ? undefined : children.get(key);
    if (!child) {
      children.set(key, (child = builder.create(name || options.translate(BLANK))));
      if (!name) child.fixedName = BLANK;
      adopt(parent, child);
    }
    return child;
  };

  builder.fields.rows.forEach((row, index) => {
    if (!keeps(index)) return;
    const names = namesOf(row, index);
    const value = readValue ? readValue(row, index, names.at(-1) ?? "") : 1;
    checkLimit(options.limits, "depth", names.length - 1, "levels");
    const item = (names.length ? names : [""]).reduce(childNamed, builder.root);
    const label = !item.dataContext && textOf(labelOf?.(row));
    if (label) Object.assign(item, { fixedName: item.fixedName ?? item.name, name: label });
    builder.addRow(item, row, index, value);
  });
  // A label of the user's own says nothing of how its path was spelt.
  if (labelOf) return;
  for (const children of childrenOf.values())
    warnOfCaseTwins(children.values(), options.diagnostics);
}
