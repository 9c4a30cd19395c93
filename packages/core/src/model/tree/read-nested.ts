import { rowsOf, type Reader } from "../rows/fields";
import { checkLimit } from "../../base/faults/limits";
import { cellOf, isEmpty, textOf, type Row } from "../rows/row";
import type { ReadOptions } from "../rows/values";
import { RamifyError } from "../../base/faults/ramify-error";
import { quote } from "../../base/faults/wording";
import type { Selection } from "./select-rows";
import type { TreeBuilder } from "./tree-builder";
import { adopt } from "./tree-item";

/** Every row of a nested tree in document order, and the index of each one's parent, or -1. */
export interface FlatTree {
  rows: readonly Row[];
  parents?: readonly number[];
}

export function flatten(top: readonly Row[], childrenOf: Reader, options: ReadOptions): FlatTree {
  const rows: Row[] = [];
  const parents: number[] = [];
  const open = new Set<Row | undefined>();
  const stack = [{ siblings: top, next: 0, parent: -1 }];
  for (let level = stack[0]; level; level = stack.at(-1)) {
    const row = level.siblings[level.next++];
    if (!row) {
      open.delete(rows[stack.pop()!.parent]);
      continue;
    }
    parents.push(level.parent);
    checkLimit(options.limits, "nodes", rows.push(row), "nodes");
    const children = childrenOf(row);
    if (typeof children !== "object" || !children) continue;
    if (open.has(row)) {
      const field = options.dataFields.name;
      const name = textOf(cellOf(row, typeof field === "string" ? field : "name"));
      throw new RamifyError(
        "cycle",
        `The row ${quote(name)} is among its own descendants. Remove it from that list of children.`,
      );
    }
    open.add(row);
    checkLimit(options.limits, "depth", stack.length - 1, "levels");
    stack.push({
      siblings: rowsOf(children, options.diagnostics),
      next: 0,
      parent: rows.length - 1,
    });
  }
  return { rows, parents };
}

/** Builds the tree of rows that are one node each. Without `parents`, all are top-level. */
export function readNested(
  builder: TreeBuilder,
  { rows, parents }: FlatTree,
  { keeps, isValued }: Selection,
  nameOf = builder.fields.reader("name"),
): void {
  const idOf = builder.fields.reader("id");
  const items = rows.map((row, index) => {
    if (!keeps(index)) return undefined;
    const idCell = idOf?.(row);
    const id = isEmpty(idCell) ? undefined : textOf(idCell);
    const item = builder.create(textOf(nameOf?.(row) ?? id), id);
    builder.declare(item, row, index, isValued(index));
    return item;
  });
  // In an outline, a parent may come after its children.
  items.forEach((item, index) => {
    const parent = parents?.[index] ?? -1;
    if (item) adopt(parent < 0 ? builder.root : items[parent]!, item);
  });
}
