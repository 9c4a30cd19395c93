import { cellOf, cutBy, placeInSlots, recut, type Cut, type Piece } from "./cuts";
import type { Cell, Edges, Tiling, TilingParent } from "./tilings";

/** The cuts of one parent, and the slot of each child by its key. */
interface Arrangement {
  cut: Cut;
  slots: Map<string, Cell>;
}

/** A newcomer tries at most this many neighbours, and fewer where that would place more slots than this in all. */
const [MOST_TRIES, MOST_WORK] = [12, 2e5];
/** A tile that has lost all its neighbours moves in with others, if it would be longer than this for its width. */
const SLIVER = 5;

const keyOf = ({ data }: Cell): string => (data ? `+${data.givenId ?? data.key}` : "");

/**
 * Remembers how each parent was cut, so that new values move the cuts but keep them. Children come and go
 * locally, after Sondag, Speckmann and Verbeek, "Stable Treemaps via Local Moves" (2018): the neighbours of one
 * that leaves stretch over its room, and one that arrives shares the tile that gives the squarest picture.
 */
export class StableTiling {
  private current = new Map<string, Arrangement | undefined>();
  private earlier = this.current;

  /** Starts a layout. Parents that the last one did not reach are forgotten. */
  begin(): this {
    this.earlier = this.current;
    this.current = new Map();
    return this;
  }

  /** The tiling for one parent. It starts afresh if most of the children are new. */
  for(parentId: string, tile: Tiling): Tiling {
    return (parent, x0, y0, x1, y1) => {
      const whole = { x0, y0, x1, y1 };
      if (!this.current.has(parentId)) {
        const earlier = this.earlier.get(parentId);
        const kept = earlier && update(earlier, parent, tile, whole);
        this.current.set(parentId, kept ?? arrange(parent, tile, whole));
      }
      const arrangement = this.current.get(parentId);
      if (arrangement) placeInSlots(arrangement, parent.children, keyOf, whole);
      else tile(parent, x0, y0, x1, y1);
    };
  }
}

function arrange(
  { children, depth }: TilingParent,
  tile: Tiling,
  whole: Edges,
): Arrangement | undefined {
  const cells = children.map(({ value, data }) => cellOf(value, data));
  const cut = cutBy(tile, cells, depth, whole);
  const slots = new Map(cells.map((cell) => [keyOf(cell), cell]));
  // An item would keep its whole model alive.
  for (const cell of cells) cell.data = undefined;
  return cut && { cut, slots };
}

function update(
  arrangement: Arrangement,
  parent: TilingParent,
  tile: Tiling,
  whole: Edges,
): Arrangement | undefined {
  const { children } = parent;
  const { slots } = arrangement;
  const staying = children.filter((cell) => slots.has(keyOf(cell)));
  if (staying.length * 2 < children.length) return undefined;
  if (staying.length === children.length && staying.length === slots.size) return arrangement;

  const stranded = keepOnly(arrangement, staying);
  placeInSlots(arrangement, staying, keyOf, whole);
  const settled = staying.filter(
    (cell) => !stranded.has(slots.get(keyOf(cell))!) || aspectOf(cell) < SLIVER,
  );
  if (settled.length) keepOnly(arrangement, settled);
  recut(arrangement.cut, whole);

  const arrivals = children.length - slots.size;
  const tries = Math.min(MOST_TRIES, Math.floor(MOST_WORK / arrivals / children.length));
  const keys = children.map(keyOf);
  keys.forEach((key, index) => {
    if (slots.has(key)) return;
    // Its neighbours in the order of siblings are the nearest to it in size, or in name.
    const hosts: number[] = [];
    for (let step = 1; step < keys.length && hosts.length < Math.max(tries, 1); step++)
      hosts.push(...[index - step, index + step].filter((i) => slots.has(keys[i]!)));
    const moveIn = (host: number): (() => void) =>
      share(arrangement, keys[host]!, key, children[index]!.value, host < index, (cells, box) =>
        cutBy(tile, cells, parent.depth, box),
      );
    const costs = hosts.slice(0, tries).map((host) => {
      const undo = moveIn(host);
      recut(arrangement.cut, whole);
      const cost = [...slots.values()].reduce((sum, slot) => sum + slot.value * aspectOf(slot), 0);
      undo();
      recut(arrangement.cut, whole);
      return cost;
    });
    // Of hosts that do equally well, the nearest is taken.
    const least = Math.min(...costs) * (1 + 1e-9);
    moveIn(hosts[costs.findIndex((cost) => cost <= least)] ?? hosts[0]!);
    if (tries) recut(arrangement.cut, whole);
  });
  return arrangement;
}

/** Takes out the slots of all but some cells. It gives the slots that this leaves alone in their piece. */
function keepOnly(arrangement: Arrangement, cells: readonly Cell[]): Set<Cell> {
  const { cut, slots } = arrangement;
  const keys = new Set(cells.map(keyOf));
  const [stranded, replaced] = [new Set<Cell>(), new Map<Cell, Cell[]>()];
  for (const [key, slot] of slots) if (!keys.has(key) && slots.delete(key)) replaced.set(slot, []);
  for (const piece of cut.toReversed()) {
    piece.children = piece.children.flatMap((part) => replaced.get(part) ?? part);
    if (piece.children.length > 1 || piece === cut[0]) continue;
    replaced.set(piece, piece.children);
    for (const part of piece.children) stranded.add(part);
  }
  arrangement.cut = cut.filter((piece) => !replaced.has(piece));
  return stranded;
}

/** Cuts the slot of a host in two, for itself and a newcomer. It gives the way to undo that. */
function share(
  { cut, slots }: Arrangement,
  hostKey: string,
  key: string,
  value: number,
  isHostFirst: boolean,
  cutOf: (cells: Cell[], box: Edges) => Cut | undefined,
): () => void {
  const host = slots.get(hostKey)!;
  const [kept, added] = [cellOf(host.value), cellOf(value)];
  const pair = isHostFirst ? [kept, added] : [added, kept];
  // The slot itself becomes the piece, which saves finding the piece that it is part of.
  const piece: Piece = Object.assign(host, (cutOf(pair, host) ?? cut)[0], { children: pair });
  slots.set(hostKey, kept).set(key, added);
  cut.push(piece);
  return () => {
    cut.pop();
    host.value = kept.value;
    slots.set(hostKey, host).delete(key);
  };
}

function aspectOf({ x0, y0, x1, y1 }: Edges): number {
  const ratio = (x1 - x0) / (y1 - y0) || 1;
  return Math.max(ratio, 1 / ratio);
}
