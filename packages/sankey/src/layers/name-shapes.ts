// What a name does where it has no room as it is written: it takes more lines, or turns.

import type { FlowNode, Size } from "@ramify/core";
import { clamp, labelInLines, LINE_HEIGHT, type Name } from "@ramify/core/internal";
import type { Bar } from "../layout/layout";
import type { LabelPlace, LabelRequest } from "../layout/place-labels";
import type { SankeyForms } from "../placed-sankey";

/** Pixels between a bar and its label. */
export const GAP = 5;
/** A label that would be cut shorter than this is hidden. */
export const SHORTEST = 28;
const MOST_LINES = 3;
/** More pixels than any name is long. */
const ENDLESS = 1e4;

type Cell = NonNullable<LabelRequest["cell"]>;

/** A name on its way to a place. */
export interface Entry {
  node: FlowNode;
  name: Name<SankeyForms["name"]>;
  /** The text's own size, before it is turned. */
  size: Size;
  request: LabelRequest;
  place?: LabelPlace | undefined;
  isTurned?: boolean;
  /** Whether the text lies wholly on the bar. */
  isOnBar: boolean;
  /** Set where it stands above or below the bar: the room that it has to itself. */
  own?: Bar;
  /** How it was before it was confined. */
  unconfined?: Pick<Entry, "size" | "request">;
}

const lineOf = ({ name }: Entry): number => name.look.face.fontSize * LINE_HEIGHT;

/** Gives a name that may wrap, and would be cut, the lines that it needs. Says whether it changed. */
export function reshapeHorizontal(entry: Entry): boolean {
  const { name, request, place, size } = entry;
  if (entry.isTurned || !name.look.wrap || name.look.rotation) return false;
  if (!place) return turnAlongBar(entry);
  const has = Math.round(size.height / lineOf(entry));
  if (place.length >= request.length || !labelInLines(name, place.length, has).isCut) return false;
  for (let lines = has + 1; lines <= MOST_LINES; lines++) {
    const { size: wrapped, isCut } = labelInLines(name, place.length, lines);
    if (isCut) continue;
    entry.size = wrapped;
    Object.assign(request, { length: wrapped.width, breadth: wrapped.height });
    return true;
  }
  return turnAlongBar(entry);
}

/** Between close columns, a name runs along its bar, if that is long enough. */
function turnAlongBar(entry: Entry): boolean {
  const { request } = entry;
  const { size, isCut } = labelInLines(entry.name, request.bar.y1 - request.bar.y0, 1);
  if (isCut) return false;
  Object.assign(entry, { size, isTurned: true });
  Object.assign(request, { length: size.height, minLength: size.height, breadth: size.width });
  return true;
}

/** For each bar, its part of a column of some length: half way to the bars on both sides. */
export function cellsOf(all: readonly Bar[], length: number): Map<Bar, Cell> {
  const bars = all.toSorted((a, b) => a.column - b.column || a.y0 - b.y0);
  const between = (a: Bar | undefined, b: Bar | undefined): number | undefined =>
    a && a.column === b?.column ? (a.y1 + b.y0) / 2 : undefined;
  return new Map(
    bars.map((bar, i) => [
      bar,
      [between(bars[i - 1], bar) ?? 0, between(bar, bars[i + 1]) ?? length],
    ]),
  );
}

/** In a vertical diagram, keeps a name from the bars beside its own: on more lines, or else turned. */
export function confine(entry: Entry, cell: Cell): void {
  const { name, request } = entry;
  const width = cell[1] - cell[0] - GAP;
  const { size, isCut } =
    entry.size.width <= width
      ? { size: entry.size, isCut: false }
      : labelInLines(name, width, MOST_LINES + 1);
  const [length, breadth] = [size.height, size.width + GAP];
  entry.unconfined = { size: entry.size, request };
  Object.assign(entry, { size, request: { ...request, cell, length, minLength: length, breadth } });
  if (isCut || size.width > width) turnAlongFlow(entry, cell);
}

/** Turns a confined name that found no place. One that is still lost stands level again. Says whether it changed. */
export function reshapeVertical(entry: Entry): boolean {
  const { name, request, place, size, unconfined } = entry;
  if (!unconfined) return false;
  const lines = size.height / lineOf(entry);
  if (place && (!entry.isTurned || labelInLines(name, place.length, lines).size.width))
    return false;
  if (request.cell) turnAlongFlow(entry, request.cell);
  else Object.assign(entry, unconfined, { isTurned: false, unconfined: undefined });
  return true;
}

function turnAlongFlow(entry: Entry, [start, end]: Cell): void {
  const lines = clamp(Math.floor((end - start) / lineOf(entry)), 1, 2);
  const { size } = labelInLines(entry.name, ENDLESS, lines);
  const { width: length, height: breadth } = size;
  Object.assign(entry, { size, isTurned: true });
  Object.assign(entry.request, { cell: undefined, length, minLength: SHORTEST, breadth });
}
