import type { FlowLink, FlowNode, Row } from "@ramify/core";
import { isEmpty, setCell, type FlowModel } from "@ramify/core/internal";
import { grouped, netOf, put, type Columns } from "./columns";
import type { Holder, Rewritten } from "./holder";
import { jointsOf } from "./joints";
import { stageRows, type NameOf } from "./stage-rows";

/**
 * A flow as one row for each link that is drawn, or for each way through the stages. `whole` is the flow before
 * its small nodes were folded, or its negative links left out.
 */
export function flowRows(
  holder: Holder,
  whole: FlowModel,
  columns: Columns,
  needsIds: boolean,
): Rewritten {
  const drawn = holder.contents as FlowModel;
  const isShown = (node: FlowNode): boolean => {
    const match = drawn.match(node);
    return !!match && !match.isGroup && (match.size > 0 || match.isAlwaysDrawn);
  };
  const nameOf: NameOf = (node) => (isShown(node) ? node.name : `#${node.index}`);
  if (whole.stages.length) return stageRows(holder, whole, columns, nameOf, isShown);

  // What is not drawn may still give a category its colour, or a node a side. It stays, without its name.
  const keepsAll = !!drawn.categories?.ofRow;
  const links = whole.links.filter(
    ({ size, from, to }) => size || keepsAll || [from, to].some((node) => node && isShown(node)),
  );
  const ends = new Set(links.flatMap(({ from, to }) => [from, to]));
  const nodes = whole.nodes.filter((node) => keepsAll || isShown(node) || ends.has(node));
  const graph = { nodes, links: links.map((link) => [link]), nameOf, isShown, needsIds };
  const written = linkRows(holder, columns, graph);
  // Under any filter, a listed node is drawn only if it has a link.
  if (written.nodes && nodes.some((node) => !node.size && !node.isAlwaysDrawn))
    written.settings.filter = {};
  return written;
}

/** A network as one row for each line and direction. */
export function networkRows(
  holder: Holder,
  whole: FlowModel,
  columns: Columns,
  needsIds: boolean,
): Rewritten {
  const { tree, graph, contents } = holder;
  const kept = graph!.connections.map(({ link }) => link!);
  const keyOf = ({ from, to, value = 0, dataContext }: FlowLink): string =>
    JSON.stringify([
      from?.id,
      to?.id,
      Math.sign(value),
      contents.categories?.ofRow?.(dataContext!),
    ]);
  const ends = new Map(kept.flatMap(({ from, to }) => [from, to]).map((node) => [node?.id, node]));
  const nodes = tree!.items.map((item) => ends.get(item.id) ?? (whole.byId(item.id) as FlowNode));
  const valueOf = columns.fields.reader("value");
  return linkRows(holder, columns, {
    nodes,
    links: grouped(kept, keyOf),
    nameOf: ({ name }) => name,
    isShown: () => true,
    needsIds,
    ownValueOf: ({ id, ownRow }) =>
      isEmpty(valueOf?.(ownRow!)) ? undefined : tree!.byId(id)!.value,
  });
}

interface Graph {
  nodes: readonly FlowNode[];
  /** The links that each row stands for. */
  links: readonly (readonly FlowLink[])[];
  nameOf: NameOf;
  isShown(node: FlowNode): boolean;
  needsIds: boolean;
  /** The size that a listed node's own row gives it. */
  ownValueOf?(node: FlowNode): number | undefined;
}

