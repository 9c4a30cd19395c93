import type { LayoutNode } from "@ramify/core";
import { clamp } from "@ramify/core/internal";
import type { LabelSizes } from "./label-room";
import type { Knot } from "./layout";
import type { Spot } from "./tidy";

/** Pixels. A plot that is narrower gives its room to the names of the top level and the open branches first. */
export const NARROW = 520;
/** The pixels that any gap between two columns would like, for the start of a name. */
const BARE_GAP = 60;
/** The top level takes no more than this share of the breadth from the rest. */
const MOST_FOR_TOP = 0.6;

/** How many times as far apart as others the nodes of the top level must stand for each to have a line. */
export function topSpread(root: LayoutNode<Knot>, breadth: number, line: number): number {
  const nodes = [root];
  for (const node of nodes) for (const child of node.children) nodes.push(child);
  const tips = nodes.filter(({ children }) => !children.length).length;
  const top = root.children.length || 1;
  const share = clamp((top * line) / breadth, 0, MOST_FOR_TOP);
  return Math.max(1, (1.1 * tips * share) / (1 - share) / top);
}

/** The pixels that each gap needs: for the parents after it, and for the leaves of the top level before it. */
export function gapsWanted(
  columns: readonly Spot<Knot>[][],
  first: number,
  { marginOf }: LabelSizes,
): number[] | undefined {
  if (columns.length * BARE_GAP > NARROW) return undefined;
  return columns.slice(first, -1).map((spots, i) => {
    const leaves = spots.filter(({ node }) => node.depth === 1 && !node.children.length);
    const parents = columns[first + i + 1]!.filter(({ node }) => node.children.length);
    const wanted = leaves.length + parents.length && marginOf(`gap ${i}`, [...leaves, ...parents]);
    return Math.max(BARE_GAP, wanted + 8);
  });
}
