/**
 * The layout works in flow space: x runs along the flow and y across it, whatever the chart's
 * orientation. It measures links in weights, which are values over the largest value, so that no
 * sum can overflow.
 */

/** A link between the nodes at two indices. A link with an open end lacks one of them. */
export interface LinkInput {
  source?: number | undefined;
  target?: number | undefined;
  /** Positive and finite. */
  value: number;
  /** A hidden link takes no room, but still holds its nodes in their columns. */
  hidden?: boolean;
  /** Whether it leaves its source below all others. */
  isLast?: boolean;
}

export interface NodeInput {
  /** Pins the node to a column, counted from 0. */
  column?: number | undefined;
}

export interface GraphInput {
  nodes: readonly NodeInput[];
  links: readonly LinkInput[];
}

/** Towards smaller y, or towards larger y. */
export type Side = -1 | 1;

/** What takes room in a column: a node, or the lane of a long link that passes through. */
export interface Block {
  /** The node's index in the input, or -1 for a lane. */
  index: number;
  column: number;
  /** The block's place in its column. */
  order: number;
  weight: number;
  incoming: Hop[];
  outgoing: Hop[];
  /** The hops that join the block to the column before its own, and to the one after. */
  upstream: Tie[];
  downstream: Tie[];
  /**
   * The weight of the loops that start or end here. While blocks are ordered the loops have no sides
   * yet, so they all count as running down the column, across every block below.
   */
  legs: number;
  /** The weight of the links from the node to itself, which ring it on the side that it gives. */
  ring: number;
  ringSide: Side;
  /** Pixels that its name takes across the flow: towards larger y or, if negative, towards smaller. */
  nameRoom: number;
  x0: number;
  x1: number;
  y0: number;
  y1: number;
}

/** The part of a link between two blocks. */
export interface Hop {
  link: Link;
  from: Block | undefined;
  to: Block | undefined;
  /** The weight between the start of the block and the middle of the hop, at each end. */
  fromOffset: number;
  toOffset: number;
}

/** A hop between two neighbouring columns, as seen from one of its ends. */
export interface Tie {
  other: Block;
  weight: number;
}

/** How a link that does not run forwards goes round the nodes. Distances are weights. */
export interface LoopPlan {
  side: Side;
  /** Among the loops of one side, a lower rank runs nearer to the nodes. */
  rank: number;
  /** How far the loop's legs stand off its source and its target, for other loops to fit inside. */
  outset: number;
  inset: number;
}

export interface Link {
  index: number;
  source: Block | undefined;
  target: Block | undefined;
  weight: number;
  isLast: boolean;
  /** From source to target: one hop, or one more than the link has lanes. */
  hops: Hop[];
  loop: LoopPlan | undefined;
}

export interface Column {
  blocks: Block[];
  /** The weight that loops take on each side of the column. */
  above: number;
  below: number;
  before: number;
  after: number;
}

/** A diagram's topology: everything that does not depend on the size of the chart. */
export interface Graph {
  nodes: Block[];
  /** The links that are not hidden, in input order. */
  links: Link[];
  columns: Column[];
  /** The weight left clear between loops that run side by side. */
  loopSpacing: number;
}

export const isNode = (block: Block): boolean => block.index >= 0;

export const middle = (block: Block): number => (block.y0 + block.y1) / 2;

/** Whether a link needs a loop to reach its target. */
export const runsBack = ({ source, target }: Link): boolean =>
  !!source && !!target && target.column <= source.column;

export const isRing = (link: Link): boolean => link.source === link.target;

export function sum<T>(items: readonly T[], of: (item: T) => number): number {
  let total = 0;
  for (let i = 0; i < items.length; i++) total += of(items[i]!);
  return total;
}

/** The largest result, or 0 if none is positive. */
export function max<T>(items: readonly T[], of: (item: T) => number): number {
  let largest = 0;
  for (let i = 0; i < items.length; i++) largest = Math.max(largest, of(items[i]!));
  return largest;
}
