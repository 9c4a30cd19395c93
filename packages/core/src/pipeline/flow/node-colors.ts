import type { FlowModel } from "../../model/flow/flow-model";
import type { ColorOrder } from "../../model/tree/tree-colors";

/** Which of the automatic colours each node has, by its id. */
export interface NodeColors {
  order: ColorOrder;
  numbers: ReadonlyMap<string, number>;
}

/** A node keeps the colour that it had, and a new one takes the first that is free. */
export function numberNodes(read: FlowModel, order: ColorOrder, last?: NodeColors): NodeColors {
  const model = read.usual ?? read;
  const before = last?.order === order ? last.numbers : new Map<string, number>();
  const nodes = model.nodes.filter((node) => !node.isGroup);
  if (order === "value") nodes.sort((a, b) => b.size - a.size);
  const taken = new Set(model.nodes.map((node) => before.get(node.id)));
  let next = 0;
  const nextFree = (): number => {
    while (taken.has(next)) next++;
    return next++;
  };
  return { order, numbers: new Map(nodes.map(({ id }) => [id, before.get(id) ?? nextFree()])) };
}
