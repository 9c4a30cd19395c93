import type { Graph } from "./graph";

export interface Forest {
  /** The index of each node's parent, or -1. */
  parents: Int32Array;
  /** Every node, each after its parent. */
  order: number[];
  /** What each node is linked to in the whole graph. */
  neighbours: number[][];
}

/**
 * Spans the graph with trees, breadth first, so that a network can be arranged like a hierarchy.
 * Real branches are kept whole. The trees grow from the nodes that have a start, and then from the
 * best-connected top-level node of each remaining component.
 */
export function spanningForest({ nodes, links }: Graph, neighbours: number[][]): Forest {
  const branchFrom = new Int32Array(nodes.length).fill(-1);
  for (const { source, target, branch } of links) if (branch) branchFrom[target] = source;

  const parents = new Int32Array(nodes.length).fill(-1);
  const reached = new Uint8Array(nodes.length);
  const order: number[] = [];
  let next = 0;

  const reach = (node: number, parent: number) => {
    reached[node] = 1;
    parents[node] = parent;
    order.push(node);
  };
  const grow = () => {
    for (; next < order.length; next++) {
      const node = order[next]!;
      for (const other of neighbours[node]!) {
        const owner = branchFrom[other]!;
        if (!reached[other] && (owner < 0 || owner === node)) reach(other, node);
      }
    }
  };

  nodes.forEach(({ start }, node) => start && reach(node, -1));
  grow();
  const byDegree = [...nodes.keys()].sort((a, b) => neighbours[b]!.length - neighbours[a]!.length);
  for (const node of byDegree) {
    if (reached[node] || branchFrom[node]! >= 0) continue;
    reach(node, -1);
    grow();
  }
  return { parents, order, neighbours };
}
