import type { Point, Size } from "@ramify/core";

export type { Point, Size };

export interface GraphNode {
  radius: number;
  /** Where the node starts, in the plot. Without it, the layout picks a place. */
  start?: Point | undefined;
  /** No force moves a fixed node. */
  fixed?: boolean | undefined;
  /** The number of its community, in a network. */
  group?: number | undefined;
}

export interface GraphLink {
  /** The index of a node. */
  source: number;
  /** The index of another node. */
  target: number;
  /** The rest length, as a multiple of the two radii added together. */
  distance: number;
  strength: number;
  /** Whether the link runs from a parent to its child. */
  branch?: boolean | undefined;
}

export interface Graph {
  nodes: readonly GraphNode[];
  links: readonly GraphLink[];
}

/** A node in the simulation's own space, whose origin is the middle of the plot. */
export interface Body extends Point {
  /** d3's forces keep their tables by it. */
  index: number;
  radius: number;
  vx: number;
  vy: number;
  /** Whether forces and collisions leave the body where it is. */
  held: boolean;
}

/** The indices of the nodes that each node is linked to. */
export function neighboursOf({ nodes, links }: Graph): number[][] {
  const neighbours = nodes.map((): number[] => []);
  for (const { source, target } of links) {
    neighbours[source]!.push(target);
    neighbours[target]!.push(source);
  }
  return neighbours;
}

/** The share of the plot's inscribed ellipse that the bodies cover at full size. It can exceed 1. */
export function coverage(bodies: readonly Body[], { width, height }: Size): number {
  return (4 * bodies.reduce((area, { radius }) => area + radius * radius, 0)) / (width * height);
}
