import type { Row, TreeItem } from "@ramify/core";
import Graph from "graphology";
import louvain from "graphology-communities-louvain";
import { seededRandom } from "../layout/random";
import type { ForceDirectedLinkItem } from "./link-item";

/** More communities than this, or any of fewer nodes, would only make confetti. */
const [MOST_COLORED, FEWEST_MEMBERS] = [60, 3];

const LINKS_AT_ONCE = 500;

const BY_COMMUNITY = (): string => "";

/**
 * For a force-directed chart's `colorBy` or `clusterBy`: the groups of nodes that are linked more among
 * themselves than to others. Each is named after its most linked node. Equal data gives equal groups.
 */
export function communities(): (row: Row) => string {
  return BY_COMMUNITY;
}

/** Finds a number for each node's community, by the Louvain method. It pauses before and after the search itself. */
export function* findCommunities(
  items: readonly TreeItem[],
  links: readonly ForceDirectedLinkItem[],
): Generator<void, Map<TreeItem, number>> {
  const indices = new Map(items.map((item, index) => [item, index]));
  const graph = new Graph({ type: "undirected" });
  for (const index of indices.values()) graph.addNode(index);
  const largest = links.reduce((most, { linkSize }) => Math.max(most, linkSize), 0);
  for (const [count, { source, target, linkSize }] of links.entries()) {
    if (count % LINKS_AT_ONCE === 0) yield;
    // The root keeps a few heavy links from deciding everything.
    const weight = linkSize ? Math.max(0.01, Math.sqrt(linkSize / largest)) : 1;
    if (source !== target) graph.mergeEdge(indices.get(source), indices.get(target), { weight });
  }
  yield;
  const found = louvain(graph, { rng: seededRandom() });
  yield;
  return new Map(items.map((item, index) => [item, found[index]!]));
}

/** The name of each node's community, the largest first. The small ones have none. */
export function nameCommunities(
  found: ReadonlyMap<TreeItem, number>,
  degreeOf: (item: TreeItem) => number,
): Map<TreeItem, string> {
  const groups = new Map<number, TreeItem[]>();
  for (const [item, number] of found)
    (groups.get(number) ?? groups.set(number, []).get(number)!).push(item);
  const [names, named] = [new Set<string>(), new Map<TreeItem, string>()];
  for (const members of [...groups.values()].sort((a, b) => b.length - a.length)) {
    if (members.length < FEWEST_MEMBERS || names.size >= MOST_COLORED) break;
    const hub = members.reduce((best, each) => (degreeOf(each) > degreeOf(best) ? each : best));
    const label = (hub.name || hub.id).trim();
    const name = names.has(label) ? `${label} (${names.size + 1})` : label;
    names.add(name);
    for (const item of members) named.set(item, name);
  }
  return named;
}
