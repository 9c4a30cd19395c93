import type { LayoutNode } from "./layout-node";

/** A node's place in a partition: a stretch of the whole length, from 0 to 1, in one row. */
export interface Band<Geometry> {
  node: LayoutNode<Geometry>;
  start: number;
}

/** Pixels. Levels that would make the rows thinner wait for a drill. */
const THINNEST_ROW = 2;
/** Pixels of length under which a band has no outline, which would be all that shows. */
const SLIVER = 1.5;

const THIN = { strokeWidth: 0.4 };
const BARE = { strokeWidth: 0 };

/**
 * Shares a length among a view's nodes, and each node's part among its children. The result goes
 * row by row. `area` and `thickness` are those of the whole picture, in pixels.
 */
export function divideBands<Geometry>(
  root: LayoutNode<Geometry>,
  area: number,
  thickness: number,
): Band<Geometry>[] {
  const bands = [{ node: root, start: 0 }];
  for (const band of bands) {
    const { node } = band;
    const isSeen = node.value * area >= 1 && (node.depth + 1) * THINNEST_ROW <= thickness;
    if (node.depth && !isSeen) continue;
    let { start } = band;
    for (const child of node.children) {
      bands.push({ node: child, start });
      start += child.value;
    }
  }
  return bands;
}

/** For `Shape.look`: separators that thin out with a band's length in pixels. */
export function separatorFor(length: number): { strokeWidth: number } | undefined {
  return length < SLIVER ? BARE : length < 6 ? THIN : undefined;
}
