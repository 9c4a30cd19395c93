import type { LayoutNode, Size } from "@ramify/core";
import { clamp } from "@ramify/core/internal";
import type { Cell, Edges, Tiling } from "./tilings";

/** A node's rectangle, and the height of the band along its top that holds its name. */
export interface Tile extends Edges {
  header: number;
}

export interface TreeMapOptions extends Size {
  tilingOf(node: LayoutNode<Tile>): Tiling;
  /** The band that a parent would like; 0 for none. It gets one only where there is room. */
  headerOf(node: LayoutNode<Tile>): number;
  paddingInner: number;
  paddingOuter: number;
}

/** A band may take no more of its tile than this, and needs this many times its height in width. */
const HEADER_SHARE = 0.4;
const HEADER_ASPECT = 2;
/** A share of the parent too small for floating-point tiling, and far below any pixel. */
const NEGLIGIBLE = 1e-12;

/** Splits the plot among a view's nodes, a parent at a time. */
export function layoutTiles(root: LayoutNode<Tile>, options: TreeMapOptions): void {
  root.geometry = { x0: 0, y0: 0, x1: options.width, y1: options.height, header: 0 };
  root.descend((node, tile) => {
    const header = options.headerOf(node);
    const [width, height] = [tile.x1 - tile.x0, tile.y1 - tile.y0];
    if (header <= height * HEADER_SHARE && header * HEADER_ASPECT <= width) tile.header = header;

    // Padding gives way in a small tile, so that it never swallows the children.
    const outer = Math.min(options.paddingOuter, width / 4, (height - tile.header) / 4);
    const inside = {
      x0: tile.x0 + outer,
      y0: tile.y0 + (tile.header || outer),
      x1: tile.x1 - outer,
      y1: tile.y1 - outer,
    };
    const cells = cellsOf(node);
    const children = cells.filter((cell) => cell.value > NEGLIGIBLE);
    const value = children.reduce((sum, cell) => sum + cell.value, 0);
    const depth = node.item.isGroup ? node.item.level : node.item.level + 1;
    options.tilingOf(node)({ value, depth, children }, inside.x0, inside.y0, inside.x1, inside.y1);
    node.children.forEach((child, i) => {
      if (cells[i]!.value > NEGLIGIBLE)
        child.geometry = separate(cells[i]!, inside, options.paddingInner / 2);
    });
  });
}

/** One cell for each child, as its share of the parent, and a last one for any surplus. */
function cellsOf(node: LayoutNode<Tile>): Cell[] {
  const cell = (value: number, data?: Cell["data"]): Cell => ({
    value,
    data,
    x0: 0,
    y0: 0,
    x1: 0,
    y1: 0,
  });
  const cells = node.children.map((child) => cell(child.value / node.value, child.item));
  if (node.item.spare) cells.push(cell(1 - cells.reduce((sum, each) => sum + each.value, 0)));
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
