import type { LayoutNode, Size } from "@ramify/core";
import { clamp } from "@ramify/core/internal";
import type { Cell, Edges, Tiling } from "./tilings";
import { areaOf, evenOutAreas, type Split } from "./exact-areas";
import { cellOf, cutOf, recut, sumOf, type Cut } from "./cuts";

/** A node's rectangle, and the height of the band along its top that holds its name. */
export interface Tile extends Edges {
  header: number;
  /** Marks an only child that fills its parent, and is named in the same header. */
  isJoined?: boolean;
  /** Marks one of many nested headers, whose tints would add up to a dark one. */
  isFaint?: boolean;
  /** Marks a parent with no room for a header. Its name lies over its children, in place of theirs. */
  isOverprinted?: boolean;
  /** Marks a tile inside such a parent. */
  isNameless?: boolean;
  /** Marks one that is larger than its value. */
  isEnlarged?: boolean;
}

export interface TreeMapOptions extends Size {
  tilingOf(node: LayoutNode<Tile>): Tiling;
  /** The band that a parent would like; 0 for none. It gets one only where there is room. */
  headerOf(node: LayoutNode<Tile>): number;
  paddingInner: number;
  paddingOuter: number;
  /** How many levels show, or as many as there is room for. Default: all that the view has. */
  maxLevels?: number | "auto";
  /** Whether a node's only child is joined to it, and so uses up no level. Default: none is. */
  isChained?(node: LayoutNode<Tile>): boolean;
  /** Whether a header of some width can name a node. By room, one that cannot stays closed. */
  holdsName?(node: LayoutNode<Tile>, width: number): boolean;
  exactAreas?: boolean;
  /** Whether the tilings make the same cuts whatever the values. */
  keepsCuts?: boolean;
}

/** A band may take no more of its tile than this, and needs this many times its height in width. */
const HEADER_SHARE = 0.4;
const HEADER_ASPECT = 2;
/** Headers that lie one under another take no more of a branch's height than this, together. */
const STACK_SHARE = 0.2;
/** By room, a tile opens if it is this wide and this tall under its header, and its largest child this large. */
const OPENS = { width: 64, height: 30, childArea: 1500 };
/** Evening out the areas may leave a tile this share of its width. */
const NARROWING = 0.93;
/** A share of the parent too small for floating-point tiling, and far below any pixel. */
const NEGLIGIBLE = 1e-12;

/** Splits the plot among a view's nodes, a parent at a time. */
export function layoutTiles(root: LayoutNode<Tile>, options: TreeMapOptions): void {
  root.geometry = { x0: 0, y0: 0, x1: options.width, y1: options.height, header: 0 };
  const { maxLevels = Infinity, exactAreas } = options;
  const levels = new Map([[root, 0]]);
  const splits = new Map<LayoutNode<Tile> | undefined, Split<Tile>>();
  const levelOf = (node: LayoutNode<Tile>, tile: Tile): number =>
    levels.get(node) ?? levels.get(node.parent!)! + (tile.isJoined ? 0 : 1);
  /** The pixels that are left for headers inside each tile that has one, or lies under one. */
  const spare = new Map<LayoutNode<Tile> | undefined, number>();
  const stacks = (node: LayoutNode<Tile>): boolean =>
    !spare.has(node.parent) || options.headerOf(node) <= spare.get(node.parent)!;
  const opens = (node: LayoutNode<Tile>, tile: Tile): boolean =>
    node === root ||
    tile.isJoined ||
    (maxLevels === "auto" ? hasRoom(node, tile, options) : levelOf(node, tile) < maxLevels);
  root.descend((node, tile) => {
    levels.set(node, levelOf(node, tile));
    const wanted = tile.isJoined ? 0 : options.headerOf(node);
    const holds = holdsHeader(tile, wanted);
    // Where the stack is full, a parent goes unnamed, and leaves the room to the names of its children.
    tile.header = holds && stacks(node) ? wanted : 0;
    const above = spare.get(node.parent) ?? (node.depth && tile.header ? Infinity : undefined);
    if (above !== undefined)
      spare.set(node, Math.min(above, (tile.y1 - tile.y0) * STACK_SHARE) - tile.header);
    if (wanted && !holds && node.depth && !tile.isNameless) tile.isOverprinted = true;
    const split = splitOf(node, options);
    if (!exactAreas) return;
    splits.set(node, split);
    const outer = splits.get(node.parent);
    if (outer) outer.whole = undefined;
  }, opens);
  if (splits.size) evenOutAreas([...splits.values()]);
}

function holdsHeader({ x0, y0, x1, y1 }: Tile, header: number): boolean {
  return header <= (y1 - y0) * HEADER_SHARE && header * HEADER_ASPECT <= x1 - x0;
}

