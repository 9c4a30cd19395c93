import { round } from "../../base/geometry/outlines";
import type { EmphasisSource } from "../emphasis";
import type { LayoutNode } from "../shapes/layout-node";
import type { NodeSet } from "../../objects/hierarchy/node-set";

/** How the nodes of one layout are drawn again for a selection or a search. */
export function emphasizedNodes<Geometry extends object>(
  set: NodeSet<Geometry>,
  nodes: readonly LayoutNode<Geometry>[],
  isStacked: boolean,
): EmphasisSource<LayoutNode<Geometry>> {
  const { shape, plotter } = set;
  const geometryOf = (node: LayoutNode<Geometry>): Geometry =>
    plotter.transition?.current(node.item)?.geometry ?? node.geometry!;
  return {
    things: nodes,
    itemOf: (node) => node.item,
    outline: (node) => set.lookOf(node).outline(geometryOf(node)),
    conceals: (node) => !node.isOpen,
    portion(node, share) {
      const paint = isStacked && node.isOpen ? undefined : set.paintOf(node);
      if (!paint) return undefined;
      const part = share < 1 ? shape.portion?.(geometryOf(node), share) : geometryOf(node);
      const d = set.lookOf(node).outline(part ?? geometryOf(node));
      return [part ? paint : { ...paint, opacity: round(share) }, d];
    },
  };
}
