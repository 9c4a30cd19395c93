import type { LayoutNode } from "@ramify/core";
import type { Tile } from "./layout";

const MOST_ROUNDS = 8;
/** Enlarged tiles may add this much to the whole, so that the true ones keep at least half of the plot. */
const MOST_ADDED = 1;
const LEAST_GROWTH = 1.15;

/**
 * Gives tiles more than their share until both their sides reach `least`, or there is no more to give, and marks
 * them. `root` has been laid out once, in a plot of some `area`. `layOut` does that again.
 */
export function enlargeSmallTiles(
  root: LayoutNode<Tile>,
  least: number,
  area: number,
  layOut: () => void,
): void {
  const enlarged = new Set<LayoutNode<Tile>>();
  let added = 0;
  for (let round = 0; round < MOST_ROUNDS && added < MOST_ADDED; round++) {
    const wishes = tooSmall(root, least).map((node) => {
      const square = (least ** 2 / area) * root.value;
      // A tile that has the area and is still a sliver needs more, to be given a row of its own.
      const stretch = Math.min(2, Math.max(LEAST_GROWTH, least / sideOf(node)));
      return {
        node,
        more:
          Math.max(square * LEAST_GROWTH, node.value < square ? 0 : node.value * stretch) -
          node.value,
      };
    });
    if (!wishes.length) break;
    const wished = wishes.reduce((sum, { more }) => sum + more, 0);
    const granted = Math.min(1, (MOST_ADDED - added) / wished);
    added = granted < 1 ? MOST_ADDED : added + wished;
    for (const { node, more } of wishes) {
      enlarged.add(node);
      node.enlarge(more * granted);
    }
    for (const node of root.placed()) node.geometry = undefined;
    layOut();
  }
  for (const { geometry } of enlarged) if (geometry) geometry.isEnlarged = true;
}

/** The tiles that have none inside them, and are thinner than some pixels. */
export function tooSmall(root: LayoutNode<Tile>, least: number): LayoutNode<Tile>[] {
  return root
    .placed()
    .flatMap((node) => (node.isOpen ? node.children : []))
    .filter((node) => !node.isOpen && sideOf(node) < least);
}

function sideOf({ geometry: tile }: LayoutNode<Tile>): number {
  return tile ? Math.min(tile.x1 - tile.x0, tile.y1 - tile.y0) : 0;
}
