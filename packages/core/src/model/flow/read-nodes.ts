import { countHas, firstCase, type Diagnostics } from "../rows/diagnostics";
import type { Fields } from "../rows/fields";
import { isEmpty, textOf, type Row } from "../rows/row";
import * as kinds from "../../base/kinds";
import type { FlowNode } from "./flow-items";
import type { FlowModel } from "./flow-model";

/** Finds the node that the end of a link names. */
export type EndResolver = (end: unknown) => FlowNode | undefined;

/** Gives a node what a row says of it, unless an earlier row has. */
export type NodeDresser = (node: FlowNode, row: Row, index: number) => void;

/** Without a list of nodes, every name makes one. */
export function nodesByName(model: FlowModel): EndResolver {
  return (end) => {
    const name = textOf(end).trim();
    return name ? (model.node(name) ?? model.addNode(name, name)) : undefined;
  };
}

/** Reads a list of nodes. `ends` are those of all links, which may be ids, names or indices. */
export function readNodes(
  model: FlowModel,
  fields: Fields,
  ends: readonly unknown[],
  dress: NodeDresser,
  diagnostics: Diagnostics,
): EndResolver {
  const [idOf, nameOf] = [fields.reader("id"), fields.reader("name")];
  const byRow = new Map<unknown, FlowNode>();
  const nodes = fields.rows.map((row, index) => {
    const [id, name] = [textOf(idOf?.(row)), textOf(nameOf?.(row))];
    const node = model.addNode(id || name || `${index}`, name || id);
    if (id && node.id !== id) {
      const first = firstCase(index, name, id);
      diagnostics.add(
        "duplicate-id",
        row,
        (count) =>
          `${countHas(count, "node")} the id of an earlier one ${first}. Links go to the earlier; give each its own id.`,
      );
    }
    node.dataContext = node.ownRow = row;
    node.listedAt = index;
    dress(node, row, index);
    byRow.set(row, node);
    return node;
  });

  const byTrimmed = new Map<string, FlowNode>();
  for (const node of nodes.toReversed())
    for (const key of [node.name, node.id]) if (key !== key.trim()) byTrimmed.set(key.trim(), node);
  const byKey: EndResolver = (end) => {
    const key = textOf(end);
    return model.node(key) ?? model.node(key.trim()) ?? byTrimmed.get(key.trim());
  };
  const byIndex: EndResolver = (end) =>
    /^\d+$/.test(textOf(end)) ? nodes[Number(end)] : undefined;
  // Decided once for all links, so that a node called "1" does not catch the index 1.
  const given = ends.filter((end) => !isEmpty(end));
  const couldBeKeys = (idOf || given.some((end) => typeof end !== "number")) && given.every(byKey);
  if (!couldBeKeys && given.every(byIndex)) return byIndex;
  return (end) => byRow.get(end) ?? byKey(end) ?? (couldBeKeys ? undefined : byIndex(end));
}

/** Reads the column that a row pins its node to. */
export function pinReader(fields: Fields, diagnostics: Diagnostics): NodeDresser {
  const cellOf = fields.reader("column");
  return (node, row, index) => {
    const cell = cellOf?.(row);
    if (isEmpty(cell)) return;
    const column = kinds.size.parse(cell);
    if (Number.isInteger(column)) node.pin ??= column;
    else {
      const first = firstCase(index, node.name, cell);
      diagnostics.add(
        "bad-column",
        row,
        (count) =>
          `${countHas(count)} a column that cannot be used ${first}. Write a whole number, counted from 0.`,
      );
    }
  };
}
