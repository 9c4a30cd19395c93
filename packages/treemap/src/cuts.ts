import { TILINGS, type Cell, type Edges, type Tiling, type TilingParent } from "./tilings";

/** A rectangle that is cut straight across, into cells and further pieces. */
export interface Piece extends Cell, TilingParent {
  tiling: Tiling;
}

/** The pieces of a parent, each before its parts. */
export type Cut = Piece[];

const EPSILON = 1e-9;

export const cellOf = (value: number, data?: Cell["data"]): Cell => ({
  value,
  data,
  x0: 0,
  y0: 0,
  x1: 0,
  y1: 0,
});

/** Tiles a rectangle with some cells, and gives the straight cuts that this made, if it made only such. */
export function cutBy(
  tile: Tiling,
  children: Cell[],
  depth: number,
  { x0, y0, x1, y1 }: Edges,
): Cut | undefined {
  tile({ value: sumOf(children), depth, children }, x0, y0, x1, y1);
  return cutOf(children);
}

/** The straight cuts between cells that were placed in this order, unless some part of them shows none. */
export function cutOf(all: readonly Cell[]): Cut | undefined {
  const work: { piece: Piece; cells: readonly Cell[] }[] = [];
  const pieceOf = (cells: readonly Cell[]): Piece => {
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
    work.push({ piece, cells });
    return piece;
  };
  pieceOf(all);
  for (const { piece, cells } of work) {
    let parts = strips(cells, "x0", "x1");
    if (parts.length === 1 && cells.length > 1) {
      parts = strips(cells, "y0", "y1");
      if (parts.length === 1) return undefined;
      piece.tiling = TILINGS.slice;
    }
    piece.children = parts.map((part) => (part.length > 1 ? pieceOf(part) : part[0]!));
  }
  return work.map(({ piece }) => piece);
}

/** Repeats some cuts for the present values of their cells. */
export function recut(cut: Cut, whole: Edges): void {
  for (let i = cut.length; i--;) cut[i]!.value = sumOf(cut[i]!.children);
  copyEdges(whole, cut[0]!);
  cut.forEach((piece) => piece.tiling(piece, piece.x0, piece.y0, piece.x1, piece.y1));
}

/** Places cells by the cuts that were made for their slots. A slot that has no cell takes no room. */
export function placeInSlots<Key>(
  { cut, slots }: { cut: Cut; slots: ReadonlyMap<Key, Cell> },
  cells: readonly Cell[],
  keyOf: (cell: Cell) => Key,
  whole: Edges,
): void {
  for (const slot of slots.values()) slot.value = 0;
  const own = cells.map((cell) => slots.get(keyOf(cell))!);
  own.forEach((slot, i) => (slot.value = cells[i]!.value));
  recut(cut, whole);
  own.forEach((slot, i) => copyEdges(slot, cells[i]!));
}

function copyEdges({ x0, y0, x1, y1 }: Edges, to: Edges): void {
  to.x0 = x0;
  to.y0 = y0;
  to.x1 = x1;
  to.y1 = y1;
}

export function sumOf(cells: readonly Cell[]): number {
  return cells.reduce((sum, { value }) => sum + value, 0);
}

/** Splits a run of rectangles wherever one line has all before it on one side, and all after on the other. */
function strips(cells: readonly Cell[], start: "x0" | "y0", end: "x1" | "y1"): Cell[][] {
  const earliest: number[] = [];
  for (let i = cells.length, least = Infinity; i--;)
    earliest[i] = least = Math.min(least, cells[i]![start]);
  const parts: Cell[][] = [];
  let reach = -Infinity;
  cells.forEach((cell, i) => {
    if (reach <= earliest[i]! + EPSILON) parts.push([]);
    parts.at(-1)!.push(cell);
    reach = Math.max(reach, cell[end]);
  });
  return parts;
}
