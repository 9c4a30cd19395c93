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
      .map(({ from, to, size, hidden }) => ({
        source: from?.index,
        target: to?.index,
        value: size,
        hidden: hidden || from?.hidden || to?.hidden,
      })),
  };
}

/** A model in its columns and their order. */
export function graphOf(model: FlowModel, align: NodeAlign, sortBy: SortBy): Graph {
  const { nodes } = model;
  const steady = steadyOrder(model, sortBy, (usual) => placesIn(usual, align), align);
  const compare = comparatorFor(steady);
  const order = compare && ((a: number, b: number) => compare(nodes[a]!, nodes[b]!));
  return arrange(graphInputOf(model), align, steady === "auto" ? steady : order);
}

/** How far down its column each node is, from 0 to 1, in the order with few crossings. */
function placesIn(model: FlowModel, align: NodeAlign): number[] {
  const { nodes, columns } = arrange(graphInputOf(model), align, "auto");
  return nodes.map(({ column, order }) => (order + 0.5) / columns[column]!.blocks.length);
}
