import { TILINGS, type Cell, type Edges, type Tiling, type TilingParent } from "./tilings";

/** A child as it was last laid out. */
interface Placed extends Edges {
  key: string;
}

interface Pair {
  was: Edges;
  cell: Cell;
}

/** A rectangle that is cut straight across, into cells and further pieces. */
interface Piece extends Cell, TilingParent {
  tiling: Tiling;
}

/** The pieces of a parent, each before its parts. */
export type Cut = readonly Piece[];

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
      const cut = same && cutOf(pairs);
      if (cut) recut(cut, { x0, y0, x1, y1 });
      else {
        tile(parent, x0, y0, x1, y1);
        placed = parent.children.map((cell) => ({ ...cell, data: undefined, key: keyOf(cell) }));
      }
      this.cuts.set(parentId, placed);
    };
  }
}

/** The straight cuts that the old rectangles show, unless some part of them shows none. */
export function cutOf(all: Pair[]): Cut | undefined {
  const work: { piece: Piece; pairs: Pair[] }[] = [];
  const pieceOf = (pairs: Pair[]): Piece => {
    const piece = {
      value: 0,
      x0: 0,
      y0: 0,
      x1: 0,
      y1: 0,
      depth: 0,
      children: [],
      tiling: TILINGS.dice,
    };
    work.push({ piece, pairs });
    return piece;
  };
  pieceOf(all);
  for (const { piece, pairs } of work) {
    let parts = strips(pairs, "x0", "x1");
    if (parts.length === 1 && pairs.length > 1) {
      parts = strips(pairs, "y0", "y1");
      if (parts.length === 1) return undefined;
      piece.tiling = TILINGS.slice;
    }
    piece.children = parts.map((part) => (part.length > 1 ? pieceOf(part) : part[0]!.cell));
  }
  return work.map(({ piece }) => piece);
}

/** Repeats some cuts for the present values of their cells. */
export function recut(cut: Cut, whole: Edges): void {
  for (let i = cut.length; i--;)
    cut[i]!.value = cut[i]!.children.reduce((sum, { value }) => sum + value, 0);
  Object.assign(cut[0]!, whole);
  cut.forEach((piece) => piece.tiling(piece, piece.x0, piece.y0, piece.x1, piece.y1));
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
