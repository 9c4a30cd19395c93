import type { LayoutNode } from "@ramify/core";
import { cluster, hierarchy, tree, type HierarchyNode } from "d3-hierarchy";

/** A node's place in a tidy tree, before it is fitted to a plot. */
export interface Spot<Geometry> {
  node: LayoutNode<Geometry>;
  parent?: Spot<Geometry>;
  /** 0 for the root, and more towards the leaves. */
  column: number;
  /** How far across the tree, from 0 to 1. */
  breadth: number;
  /** How far along it, from 0 to 1, where branches have lengths. */
  reach?: number;
}

export interface TidyOptions<Geometry> {
  /** Puts all leaves in the last column. */
  clustered: boolean;
  /** Whether the columns will be rings, whose length grows outwards. */
  radial: boolean;
  /** How many times as far apart as others the nodes at a depth stand, at least. Default 1. */
  spreadAt?(depth: number): number;
  /** Default: a node's own. */
  childrenOf?(node: LayoutNode<Geometry>): readonly LayoutNode<Geometry>[];
  /** The pixels between the middles of two neighbours, where spacing is fixed. `ratio` is 1 for siblings. */
  apart?(ratio: number, a: LayoutNode<Geometry>, b: LayoutNode<Geometry>): number;
}

/** Cousins are this many times as far apart as siblings. */
const COUSINS = 1.6;

/** Lays a view out as a tidy tree. There is one array for each column, in order across. `span` is the
 * whole breadth in pixels, where the spacing is fixed. */
export function tidy<Geometry>(
  root: LayoutNode<Geometry>,
  {
    clustered,
    radial,
    childrenOf = ({ children }) => children,
    spreadAt,
    apart,
  }: TidyOptions<Geometry>,
): { columns: Spot<Geometry>[][]; span: number } {
  type Node = HierarchyNode<Spot<Geometry>>;
  // d3's `hierarchy` takes quadratic time on a chain, so it only makes the nodes, linked here.
  const wrap = (node: LayoutNode<Geometry>, parent?: Node): Node =>
    Object.assign(
      hierarchy<Spot<Geometry>>({ node, parent: parent?.data, column: 0, breadth: 0 }, () => null),
      { parent: parent ?? null, depth: parent ? parent.depth + 1 : 0 },
    );
  const nodes = [wrap(root)];
  for (const each of nodes) {
    const children = childrenOf(each.data.node);
    if (children.length) each.children = children.map((child) => wrap(child, each));
    for (const child of each.children ?? []) nodes.push(child);
  }

  const separation = (a: Node, b: Node): number => {
    const kin = a.data.node.parent === b.data.node.parent ? 1 : COUSINS;
    const ratio = Math.max(kin, spreadAt?.(Math.min(a.depth, b.depth)) ?? 1);
    return (
      apart?.(ratio, a.data.node, b.data.node) ?? ratio / (radial && !clustered ? a.depth || 1 : 1)
    );
  };
  const layout = clustered ? cluster<Spot<Geometry>>() : tree<Spot<Geometry>>();
  const last = nodes.at(-1)!.depth;
  (apart ? layout.nodeSize([1, 1]) : layout.size([1, last])).separation(separation)(nodes[0]!);
  const xs = apart ? nodes.map(({ x }) => x!) : [0, 1];
  const low = xs.reduce((least, x) => Math.min(least, x));
  const span = xs.reduce((most, x) => Math.max(most, x)) - low;

  const columns = Array.from({ length: last + 1 }, (): Spot<Geometry>[] => []);
  for (const { data: spot, x, y } of nodes) {
    Object.assign(spot, { breadth: span ? (x! - low) / span : 0.5, column: Math.round(y!) });
    columns[spot.column]!.push(spot);
  }
  if (clustered) for (const column of columns) column.sort((a, b) => a.breadth - b.breadth);
  return { columns, span };
}
