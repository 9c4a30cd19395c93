import {
  FlowLink,
  FlowNode,
  ListTemplate,
  TreeItem,
  type Chart,
  type DataItem,
} from "@ramify/core";
import { numberText } from "@ramify/core/internal";

type Cell = string | number | undefined;

/** A chart, with whichever lists it has. */
interface Holder {
  dataItems?: readonly DataItem[];
  nodeItems?: readonly DataItem[];
  maxDepth?: number;
  filter?: unknown;
  series?: Iterable<{ pipeline: { model: Graph } }>;
}

/** The model of a series of a force-directed chart. */
interface Graph {
  tree: { items: readonly TreeItem[] };
  connections: readonly { source?: TreeItem; target?: TreeItem; link?: FlowLink }[];
}

interface Link {
  from?: DataItem;
  to?: DataItem;
  value?: number;
}

/** What a spreadsheet would run, in its narrow and its full-width form. */
const FORMULA = /^\s*[-+=@－＋＝＠]|^[\t\r]/;

/**
 * The chart's data as CSV, whatever is drilled or hidden: `id,parent,name,value` for a tree, and
 * `from,to,value` for a flow or a network. Text that looks like a formula gets a leading `'`. With `formatted`,
 * values are written as the chart shows them, as durations for example.
 */
export function toCSV(chart: Chart, options: { formatted?: boolean } = {}): string {
  const { nodes, links } = contentsOf(chart);
  const [columns, rows]: [string[], Record<string, Cell>[]] = links.length
    ? [["from", "to", "value"], [...links, ...unlinked(nodes, links)].map(linkRow)]
    : [["id", "parent", "name", "value"], nodes.map(nodeRow)];
  for (const row of options.formatted ? rows : [])
    if (typeof row.value === "number") row.value = numberText(chart, row.value);
  return [columns, ...rows.map((row) => columns.map((column) => cellText(row[column])))]
    .map((cells) => `${cells.join()}\r\n`)
    .join("");
}

/** The chart's data as JSON text: `{ nodes }` for a tree, and else `{ nodes, links }`. */
export function toJSON(chart: Chart): string {
  const { nodes, links } = contentsOf(chart);
  return JSON.stringify({
    nodes: nodes.map(nodeRow),
    links: links.length ? links.map(linkRow) : undefined,
  });
}

function nodeRow(item: DataItem): Record<string, Cell> {
  const { id, name, value } = item;
  return { id, parent: item instanceof TreeItem ? item.parent?.id : undefined, name, value };
}

function linkRow({ from, to, value }: Link): Record<string, Cell> {
  return { from: from?.id, to: to?.id, value };
}

function contentsOf(chart: Chart): { nodes: DataItem[]; links: Link[] } {
  const { dataItems = [], nodeItems = [], series, filter, maxDepth = Infinity } = chart as Holder;
  const items = withDescendants([...nodeItems, ...dataItems], maxDepth);
  // A filter picks links, and with them the listed nodes.
  const isFilteredOut = (item: DataItem): boolean =>
    !!filter && item instanceof FlowNode && !item.incoming.length && !item.outgoing.length;
  return {
    nodes: items.filter((item) => !(item instanceof FlowLink) && !isFilteredOut(item)),
    links:
      series instanceof ListTemplate
        ? networkLinks([...series].map(({ pipeline }) => pipeline.model))
        : rowsApart(
            items
              .filter((item) => item instanceof FlowLink)
              .map((link) => ({ from: link.from, to: link.to, link })),
          ),
  };
}

/** Each item, followed by all below it that a reader can reach. */
function withDescendants(tops: readonly DataItem[], maxDepth: number): DataItem[] {
  const items = [];
  const pending = tops.toReversed();
  for (let item; (item = pending.pop());) {
    items.push(item);
    // The children of a lone root show at any limit.
    if (
      item instanceof TreeItem &&
      (item.level + 1 < maxDepth || item.isGroup || (!item.level && tops.length === 1))
    )
      for (let i = item.children?.length ?? 0; i--;) pending.push(item.children[i]!);
  }
  return items;
}

/** The branches and links of a force-directed chart, unless they only say who is whose parent. */
function networkLinks(graphs: readonly Graph[]): Link[] {
  const isTree = ({ connections }: Graph): boolean =>
    connections.every(
      ({ source, target }) =>
        source && target && (target.parent === source || source.parent === target),
    );
  if (graphs.every(isTree)) return [];
  return graphs.flatMap(({ tree, connections }) => [
    ...tree.items.flatMap((to) => (to.parent ? { from: to.parent, to } : [])),
    ...rowsApart(
      connections.map(({ source, target, link }) => ({ from: source, to: target, link })),
    ),
  ]);
}

/** The links in row order, with one that nets rows of both signs as those rows. */
function rowsApart(links: readonly { from?: DataItem; to?: DataItem; link?: FlowLink }[]): Link[] {
  return links
    .flatMap(({ from, to, link }) =>
      (link?.netted ?? [link]).map((row) => ({
        from,
        to,
        value: row?.value,
        index: row?.index ?? 0,
      })),
    )
    .sort((a, b) => a.index - b.index);
}

/** An open link for each node that no link names, so that a table of links holds it too. */
function unlinked(nodes: readonly DataItem[], links: readonly Link[]): Link[] {
  const ends = new Set(links.flatMap(({ from, to }) => [from, to]));
  return nodes.filter((node) => !ends.has(node)).map((from) => ({ from }));
}

function cellText(cell: Cell = ""): string {
  const text = typeof cell === "string" && FORMULA.test(cell) ? `'${cell}` : `${cell}`;
  // In many countries a spreadsheet splits at semicolons, which could bare a formula.
  return /[",;\t\r\n]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
