import type { Box, LayoutNode, Size, TreeItem } from "@ramify/core";
import { usualOrder } from "@ramify/core/internal";
import { areaOf, boundsOf, boxWithin, clip, type Polygon } from "./polygon";
import { split, type Split, type SplitOptions } from "./split";

/** A node's polygon. */
export interface Cell {
  polygon: Polygon;
  /** Where the name of an open node stands, over its children. */
  tag?: Box;
  /** The lower edge of an ancestor's tag that reaches into the cell. Its own label stays below. */
  ceiling?: number;
}

export interface VoronoiOptions extends Omit<SplitOptions, "before"> {
  outline: Polygon;
  /** The last split of each family, by its parent's key. It is brought up to date. */
  memory?: Map<string, Split>;
  /** The sizes that would do for the tag of an open node, best first. */
  tagsOf(node: LayoutNode<Cell>): Size[];
}

/** Pixels between a tag and the edge of its cell. */
const INSET = 4;
/** A cell gets a tag if it is this many times as large. */
const TAG_ROOM = 5;
/** Stands for the part of a parent that its children leave over. */
const SURPLUS = "\0\0";

export const keyOf = ({ level, id }: TreeItem): string => `${level} ${id}`;

/** Nests the nodes of a view as convex cells. Returns the worst error of a cell's share of its parent, from 0 to 1. */
export function layoutCells(root: LayoutNode<Cell>, options: VoronoiOptions): number {
  const { memory } = options;
  const tags = new Map<LayoutNode<Cell> | undefined, Box | undefined>();
  let error = 0;
  const usualSplit = usualSplitter(options);
  root.geometry = { polygon: options.outline };
  root.descend((node, cell) => {
    const { children, item } = node;
    const parts = children.map((child) => ({
      key: partKeyOf(child.item.usual ?? child.item),
      value: child.value / node.value,
    }));
    const surplus = parts.reduce((rest, { value }) => rest - value, 1);
    if (item.spare && surplus > 0) parts.push({ key: SURPLUS, value: surplus });
    // An only child has no split to remember, and the ids down a long chain are costly.
    const key = item.children.length > 1 || item.spare ? keyOf(item) : undefined;
    const before = item.usual
      ? usualSplit(item.usual)
      : key === undefined
        ? undefined
        : memory?.get(key);
    const result = split(cell.polygon, parts, { ...options, before });
    if (key !== undefined) memory?.set(key, result);
    error = Math.max(error, result.error);

    if (node.depth === 1)
      cell.tag = options
        .tagsOf(node)
        .map((size) => placeTag(cell.polygon, size))
        .find(Boolean);
    const tag = cell.tag ?? tags.get(node.parent);
    tags.set(node, tag);
    children.forEach((child, i) => {
      const polygon = result.cells[i]!;
      if (polygon.length < 3) return;
      child.geometry = {
        polygon,
        ceiling: tag && reaches(tag, polygon) ? tag.y + tag.height : undefined,
      };
    });
  });
  return error;
}

const partKeyOf = (item: TreeItem): string => item.givenId ?? item.key;

/**
 * Splits the usual tree, from the first parent that is asked for down. Every period starts from those cells,
 * so a node is in the same place whichever period came before.
 */
function usualSplitter({
  outline,
  seed,
  maxIterations,
}: VoronoiOptions): (usual: TreeItem) => Split {
  const outlines = new Map<TreeItem, Polygon>();
  return (usual) => {
    const children = usual.children.filter(({ size }) => size).sort(usualOrder("descending"));
    const parts = children.map((child) => ({ key: partKeyOf(child), value: child.size }));
    if (usual.spare) parts.push({ key: SURPLUS, value: usual.spare });
    const result = split(outlines.get(usual) ?? outline, parts, { seed, maxIterations });
    children.forEach(
      (child, i) => result.cells[i]!.length > 2 && outlines.set(child, result.cells[i]!),
    );
    return result;
  };
}

/** The highest place in the upper half of a polygon that holds a tag. */
function placeTag(polygon: Polygon, size: Size): Box | undefined {
  if (areaOf(polygon) < TAG_ROOM * size.width * size.height) return undefined;
  const bounds = boundsOf(polygon);
  for (let y = bounds.y + 0.01; y < bounds.y + bounds.height / 2; y += 2) {
    const room = boxWithin(polygon, y, size.height + 2 * INSET);
    if (room.width >= size.width + 2 * INSET)
      return { ...size, x: room.x + (room.width - size.width) / 2, y: y + INSET };
  }
  return undefined;
}

function reaches({ x, y, width, height }: Box, polygon: Polygon): boolean {
  if (polygon.every((corner) => corner[1] > y + height)) return false;
  const column = clip(clip(polygon, [1, 0], x + width), [-1, 0], -x);
  return clip(clip(column, [0, 1], y + height), [0, -1], -y).length > 0;
}