function linkRows({ component, contents }: Holder, columns: Columns, graph: Graph): Rewritten {
  const { links, nameOf, isShown, needsIds, ownValueOf } = graph;
  const listed = graph.nodes
    .filter((node) => node.listedAt !== undefined)
    .sort((a, b) => a.listedAt! - b.listedAt!);
  const isCounted = columns.keyOf("value") === undefined && links.every((all) => all.length === 1);
  const from = columns.forRole("fromName", "from", ["from", "source"]);
  const to = columns.forRole("toName", "to", ["to", "target"]);
  const value = isCounted ? undefined : columns.forRole("value", "count");
  const color = graph.nodes.some((node) => node.rowColor) ? columns.forRole("color") : undefined;
  const ofRow = contents.categories?.ofRow;
  // With no colorBy, a network goes by the `group` of its nodes.
  const colorBy = ofRow && columns.free((component.colorBy as string | undefined) ?? "group");
  const places = new Map(listed.map((node, i) => [node, i]));
  const endOf = (node: FlowNode | undefined): string | number | null =>
    node
      ? listed.length
        ? needsIds && isShown(node)
          ? node.id
          : places.get(node)!
        : nameOf(node)
      : null;

  const joints = jointsOf(contents);
  const ownCells = (first: Row): Row => columns.rowFor([[first, 0]], first);
  const rowFor = (first: Row, node: FlowNode | undefined, row: Row): Row => {
    if (ofRow) setCell(row, colorBy!, ofRow(first) || null);
    put(row, color, node?.rowColor && isShown(node) ? `${node.rowColor}` : undefined);
    return row;
  };
  // A link of no size is not drawn, but its row may describe a node, and has a say in the node's address.
  const describesAnEnd = ({ from, to, dataContext }: FlowLink): boolean =>
    !listed.length &&
    [from, to].some((node) => node && node.dataContext === dataContext && isShown(node));
  const addressOfEnds = (link: FlowLink): Row => {
    const row: Row = {};
    const ends = [link.from, link.to?.outgoing.length ? undefined : link.to];
    for (const node of ends.filter((each) => each && !listed.length && isShown(each)))
      put(row, columns.dataFields.url, node!.owner?.ledger.urlOf(node!));
    return row;
  };
  const made = links.map((all) => {
    const [link] = all as [FlowLink];
    const start: Row = {};
    setCell(start, from, endOf(link.from));
    setCell(start, to, endOf(link.to));
    const values = all.flatMap((each) => each.value ?? []);
    if (value !== undefined) setCell(start, value, values.length ? netOf(values) : null);
    const sources = all.flatMap((each) => each.sources);
    const first = link.dataContext!;
    const joint = joints.get(first);
    const isBound = !joint || [joint, joint.from].some((item) => item?.dataContext === first);
    const cells =
      link.size || ownValueOf || describesAnEnd(link)
        ? columns.rowFor(joint?.sources ?? sources, isBound ? first : undefined)
        : addressOfEnds(link);
    const painted = listed.length ? undefined : link.from;
    return { first, row: rowFor(first, painted, { ...start, ...cells }) };
  });

  // A row with no target and no value describes its source, and is no link.
  const linked = new Set(made.map(({ first }) => first));
  for (const node of listed.length ? [] : graph.nodes) {
    const { ownRow: first } = node;
    if (!first || linked.has(first) || !isShown(node)) continue;
    const start: Row = {};
    setCell(start, from, node.name);
    made.push({ first, row: rowFor(first, node, { ...start, ...ownCells(first) }) });
  }
  const rows = inOrder(made, contents.rows);
  // A node whose links were all left out is still a node.
  const ends = new Set(links.flat().flatMap((link) => [link.from?.id, link.to?.id]));
  for (const node of listed.length || value === undefined ? [] : graph.nodes) {
    if (ends.has(node.id) || node.ownRow) continue;
    const row = isShown(node) ? columns.rowFor([], node.dataContext) : {};
    setCell(row, from, nameOf(node));
    setCell(row, value!, 0);
    put(row, color, isShown(node) && node.rowColor ? `${node.rowColor}` : undefined);
    rows.push(row);
  }

  const name = listed.length ? columns.forRole("name") : undefined;
  const id = listed.length && needsIds ? columns.forRole("id") : undefined;
  const nodes = listed.map((node) => {
    const start: Row = {};
    setCell(start, name!, nameOf(node));
    put(start, id, isShown(node) ? node.id : undefined);
    put(start, value, ownValueOf?.(node));
    return rowFor(node.ownRow!, node, { ...start, ...(isShown(node) && ownCells(node.ownRow!)) });
  });
  const settings: Row = { colorBy: component.colorBy === undefined ? undefined : colorBy };
  return { rows, top: rows, nodes: listed.length ? nodes : undefined, settings };
}

function inOrder(made: { first: Row; row: Row }[], order: readonly Row[]): Row[] {
  const places = new Map(order.map((row, i) => [row, i]));
  return made.sort((a, b) => places.get(a.first)! - places.get(b.first)!).map(({ row }) => row);
}
