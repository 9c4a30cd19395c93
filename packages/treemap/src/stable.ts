import { TILINGS, type Cell, type Edges, type Tiling } from "./tilings";

/** A child as it was last laid out. */
interface Placed extends Edges {
  key: string;
}

interface Pair {
  was: Edges;
  cell: Cell;
}

const EPSILON = 1e-9;

/** Remembers how each parent was first cut, so that new values move the cuts but keep them. */
export class StableTiling {
  private cuts = new Map<string, Placed[]>();
  private earlier = this.cuts;

  /** Starts a layout. Parents that the last one did not reach are forgotten. */
  begin(): this {
    this.earlier = this.cuts;
    this.cuts = new Map();
    return this;
  }

  /** The tiling for one parent. It starts afresh if the parent has gained or lost a child. */
  for(parentId: string, tile: Tiling): Tiling {
    return (parent, x0, y0, x1, y1) => {
      const keyOf = ({ data }: Cell): string => (data ? `+${data.givenId ?? data.key}` : "");
      const cells = new Map(parent.children.map((cell) => [keyOf(cell), cell]));
      let placed = this.earlier.get(parentId) ?? [];
      const pairs = placed.map((was) => ({ was, cell: cells.get(was.key)! }));
      const same = pairs.length === cells.size && pairs.every(({ cell }) => cell);
      if (!same || !recut(pairs, { x0, y0, x1, y1 })) {
        tile(parent, x0, y0, x1, y1);
        placed = parent.children.map((cell) => ({ ...cell, data: undefined, key: keyOf(cell) }));
      }
      this.cuts.set(parentId, placed);
    };
  }
}

/** Repeats the straight cuts that the old rectangles show. It fails where they show none. */
export function recut(all: Pair[], whole: Edges): boolean {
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
