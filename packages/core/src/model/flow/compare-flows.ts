import { MIXED } from "../rows/data-item";
import type { Comparison } from "../time/comparison";
import type { FlowLink, FlowNode } from "./flow-items";
import type { FlowModel } from "./flow-model";

/** Pairs each node and link with those of an earlier flow, which has no "Other" node. */
export function compareFlows(model: FlowModel, earlier: FlowModel, comparison: Comparison): void {
  const nodes = new Map<FlowNode | undefined, FlowNode>();
  for (const node of model.nodes) {
    const before = (node.members ?? [node]).flatMap((member) => earlier.match(member) ?? []);
    comparison.pair(node, before);
    for (const each of before) nodes.set(each, node);
  }

  // Which links are netted differs from period to period, so the earlier ones are taken row by row.
  for (const link of earlier.links.filter(({ netted }) => netted)) undoNetting(link, earlier);
  const byEnds = new Map<readonly FlowLink[], FlowLink[]>();
  const lose = (link: FlowLink): void => {
    for (const end of new Set([nodes.get(link.from), nodes.get(link.to)]))
      if (link.size) comparison.lose(end, link);
  };
  for (const link of earlier.links) {
    const [from, to] = [nodes.get(link.from), nodes.get(link.to)];
    const twins = !!from === !!link.from && !!to === !!link.to ? model.linksBetween(from, to) : [];
    if (!twins.length) lose(link);
    else if (!byEnds.get(twins)?.push(link)) byEnds.set(twins, [link]);
  }

  for (const [twins, all] of byEnds) {
    const found = new Map<FlowLink, FlowLink[]>();
    for (const category of new Set(all.map((link) => link.category))) {
      const before = all.filter((link) => link.category === category);
      const now = twins.filter((link) => link.category === category || link.category === MIXED);
      // A link that adds rows up stands for all the earlier ones.
      const sum = now.length === 1 && (now[0]!.merged || before.length === 1) ? now[0] : undefined;
      const pairs = sum ? undefined : comparison.pairTwins(now, before);
      for (const each of before) {
        const link = sum ?? pairs!.get(each);
        if (link && !found.get(link)?.push(each)) found.set(link, [each]);
        if (!link?.size) lose(each);
      }
    }
    for (const [link, before] of found) comparison.pair(link, before);
  }
}

function undoNetting(link: FlowLink, model: FlowModel): void {
  const { from, to, category, sources } = link;
  sources.forEach(([dataContext, value], i) =>
    Object.assign(i ? model.addLink(from, to) : link, {
      dataContext,
      value,
      size: Math.abs(value),
      category,
      merged: undefined,
    }),
  );
}
