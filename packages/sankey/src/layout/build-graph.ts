import type { Block, Graph, GraphInput, Hop, Link } from "./graph";
import { isRing, max, runsBack, sum } from "./graph";

/** Beyond this many lanes, the lighter of the long links run straight, behind the nodes. */
const MAX_LANES = 1500;
/** Far too thin to see, but it cannot round to nothing. */
const MIN_WEIGHT = 1e-12;

/** Joins up nodes and links, and gives each long link a lane in the columns that it skips. */
export function buildGraph(input: GraphInput, columnOf: readonly number[]): Graph {
  const columns = Array.from({ length: max(columnOf, (column) => column + 1) }, () => {
    return { blocks: [] as Block[], above: 0, below: 0, before: 0, after: 0 };
  });
  const addBlock = (index: number, column: number, weight: number): Block => {
    const { blocks } = columns[column]!;
    const order = blocks.length;
    // prettier-ignore
    return (blocks[order] = {
      index, column, order, weight, incoming: [], outgoing: [], upstream: [], downstream: [],
      legs: 0, ring: 0, ringSide: -1, nameRoom: 0, x0: 0, x1: 0, y0: 0, y1: 0,
    });
  };
  const nodes = columnOf.map((column, index) => addBlock(index, column, 0));

  const largest = max(input.links, (link) => (link.hidden ? 0 : link.value));
  const links: Link[] = [];
  input.links.forEach(({ source = -1, target = -1, value, hidden, isLast = false }, index) => {
    if (hidden) return;
    const weight = Math.max(MIN_WEIGHT, value / largest);
    links.push({
      index,
      source: nodes[source],
      target: nodes[target],
      weight,
      isLast,
      hops: [],
      loop: undefined,
    });
  });

  let budget = MAX_LANES;
  const long = links.filter((link) => skipped(link) > 0).sort((a, b) => b.weight - a.weight);
  const laned = new Set(long.filter((link) => (budget -= skipped(link)) >= 0));

  links.forEach((link) => {
    let from = link.source;
    const lanes = laned.has(link) ? skipped(link) : 0;
    // An array that grows by `push` takes room for sixteen more.
    link.hops = new Array<Hop>(lanes + 1);
    for (let i = 0; i <= lanes; i++) {
      const to = i < lanes ? addBlock(-1, from!.column + 1, link.weight) : link.target;
      const hop = { link, from, to, fromOffset: 0, toOffset: 0 };
      link.hops[i] = hop;
      from?.outgoing.push(hop);
      to?.incoming.push(hop);
      if (from && to?.column === from.column + 1) {
        from.downstream.push({ other: to, weight: link.weight });
        to.upstream.push({ other: from, weight: link.weight });
      }
      from = to;
    }
    if (runsBack(link) && !isRing(link))
      for (const end of [link.source!, link.target!]) end.legs += link.weight;
  });

  const weightOf = (hop: Hop): number => hop.link.weight;
  for (const node of nodes) {
    node.weight = Math.max(sum(node.incoming, weightOf), sum(node.outgoing, weightOf));
  }
  return { nodes, links, columns, loopSpacing: 0 };
}

const skipped = ({ source, target }: Link): number =>
  source && target ? target.column - source.column - 1 : 0;
