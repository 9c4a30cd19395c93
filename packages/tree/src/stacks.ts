import type { LayoutNode } from "@ramify/core";

/** A manager's leaves, one behind the other in the direction of growth. */
export type Stack<Geometry> = readonly LayoutNode<Geometry>[];

export interface Stacking<Geometry> {
  /** The tree to lay out. In it a stack is a chain, which a tidy layout keeps straight and clear of others. */
  childrenOf(node: LayoutNode<Geometry>): readonly LayoutNode<Geometry>[];
  stackOf(node: LayoutNode<Geometry>): Stack<Geometry> | undefined;
}

/** A stack holds this many leaves before a second is begun. */
const DEEPEST = 6;

/** How many stacks some leaves make. Very many make a block, and not a long row of short stacks. */
export function stackCount(leaves: number): number {
  return Math.ceil(leaves / Math.max(DEEPEST, Math.ceil(Math.sqrt(2 * leaves))));
}

/** Stacks the leaves of each parent that has several. The stacks stand where the first of the leaves did. */
export function stackLeaves<Geometry>(nodes: readonly LayoutNode<Geometry>[]): Stacking<Geometry> {
  const next = new Map<LayoutNode<Geometry>, readonly LayoutNode<Geometry>[]>();
  const stacks = new Map<LayoutNode<Geometry>, Stack<Geometry>>();
  for (const parent of nodes) {
    const leaves = parent.children.filter(({ children }) => !children.length);
    if (leaves.length < 2) continue;
    const count = stackCount(leaves.length);
    const startOf = (i: number): number => Math.ceil((i * leaves.length) / count);
    const heads = Array.from({ length: count }, (_, i) => {
      const stack = leaves.slice(startOf(i), startOf(i + 1));
      stack.forEach((leaf, row) => {
        stacks.set(leaf, stack);
        next.set(leaf, stack.slice(row + 1, row + 2));
      });
      return stack[0]!;
    });
    next.set(
      parent,
      parent.children.flatMap((child) =>
        child === leaves[0] ? heads : stacks.has(child) ? [] : child,
      ),
    );
  }
  return {
    childrenOf: (node) => next.get(node) ?? node.children,
    stackOf: (node) => stacks.get(node),
  };
}
