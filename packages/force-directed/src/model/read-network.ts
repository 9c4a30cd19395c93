import { TreeItem, type FlowNode } from "@ramify/core";
import {
  Diagnostics,
  Fields,
  isEmpty,
  OMITTED,
  readFlow,
  TreeModel,
  valueReader,
  type ReadOptions,
} from "@ramify/core/internal";
import { ForceDirectedLinkItem } from "./link-item";

/** Reads link rows or `{ nodes, links }` as a tree of one level, and the links across it. */
export function readNetwork(
  data: unknown,
  options: ReadOptions,
): { model: TreeModel; fields: Fields; links: ForceDirectedLinkItem[] } {
  const { model: flow, fields } = readFlow(data, options);
  const nodes = flow.nodes.toSorted((a, b) => (a.listedAt ?? 0) - (b.listedAt ?? 0));
  const ownValueOf = ownValueReader(nodes, fields, options);

  const root = new TreeItem();
  const items = new Map<FlowNode | undefined, TreeItem>();
  for (const node of nodes) {
    const own = ownValueOf?.(node.dataContext!, node.listedAt!, node.name);
    if (own === OMITTED) continue;
    const { id: givenId, name, dataContext, dataColor } = node;
    const links = new Set([...node.incoming, ...node.outgoing]);
    const value = own ?? finite([...links].reduce((sum, link) => sum + link.size, 0));
    const item = new TreeItem();
    Object.assign(item, {
      givenId,
      name,
      dataContext,
      dataColor,
      value,
      size: Math.abs(value),
      level: 0,
    });
    root.adopt(item);
    root.size = finite(root.size + item.size);
    items.set(node, item);
  }

  const links = flow.links.flatMap(({ from, to, dataContext, value, index }) => {
    const [source, target] = [items.get(from), items.get(to)];
    if (!source || !target) return [];
    return Object.assign(new ForceDirectedLinkItem(source, target, dataContext, value), { index });
  });
  return { model: new TreeModel(root, root.children), fields, links };
}

/** Only listed nodes have rows of their own, and `value` may be mapped for the links alone. */
function ownValueReader(nodes: readonly FlowNode[], fields: Fields, options: ReadOptions) {
  const rows = nodes.flatMap((node) => (node.listedAt === undefined ? [] : node.dataContext!));
  const cellOf = fields.reader("value");
  if (!cellOf || rows.every((row) => isEmpty(cellOf(row)))) return undefined;
  return valueReader(new Fields(options.dataFields, rows, new Diagnostics()), options);
}

function finite(sum: number): number {
  return Math.min(sum, Number.MAX_VALUE);
}