/** Whether a tile is large enough to open, when the levels go by room. */
function hasRoom(node: LayoutNode<Tile>, tile: Tile, options: TreeMapOptions): boolean {
  const header = options.headerOf(node);
  const width = tile.x1 - tile.x0;
  const height = tile.y1 - tile.y0 - header;
  return (
    width >= OPENS.width &&
    height >= OPENS.height &&
    holdsHeader(tile, header) &&
    (!header ||
      (options.holdsName?.(node, options.exactAreas ? width * NARROWING : width) ?? true)) &&
    largestShare(node, options) * width * height >= OPENS.childArea
  );
}

/** The share of a node that its largest child has, or that of the last node of its chain. */
function largestShare(node: LayoutNode<Tile>, { isChained }: TreeMapOptions): number {
  let last = node;
  while (isChained?.(last) && last.children[0]) last = last.children[0];
  return last.children.reduce((most, { value }) => Math.max(most, value), 0) / node.value;
}

/** Places a node's children in its tile. */
function splitOf(node: LayoutNode<Tile>, options: TreeMapOptions): Split<Tile> {
  const cells = cellsOf(node);
  const nodes = node.children;
  const shows = cells.map((cell) => cell.value > NEGLIGIBLE);
  const children = shows.includes(false) ? cells.filter((_, i) => shows[i]) : cells;

  const isJoined = node.depth > 0 && options.isChained?.(node);
  const isFaint =
    options.maxLevels === "auto" && (node.geometry!.header > 0 || node.geometry!.isFaint);
  const isNameless = node.geometry!.isOverprinted || node.geometry!.isNameless;
  const depth = node.item.isGroup ? node.item.level : node.item.level + 1;
  let cut: Cut | undefined;

  const insideNow = (): Edges => insideOf(node.geometry!, isJoined ? 0 : options.paddingOuter);
  const place = (): void => {
    const inside = insideNow();
    if (cut) recut(cut, inside);
    else {
      const value = sumOf(children);
      options.tilingOf(node)(
        { value, depth, children },
        inside.x0,
        inside.y0,
        inside.x1,
        inside.y1,
      );
    }
    for (let i = 0; i < nodes.length; i++) {
      if (!shows[i]) continue;
      const child = nodes[i]!;
      const cell = cells[i]!;
      const tile = separate(cell, inside, options.paddingInner / 2);
      if (child.geometry) tile.header = Math.min(child.geometry.header, (tile.y1 - tile.y0) * 0.9);
      if (isJoined) tile.isJoined = true;
      if (isNameless) tile.isNameless = true;
      if (child.geometry?.isOverprinted) tile.isOverprinted = true;
      if (isFaint) tile.isFaint = true;
      child.geometry = tile;
    }
  };
  // Leaves that share their parent evenly are placed once evening out the areas has given it its size.
  const waits =
    options.exactAreas &&
    !options.paddingInner &&
    node.depth &&
    nodes.every(({ item }) => !item.children.length);
  if (!waits) place();
  const again = (): void => {
    if (!options.keepsCuts) cut ??= cutOf(children);
    place();
  };
  const whole = { area: () => areaOf(insideNow()), retile: place };
  return { node, cells, again, whole: options.paddingInner ? undefined : whole };
}

/** Padding gives way in a small tile, so that it never swallows the children. */
function insideOf({ x0, y0, x1, y1, header, isJoined }: Tile, padding: number): Edges {
  const outer = Math.min(padding, (x1 - x0) / 4, (y1 - y0 - header) / 4);
  return {
    x0: x0 + outer,
    y0: y0 + (header || (isJoined ? 0 : outer)),
    x1: x1 - outer,
    y1: y1 - outer,
  };
}

/** One cell for each child, as its share of the parent, and a last one for any surplus. */
function cellsOf(node: LayoutNode<Tile>): Cell[] {
  const cells = node.children.map((child) => cellOf(child.value / node.value, child.item));
  if (node.item.spare) cells.push(cellOf(1 - sumOf(cells)));
  return cells;
}

/** Holds a cell inside its parent, and takes half a gap off each edge that faces a sibling. */
function separate(cell: Edges, inside: Edges, half: number): Tile {
  const x0 = clamp(cell.x0, inside.x0, inside.x1);
  const y0 = clamp(cell.y0, inside.y0, inside.y1);
  const x1 = clamp(cell.x1, x0, inside.x1);
  const y1 = clamp(cell.y1, y0, inside.y1);
  const gap = Math.min(half, (x1 - x0) / 4, (y1 - y0) / 4);
  return {
    x0: x0 - inside.x0 > 1e-6 ? x0 + gap : x0,
    y0: y0 - inside.y0 > 1e-6 ? y0 + gap : y0,
    x1: inside.x1 - x1 > 1e-6 ? x1 - gap : x1,
    y1: inside.y1 - y1 > 1e-6 ? y1 - gap : y1,
    header: 0,
  };
}
