import { clamp, spread } from "@ramify/core/internal";
import { middle, sum, type Block, type Graph } from "./graph";
import { sideRoom } from "./place";
import { gapBetween, type Scale } from "./scale";

/** How much more firmly a dragged node holds its place than any other. */
const FIRMNESS = 1e6;

/** Where nodes were dragged to. */
export interface Drags {
  /** Where the middle of a node was moved to, as a fraction of the height. */
  position?: (node: number) => number | undefined;
  /** Whether they give way too, where the others cannot clear them. They otherwise lie on top. */
  yields?: boolean;
}

/** Puts dragged nodes at their places, and has the others make way. Says whether there were any. */
export function followDrags(
  graph: Graph,
  scale: Scale,
  { position, yields, height, nodePadding }: Drags & { height: number; nodePadding: number },
): boolean {
  const dragged = new Set<Block>();
  for (const node of graph.nodes) {
    const at = position?.(node.index);
    if (at === undefined) continue;
    const { top, bottom } = scale.rooms[node.column]!;
    const length = node.y1 - node.y0;
    const [low, high] = [top + sideRoom(node, -1, scale), bottom - sideRoom(node, 1, scale)];
    moveTo(node, clamp(at * height - length / 2, low, high - length));
    dragged.add(node);
  }
  for (const column of new Set([...dragged].map((node) => node.column))) {
    const { top, bottom, squeeze } = scale.rooms[column]!;
    const startOf = (block: Block): number => block.y0 - sideRoom(block, -1, scale);
    const sizeOf = (block: Block, next: Block | undefined): number =>
      block.y1 +
      sideRoom(block, 1, scale) -
      startOf(block) +
      gapBetween(block, next, nodePadding) * squeeze;
    const blocks = graph.columns[column]!.blocks.toSorted((a, b) => middle(a) - middle(b));
    for (const node of blocks.filter((block) => dragged.has(block))) {
      // Neighbours pass to the node's other side while their own side is too short for them.
      const lengthOf = (some: Block[]): number => sum(some, (block) => sizeOf(block, node));
      const [above, below] = [
        startOf(node) - top,
        bottom - startOf(node) - sizeOf(node, undefined),
      ];
      let at = blocks.indexOf(node);
      blocks.splice(at, 1);
      while (at && lengthOf(blocks.slice(0, at)) - above > lengthOf([blocks[at - 1]!]) / 2) at--;
      while (blocks[at] && lengthOf(blocks.slice(at)) - below > lengthOf([blocks[at]!]) / 2) at++;
      blocks.splice(at, 0, node);
    }
    const wishes = blocks.map((block, i) => ({
      start: startOf(block),
      size: sizeOf(block, blocks[i + 1]),
      weight: dragged.has(block) ? FIRMNESS : 1,
    }));
    const moves = spread(wishes, top, bottom).map((start, i) => start - wishes[i]!.start);
    const isClear = blocks.every((block, i) => !dragged.has(block) || Math.abs(moves[i]!) < 0.5);
    if (isClear || yields) blocks.forEach((block, i) => moveTo(block, block.y0 + moves[i]!));
  }
  return dragged.size > 0;
}

function moveTo(block: Block, y0: number): void {
  block.y1 = y0 + (block.y1 - block.y0);
  block.y0 = y0;
}
