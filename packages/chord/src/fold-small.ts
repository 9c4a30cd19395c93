import type { FlowNode, GroupSmall } from "@ramify/core";
import { add, smallOf, type FlowModel } from "@ramify/core/internal";

/**
 * The same flow with its smaller nodes folded into one, which has a single link to and from each other node.
 * Each stage column has one of its own, since a node that spanned stages would count a row several times.
 */
export function foldSmall(model: FlowModel, rule: GroupSmall, name: string): FlowModel {
  const small = smallOf(
    model.nodes,
    rule,
    model.nodes.reduce((sum, node) => sum + node.size, 0),
  );
  const byStage = new Map<number | undefined, FlowNode[]>();
  for (const node of small) {
    const stage = node.isStage ? node.pin : undefined;
    if (!byStage.has(stage)) byStage.set(stage, []);
    byStage.get(stage)!.push(node);
  }
  const groups = [...byStage].filter(([, members]) => members.length > 1);
  if (!groups.length) return model;
  const grouped = new Set(groups.flatMap(([, members]) => members));

  const folded = model.emptyCopy();
  const nodes = new Map<FlowNode | undefined, FlowNode>();
  for (const node of model.nodes) {
    if (grouped.has(node)) continue;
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
  for (const [pin, members] of groups) {
    const column = groups.length > 1 && model.stages[pin!];
    const other = folded.addNode(name, column ? `${name} (${column})` : name);
    Object.assign(other, { isGroup: true, isStage: pin !== undefined, pin, members });
    for (const node of members) nodes.set(node, other);
  }

  for (const link of model.links) {
    const [from, to] = [nodes.get(link.from), nodes.get(link.to)];
    const { dataContext, merged, category, value, size } = link;
    const key = category as string | undefined;
    if (!from?.isGroup && !to?.isGroup) {
      Object.assign(folded.addLink(from, to, key), { dataContext, merged, category, value, size });
    } else if (size) {
      const joint = folded.sharedLink(from, to, key);
      joint.dataContext ??= dataContext;
      joint.merged ??= { rows: [], values: [], isGross: true };
      for (const [row, part] of link.sources) {
        joint.merged.rows.push(row);
        joint.merged.values.push(part);
      }
      joint.size = add(joint.size, size);
      joint.value = add(joint.value ?? 0, value!);
    }
  }
  return folded;
}
