import type { FlowNode, GroupSmall } from "@ramify/core";
import { add, smallOf, type FlowModel } from "@ramify/core/internal";

/** The same flow with its smaller nodes folded into one. That one has a single link to and from each other node. */
export function foldSmall(model: FlowModel, rule: GroupSmall, name: string): FlowModel {
  const small = smallOf(
    model.nodes,
    rule,
    model.nodes.reduce((sum, node) => sum + node.size, 0),
  );
  if (!small.size) return model;

  const folded = model.emptyCopy();
  const nodes = new Map<FlowNode | undefined, FlowNode>();
  for (const node of model.nodes) {
    if (small.has(node)) continue;
    const { dataContext, ownRow, listedAt, rowColor, isAlwaysDrawn, isStage, pin } = node;
    nodes.set(
      node,
      Object.assign(folded.addNode(node.id, node.name), {
        dataContext,
        ownRow,
        listedAt,
        rowColor,
        isAlwaysDrawn,
        isStage,
        pin,
      }),
    );
  }
  const other = Object.assign(folded.addNode(name, name), { isGroup: true });
  for (const node of small) nodes.set(node, other);

  for (const link of model.links) {
    const [from, to] = [nodes.get(link.from), nodes.get(link.to)];
    const { dataContext, merged, category, value, size } = link;
    const key = category as string | undefined;
    if (from !== other && to !== other) {
      Object.assign(folded.addLink(from, to, key), { dataContext, merged, category, value, size });
    } else if (size) {
      const joint =
        folded.linksBetween(from, to).find((each) => each.category === category) ??
        Object.assign(folded.addLink(from, to, key), {
          dataContext,
          category,
          merged: { rows: [], values: [], isGross: true },
        });
      for (const [row, part] of link.sources) {
        joint.merged!.rows.push(row);
        joint.merged!.values.push(part);
      }
      joint.size = add(joint.size, size);
      joint.value = add(joint.value ?? 0, value!);
    }
  }
  return folded;
}
