import { TreeItem, type FlowNode } from "@ramify/core";
import {
  adopt,
  Diagnostics,
  Fields,
  isEmpty,
  readFlow,
  reportOmitted,
  TreeModel,
  valueReader,
  type Omitted,
  type ReadOptions,
  type TimeOptions,
} from "@ramify/core/internal";
import { finite, mergedRows, netOfLinks, type Network } from "./connection";

/** Reads link rows or `{ nodes, links }` as a tree of one level, and the links across it. */
export function readNetwork(
  data: unknown,
  options: TimeOptions,
): { model: TreeModel; fields: Fields; network: Network } {
  const { model: flow, fields } = readFlow(data, options);
  const nodes = flow.nodes.toSorted((a, b) => (a.listedAt ?? 0) - (b.listedAt ?? 0));
  const ownValueOf = ownValueReader(nodes, fields, options);

  const root = new TreeItem();
  const items = new Map<FlowNode | undefined, TreeItem>();
  const summed = new Set<TreeItem>();
  const omitted: Omitted[] = [];
  for (const node of nodes) {
    const own = ownValueOf?.(node.dataContext!, node.listedAt!, node.name);
    const { name, dataContext } = node;
    if (own! < 0 && options.negativeValues === "omit") {
      omitted.push({ name, value: own!, rows: [dataContext!] });
      continue;
    }
    const touching = node.incoming.concat(node.outgoing.filter((link) => link.to !== node));
    const value = own ?? netOfLinks(touching) ?? 0;
    const item = new TreeItem();
    item.givenId = node.id;
    item.name = name;
    item.dataContext = dataContext;
    item.rowColor = node.rowColor;
    item.category = node.category;
    item.value = value;
    item.size = Math.abs(value);
    item.level = 0;
    if (!node.ownRow) item.merged = mergedRows(touching);
    if (own === undefined) summed.add(item);
    adopt(root, item);
    root.size = finite(root.size + item.size);
    items.set(node, item);
  }

  reportOmitted(omitted, flow.rows, options.diagnostics);

  const isKept = (end: FlowNode | undefined): boolean => !end || items.has(end);
  const connections = flow.links
    .filter(({ from, to }) => isKept(from) && isKept(to))
    .map((link) => ({ source: items.get(link.from), target: items.get(link.to), link }));
  const { rows, categories } = flow;
  const model = Object.assign(new TreeModel(root, root.children), { rows, categories });
  const total = netOfLinks(connections.map(({ link }) => link)) ?? 0;
  return { model, fields, network: { connections, summed, total } };
}

/** Only listed nodes have rows of their own, and `value` may be mapped for the links alone. */
function ownValueReader(nodes: readonly FlowNode[], fields: Fields, options: ReadOptions) {
  const rows = nodes.flatMap((node) => (node.listedAt === undefined ? [] : node.dataContext!));
  const cellOf = fields.reader("value");
  if (!cellOf || rows.every((row) => isEmpty(cellOf(row)))) return undefined;
  return valueReader(new Fields(options.dataFields, rows, new Diagnostics()), options);
}
