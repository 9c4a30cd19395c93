import type { SortBy } from "@ramify/core";
import { comparatorFor, steadyOrder, type FlowModel } from "@ramify/core/internal";
import type { NodeAlign } from "./layout/assign-columns";
import type { Graph, GraphInput } from "./layout/graph";
import { arrange } from "./layout/layout";

/** The nodes and links that take room, as the layout wants them. */
export function graphInputOf({ nodes, links }: FlowModel): GraphInput {
  return {
    nodes: nodes.filter((node) => node.isDrawn).map((node) => ({ column: node.pin })),
    links: links
      .filter((link) => link.size)
      .map(({ from, to, size, hidden, exitName }) => ({
        source: from?.index,
        target: to?.index,
        value: size,
        isLast: !!exitName,
        hidden: hidden || from?.hidden || to?.hidden,
      })),
  };
}

const WHOLE = new WeakMap<FlowModel, { align: NodeAlign; graph: Graph }>();

/** A model in its columns and their order. That goes by all links, so that a toggle moves no node past another. */
export function graphOf(model: FlowModel, align: NodeAlign, sortBy: SortBy): Graph {
  const input = graphInputOf(model);
  const steady = steadyOrder(model, sortBy, (usual) => placesIn(usual, align), align);
  if (steady !== "auto") {
    const [{ nodes }, compare] = [model, comparatorFor(steady)];
    return arrange(input, align, compare && ((a, b) => compare(nodes[a]!, nodes[b]!)));
  }
  if (WHOLE.get(model)?.align !== align) {
    const links = input.links.map((link) => ({ ...link, hidden: false }));
    WHOLE.set(model, { align, graph: arrange({ ...input, links }, align, steady) });
  }
  const { graph } = WHOLE.get(model)!;
  if (!input.links.some((link) => link.hidden)) return graph;
  return arrange(input, align, (a, b) => graph.nodes[a]!.order - graph.nodes[b]!.order);
}

/** How far down its column each node is, from 0 to 1, in the order with few crossings. */
function placesIn(model: FlowModel, align: NodeAlign): number[] {
  const { nodes, columns } = arrange(graphInputOf(model), align, "auto");
  return nodes.map(({ column, order }) => (order + 0.5) / columns[column]!.blocks.length);
}
