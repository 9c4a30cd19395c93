import {
  FlowLink,
  FlowNode,
  ListTemplate,
  TreeItem,
  type Chart,
  type DataItem,
} from "@ramify/core";
import { numberText, periodName } from "@ramify/core/internal";
import {
  CHANGE_COLUMNS,
  changeCells,
  comparisonOf,
  goneCells,
  goneItems,
  type ChangeCells,
} from "./change-columns";

type Cell = string | number | undefined;
type Table = Record<string, Cell>[];

/** A chart, with whichever lists it has. */
interface Holder {
  dataItems?: readonly DataItem[];
  nodeItems?: readonly DataItem[];
  maxDepth?: number;
  filter?: unknown;
  panels?: readonly Chart[];
  series?: Iterable<{ pipeline: { model: Graph } }>;
}

/** The model of a series of a force-directed chart. */
interface Graph {
  tree: { items: readonly TreeItem[] };
  links: readonly Line[];
  connections: readonly { source?: TreeItem; target?: TreeItem; link?: FlowLink }[];
}

type Line = DataItem & { source: TreeItem; target: TreeItem };

interface Link {
  from?: DataItem;
  to?: DataItem;
  value?: number;
  change?: ChangeCells;
}

/** What a spreadsheet would run, in its narrow and its full-width form. */
const FORMULA = /^\s*[-+=@－＋＝＠]|^[\t\r]/;

/**
 * The chart's data as CSV, whatever is drilled or hidden: `id,parent,name,value` for a tree, and
 * `from,to,value` for a flow or a network. Text that looks like a formula gets a leading `'`. With `formatted`,
 * values are written as the chart shows them, as durations for example. A chart that compares adds the columns
 * of the change, and rows for what is gone.
 */
export function toCSV(chart: Chart, options: { formatted?: boolean } = {}): string {
  const { nodes, links, lone } = tablesOf(chart);
  const rows = links.length ? [...links, ...lone] : nodes;
  const having = (...keys: string[]): string[] =>
    rows.some((row) => row[keys[0]!] !== undefined) ? keys : [];
  const columns = [
    ...having("panel"),
    ...having("period"),
    ...(links.length ? ["from", "to", "value"] : ["id", "parent", "name", "value"]),
    ...having(...CHANGE_COLUMNS),
  ];
  for (const row of options.formatted ? rows : [])
    for (const key of ["value", "previous", "change"])
      if (typeof row[key] === "number") row[key] = numberText(chart, row[key]);
  return [columns, ...rows.map((row) => columns.map((column) => cellText(row[column])))]
    .map((cells) => `${cells.join()}\r\n`)
    .join("");
}

/** The chart's data as JSON text: `{ nodes }` for a tree, and else `{ nodes, links }`. */
export function toJSON(chart: Chart): string {
  const { nodes, links } = tablesOf(chart);
  return JSON.stringify({ nodes, links: links.length ? links : undefined });
}

/** `lone` has an open link for each node that no link names. */
function tablesOf(chart: Chart): Record<"nodes" | "links" | "lone", Table> {
  const { panels = [chart] } = chart as Holder;
  const tables = panels.map((each, index) => {
    const { timing } = each.pipeline;
    const [panel, period] = [timing?.history.periods.panels[index], timing?.period].map((name) =>
      name instanceof Date ? periodName(name) : name,
    );
    const dated = (rows: Table): Table =>
      timing ? rows.map((row) => ({ panel, period, ...row })) : rows;
    const { nodes, links } = contentsOf(each);
    const gone = goneFrom(each, nodes, links.length > 0);
    return {
      nodes: dated([...nodes.map((node) => nodeRow(node, changeCells(node))), ...gone.nodes]),
      links: dated([...links, ...gone.links].map(linkRow)),
      lone: dated(unlinked(nodes, links).map(linkRow)),
    };
  });
  const all = (key: "nodes" | "links" | "lone"): Table => tables.flatMap((table) => table[key]);
  return { nodes: all("nodes"), links: all("links"), lone: all("lone") };
}

function goneFrom(
  chart: Chart,
  nodes: readonly DataItem[],
  hasLinks: boolean,
): { nodes: Table; links: Link[] } {
  const comparison = comparisonOf(chart);
  const present = chart.pipeline.allContents().flatMap(({ everything }) => everything);
  const gone = comparison
    ? goneItems(comparison, [...nodes, ...present], (chart as Holder).maxDepth ?? Infinity)
    : [];
  const isNode = (item: DataItem): boolean => item instanceof TreeItem || item instanceof FlowNode;
  const links = gone.filter((item) => !isNode(item)) as (FlowLink & Line)[];
  return {
    nodes: gone.filter(isNode).map((node) => nodeRow(node, goneCells(node))),
    links: links
      .filter((link) => hasLinks || link instanceof FlowLink)
      .map((link) => ({
        from: link.from ?? link.source,
        to: link.to ?? link.target,
        change: goneCells(link),
      })),
  };
}

function nodeRow(item: DataItem, change: ChangeCells): Record<string, Cell> {
  const { id, name, value } = item;
  return {
    id,
    parent: item instanceof TreeItem ? item.parent?.id : undefined,
    name,
    value,
    ...change,
  };
}

function linkRow({ from, to, value, change }: Link): Record<string, Cell> {
  return { from: from?.id, to: to?.id, value, ...change };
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
  // It is the lines that are compared, and each may stand for several rows.
  if (graphs.some(({ tree }) => tree.items[0]?.previous !== undefined))
    return graphs.flatMap(({ links }) =>
      links.map((line) => ({
        from: line.source,
        to: line.target,
        value: line.amount,
        change: changeCells(line),
      })),
    );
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
      ((link?.previous === undefined && link?.netted) || [link]).map((row) => ({
        change: changeCells(link),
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
