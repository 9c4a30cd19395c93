import { FlowLink, ListTemplate, TreeItem, type Chart, type DataItem } from "@ramify/core";

type Cell = string | number | undefined;

/** A chart, with whichever lists it has. */
interface Holder {
  dataItems?: readonly DataItem[];
  nodeItems?: readonly DataItem[];
  series?: Iterable<{ links: Iterable<{ dataItem: NetworkLink }> }>;
}

interface NetworkLink {
  source: DataItem;
  target: DataItem;
  linkValue?: number;
  isBranch: boolean;
}

/** What a spreadsheet would run, in its narrow and its full-width form. */
const FORMULA = /^\s*[-+=@－＋＝＠]|^[\t\r]/;

/**
 * The chart's data as CSV, whatever is drilled or hidden: `id,parent,name,value` for a tree, and
 * `from,to,value` for a flow or a network. Text that looks like a formula gets a leading `'`.
 */
export function toCSV(chart: Chart): string {
  const { nodes, links } = tablesOf(chart);
  const rows: Record<string, Cell>[] = links ?? nodes;
  const columns = links ? ["from", "to", "value"] : ["id", "parent", "name", "value"];
  return [columns, ...rows.map((row) => columns.map((column) => cellText(row[column])))]
    .map((cells) => `${cells.join()}\r\n`)
    .join("");
}

/** The chart's data as JSON text: `{ nodes }` for a tree, and else `{ nodes, links }`. */
export function toJSON(chart: Chart): string {
  return JSON.stringify(tablesOf(chart));
}

function tablesOf(chart: Chart) {
  const { dataItems = [], nodeItems = [], series } = chart as Holder;
  const nodes = [];
  const links = series instanceof ListTemplate ? networkLinks(series) : [];
  const pending = [...nodeItems, ...dataItems].reverse();
  for (let item; (item = pending.pop());) {
    const { id, name, value } = item;
    if (item instanceof FlowLink) links.push({ from: item.from?.id, to: item.to?.id, value });
    else if (item instanceof TreeItem) {
      nodes.push({ id, parent: item.parent?.id, name, value });
      for (let i = item.children.length; i--;) pending.push(item.children[i]!);
    } else nodes.push({ id, name, value });
  }
  return { nodes, links: links.length ? links : undefined };
}

/** The links of a force-directed chart, unless they only repeat who is whose parent. */
function networkLinks(series: NonNullable<Holder["series"]>): Record<string, Cell>[] {
  const links = [...series].flatMap((each) => [...each.links].map((link) => link.dataItem));
  return links.every((link) => link.isBranch)
    ? []
    : links.map(({ source, target, linkValue }) => ({
        from: source.id,
        to: target.id,
        value: linkValue,
      }));
}

function cellText(cell: Cell = ""): string {
  const text = typeof cell === "string" && FORMULA.test(cell) ? `'${cell}` : `${cell}`;
  // In many countries a spreadsheet splits at semicolons, which could bare a formula.
  return /[",;\t\r\n]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
