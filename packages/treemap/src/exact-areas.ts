import type { LayoutNode } from "@ramify/core";
import type { Cell, Edges } from "./tilings";

/** One parent as it was split. Its last cell may be for the part that no child accounts for. */
export interface Split<Tile extends Edges> {
  node: LayoutNode<Tile>;
  cells: Cell[];
  /** Places the cells again for their present values, with the same cuts. */
  again(): void;
  /** Where the cells are all leaves and have no gaps: the area that they share, and a new tiling of it. */
  whole?: { area(): number; retile(): void };
}

/** The leaves' pixels per unit agree this well in the end, or after this many rounds. */
const [TOLERANCE, MOST_ROUNDS] = [0.004, 40];
/** A smaller leaf, in square pixels, does not hold the rounds up. */
const SMALLEST = 100;

export const areaOf = ({ x0, y0, x1, y1 }: Edges): number => (x1 - x0) * (y1 - y0);

/**
 * Headers, padding and gaps take a larger share of a small branch than of a large one. This gives each
 * cell the area that its leaves are due, plus what it loses to those, and cuts again until both agree.
 * `splits` has each parent before its children.
 */
export function evenOutAreas<Tile extends Edges>(all: readonly Split<Tile>[]): void {
  // Leaves that share their parent evenly count as one, and are placed once it has its size.
  const wholes = new Map(
    all.flatMap(({ node, whole }) => (whole && node.depth ? [[node, whole]] : [])),
  );
  settle(
    all.filter(({ node }) => !wholes.has(node)),
    (node) => wholes.get(node)?.area() ?? areaOf(node.geometry!),
  );
  for (const whole of wholes.values()) whole.retile();
}

function settle<Tile extends Edges>(
  splits: readonly Split<Tile>[],
  areaIn: (leaf: LayoutNode<Tile>) => number,
): void {
  const splitOf = new Map(splits.map((split) => [split.node, split]));
  const leaves = splits.flatMap(({ node, cells }) =>
    cells.flatMap((cell, i) => {
      const child = node.children[i];
      if (child && (splitOf.has(child) || !child.geometry)) return [];
      return { cell, child, share: cell.value * node.value, shown: 0 };
    }),
  );
  const total = leaves.reduce((sum, { share }) => sum + share, 0);

  for (let round = 0; round < MOST_ROUNDS; round++) {
    leaves.forEach((leaf) => (leaf.shown = leaf.child ? areaIn(leaf.child) : areaOf(leaf.cell)));
    const unit = leaves.reduce((sum, { shown }) => sum + shown, 0) / total;
    let worst = 0;
    leaves.forEach(({ cell, share, shown }) => {
      const due = share * unit;
      if (Math.max(shown, due) > SMALLEST) worst = Math.max(worst, Math.abs(shown / due - 1));
      cell.value = due + areaOf(cell) - shown;
    });
    if (worst < TOLERANCE || !(unit > 0)) return;

    for (const { node, cells } of splits.toReversed()) {
      node.children.forEach((child, i) => {
        const inner = splitOf.get(child)?.cells;
        if (inner)
          cells[i]!.value = inner.reduce(
            (sum, each) => sum + each.value - areaOf(each),
            areaOf(cells[i]!),
          );
      });
    }
    for (const split of splits) split.again();
  }
}
