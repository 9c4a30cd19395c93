import type { Row } from "@ramify/core";
import { isRecord, textOf } from "@ramify/core/internal";
import { graph } from "../network";
import type { Found, Reading } from "../reading";
import { isRowList } from "./values";

/** A node may be a tuple, such as a place on a grid. */
const idOf = (id: unknown): unknown => (Array.isArray(id) ? `(${id.map(textOf).join(", ")})` : id);

/** What networkx's `node_link_data` and `adjacency_data` give. */
export function readNetworkx(json: unknown, reading: Reading): Found | undefined {
  if (!isRecord(json) || typeof json.directed !== "boolean" || !("multigraph" in json))
    return undefined;
  const { nodes, adjacency, directed } = json;
  if (!isRowList(nodes) || nodes.some(({ id }) => id == null)) return undefined;
  for (const node of nodes) node.id = idOf(node.id);

  const isAdjacency =
    Array.isArray(adjacency) && adjacency.length === nodes.length && adjacency.every(isRowList);
  const links: unknown = isAdjacency
    ? linksOfAdjacency(nodes, adjacency, directed)
    : (json.edges ?? json.links);
  if (!isRowList(links)) return undefined;
  for (const link of links)
    Object.assign(link, { source: idOf(link.source), target: idOf(link.target) });

  // Before version 2, an end was a position in the list of nodes.
  const ids = new Set(nodes.map(({ id }) => id));
  const ends = links.flatMap(({ source, target }) => [source, target]);
  if (
    !ends.every((end) => ids.has(end)) &&
    ends.every((end) => Number.isInteger(end) && nodes[end])
  )
    for (const link of links)
      Object.assign(link, { source: nodes[link.source]!.id, target: nodes[link.target]!.id });
  return graph("networkx", nodes, links, reading);
}

/** An undirected edge is listed at both of its ends, and counts once. */
function linksOfAdjacency(nodes: Row[], adjacency: Row[][], directed: boolean): Row[] {
  const done = new Set<unknown>();
  return adjacency.flatMap((neighbours, i) => {
    const source = nodes[i]!.id;
    const links = neighbours
      .map(({ id, ...attributes }) => ({ ...attributes, source, target: idOf(id) }))
      .filter(({ target }) => directed || !done.has(target));
    done.add(source);
    return links;
  });
}
