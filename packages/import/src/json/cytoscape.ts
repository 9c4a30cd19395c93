import type { Row } from "@ramify/core";
import { isRecord, textOf } from "@ramify/core/internal";
import { graph } from "../network";
import type { Found, Reading } from "../reading";
import { isRowList } from "./values";

const isEdge = ({ data }: Row): boolean => data.source != null && data.target != null;

/** Cytoscape's elements: one list, or lists of nodes and of edges, by themselves or under `elements`. */
export function readCytoscape(json: unknown, reading: Reading): Found | undefined {
  const isWrapped = isRecord(json) && "elements" in json;
  const holder: unknown = isWrapped ? json.elements : json;
  const elements = isRecord(holder) ? [holder.nodes ?? [], holder.edges ?? []].flat() : holder;
  if (!isRowList(elements) || !elements.length || !elements.every(({ data }) => isRecord(data)))
    return undefined;

  // In lists of their own, even a node may have the attributes "source" and "target".
  const listed = isRecord(holder) ? new Set([holder.edges].flat()) : undefined;
  const isLink = (element: Row): boolean =>
    listed?.has(element) ?? (element.group ? element.group === "edges" : isEdge(element));
  const links = elements.filter(isLink).map(({ data }): Row => data);
  const nodes = elements.filter((element) => !isLink(element)).map(({ data }): Row => data);
  if (nodes.some(({ id }) => id == null) || (!links.length && !isWrapped)) return undefined;
  // networkx repeats each node's id as its value.
  for (const node of nodes)
    if (typeof node.value === "string" || textOf(node.value) === node.id) delete node.value;
  return graph("cytoscape", nodes, links, reading);
}
