import { TILINGS, type Cell, type Edges, type Tiling } from "./tilings";

/** A child as it was last laid out. */
interface Placed extends Edges {
  key: string;
}

interface Pair {
  was: Placed;
  cell: Cell;
}

const EPSILON = 1e-9;

/** Remembers how each parent was first cut, so that new values move the cuts but keep them. */
export class StableTiling {
  private readonly cuts = new Map<string, Placed[]>();

  /** The tiling for one parent. It starts afresh if the parent has gained or lost a child. */
  for(parentId: string, tile: Tiling): Tiling {
    return (parent, x0, y0, x1, y1) => {
      const keyOf = ({ data }: Cell): string => (data ? `+${data.givenId ?? data.key}` : "");
      const cells = new Map(parent.children.map((cell) => [keyOf(cell), cell]));
      const known = this.cuts.get(parentId);
      const same = known?.length === cells.size && known.every(({ key }) => cells.has(key));
      if (
        same &&
        recut(
          known.map((was) => ({ was, cell: cells.get(was.key)! })),
          { x0, y0, x1, y1 },
        )
      )
        return;
      tile(parent, x0, y0, x1, y1);
      this.cuts.set(
        parentId,
        parent.children.map((cell) => ({ ...cell, data: undefined, key: keyOf(cell) })),
      );
    };
  }
}

/** Repeats the straight cuts that the old rectangles show. It fails where they show none. */
function recut(all: Pair[], whole: Edges): boolean {
  const work = [{ pairs: all, ...whole }];
  for (const { pairs, x0, y0, x1, y1 } of work) {
    if (pairs.length === 1) {
      Object.assign(pairs[0]!.cell, { x0, y0, x1, y1 });
      continue;
    }
    const columns = strips(pairs, "x0", "x1");
    const parts = columns.length > 1 ? columns : strips(pairs, "y0", "y1");
    if (parts.length === 1) return false;
    const children = parts.map((pairs) => ({
      pairs,
      value: pairs.reduce((sum, { cell }) => sum + cell.value, 0),
      x0,
      y0,
      x1,
      y1,
    }));
    const value = children.reduce((sum, child) => sum + child.value, 0);
    (parts === columns ? TILINGS.dice : TILINGS.slice)(
      { value, depth: 0, children },
      x0,
      y0,
      x1,
      y1,
    );
    for (const child of children) work.push(child);
  }
  return true;
}

/** Splits a run of rectangles wherever one line has all before it on one side, and all after on the other. */
function strips(pairs: Pair[], start: "x0" | "y0", end: "x1" | "y1"): Pair[][] {
  const earliest: number[] = [];
  for (let i = pairs.length, least = Infinity; i--;)
    earliest[i] = least = Math.min(least, pairs[i]!.was[start]);
  const parts: Pair[][] = [];
  let reach = -Infinity;
  pairs.forEach((pair, i) => {
    if (reach <= earliest[i]! + EPSILON) parts.push([]);
    parts.at(-1)!.push(pair);
    reach = Math.max(reach, pair.was[end]);
  });
  return parts;
}
