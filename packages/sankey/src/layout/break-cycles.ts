import { type GraphInput, max, sum } from "./graph";

export interface Vertex {
  index: number;
  incoming: Edge[];
  outgoing: Edge[];
  /** The vertex's place in the sequence. */
  rank: number;
}

export interface Edge {
  from: Vertex;
  to: Vertex;
  weight: number;
}

const MAX_PASSES = 8;

/**
 * Puts the nodes in a sequence in which few and light links run backwards, and drops those links.
 * The result is acyclic, and in topological order. A link that is on no cycle is never dropped.
 */
export function breakCycles({ nodes, links }: GraphInput): Vertex[] {
  const vertices = nodes.map((_, index): Vertex => ({
    index,
    incoming: [],
    outgoing: [],
    rank: 0,
  }));
  const largest = max(links, (link) => link.value);
  links.forEach(({ source, target, value }) => {
    if (source === undefined || target === undefined || source === target) return;
    const edge = { from: vertices[source]!, to: vertices[target]!, weight: value / largest };
    edge.from.outgoing.push(edge);
    edge.to.incoming.push(edge);
  });

  const sequence = strongComponents(vertices).flatMap(untangle);
  sequence.forEach((vertex, rank) => (vertex.rank = rank));
  const forwards = (edge: Edge): boolean => edge.from.rank < edge.to.rank;
  for (const vertex of sequence) {
    vertex.incoming = vertex.incoming.filter(forwards);
    vertex.outgoing = vertex.outgoing.filter(forwards);
  }
  return sequence;
}

/**
 * Kosaraju's algorithm. The components come in topological order, and each lists its vertices as a
 * reader would meet them when following the flow from its sources.
 */
function strongComponents(vertices: Vertex[]): Vertex[][] {
  const seen = new Set<Vertex>();
  const sources = vertices.filter((vertex) => vertex.incoming.length === 0);
  const downstream = [...sources, ...vertices]
    .flatMap((start) => postorder(start, seen, (vertex, i) => vertex.outgoing[i]?.to))
    .reverse();
  downstream.forEach((vertex, rank) => (vertex.rank = rank));

  seen.clear();
  return downstream.map((start) =>
    postorder(start, seen, (vertex, i) => vertex.incoming[i]?.from).sort(byRank),
  );
}

function postorder(
  start: Vertex,
  seen: Set<Vertex>,
  neighbour: (vertex: Vertex, i: number) => Vertex | undefined,
): Vertex[] {
  const finished: Vertex[] = [];
  const stack = seen.has(start) ? [] : [{ vertex: start, i: 0 }];
  seen.add(start);
  for (let top; (top = stack.at(-1));) {
    const vertex = neighbour(top.vertex, top.i++);
    if (!vertex) finished.push(stack.pop()!.vertex);
    else if (!seen.has(vertex)) {
      seen.add(vertex);
      stack.push({ vertex, i: 0 });
    }
  }
  return finished;
}

/** Reorders one component to make its backward links lighter. */
function untangle(component: Vertex[]): Vertex[] {
  if (component.length < 2) return component;
  const members = new Set(component);
  const edges = component.flatMap((v) => v.outgoing.filter((edge) => members.has(edge.to)));
  // A loop is harder to read than a ribbon however thin it is, so each has a price of its own.
  const price = sum(edges, (edge) => edge.weight) / edges.length || 1;
  const noise = price * 1e-9;

  // For each neighbour, what it costs a vertex to move from before it to after it.
  const tolls = new Map(component.map((vertex) => [vertex, new Map<Vertex, number>()]));
  const charge = (vertex: Vertex, other: Vertex, cost: number): unknown =>
    tolls.get(vertex)!.set(other, (tolls.get(vertex)!.get(other) ?? 0) + cost);
  for (const { from, to, weight } of edges) {
    charge(from, to, weight + price);
    charge(to, from, -weight - price);
  }

  // Start the sequence where it is cheapest to cut, which opens a plain ring at its lightest link.
  let [cost, least, start] = [0, 0, 0];
  component.forEach((vertex, i) => {
    if (cost < least - noise) [least, start] = [cost, i];
    for (const toll of tolls.get(vertex)!.values()) cost += toll;
  });
  const sequence = [...component.slice(start), ...component.slice(0, start)];

  // Then move one vertex at a time to its best place among its neighbours.
  for (let pass = 0, moved = true; moved && pass < MAX_PASSES; pass++) {
    moved = false;
    sequence.forEach((vertex, rank) => (vertex.rank = rank));
    for (const [vertex, toll] of tolls) {
      const neighbours = [...toll.keys()].sort(byRank);
      let [cost, least, current, best] = [0, 0, 0, neighbours[0]!.rank - 0.5];
      neighbours.forEach((other, i) => {
        cost += toll.get(other)!;
        if (other.rank < vertex.rank) current = cost;
        if (cost >= least) return;
        least = cost;
        best = (other.rank + (neighbours[i + 1]?.rank ?? other.rank + 1)) / 2;
      });
      if (least < current - noise) [vertex.rank, moved] = [best, true];
    }
    sequence.sort(byRank);
  }
  return sequence;
}

const byRank = (a: Vertex, b: Vertex): number => a.rank - b.rank;
