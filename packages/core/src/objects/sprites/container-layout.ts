import type { Box, Point, Size } from "../../base/geometry/box";
import { Percent, toPixels } from "../../base/geometry/percent";
import { SHARE, withinLimits, type SizeLimits } from "../../base/geometry/sizes";
import type { Sprite } from "./sprite";

export type Layout = "none" | "absolute" | "horizontal" | "vertical" | "grid";

/** What a layout reads from a child. */
export type LayoutChild = Pick<
  Sprite,
  | "x"
  | "y"
  | "width"
  | "height"
  | "align"
  | "valign"
  | "isMeasured"
  | "marginTop"
  | "marginRight"
  | "marginBottom"
  | "marginLeft"
> & { readonly canShrink: boolean; footprintIn(room: Size): Box };

/** Where a child goes, and the room that it was measured in. */
export interface Slot<Child> {
  child: Child;
  position: Point;
  room: Size;
}

export interface LayoutOptions extends SizeLimits {
  layout: Layout;
  /** The most room that there is. Percents refer to it. */
  room: Size;
  /** How far along any spare room the content lies, from 0 to 1. */
  contentShare: Point;
  /** Whether flowing children are laid out from the right, as in a mirror. */
  mirrored?: boolean;
}

/** The places of a container's children, in the order given, and the size that they make. */
export interface Arrangement<Child> {
  slots: Slot<Child>[];
  size: Size;
}

export interface Cell<Child> extends Slot<Child> {
  /** The child's footprint with its margins, around its own position. */
  outer: Box;
}

const ACROSS = { at: "x", size: "width", align: "align" } as const;
const DOWN = { at: "y", size: "height", align: "valign" } as const;
type Axis = typeof ACROSS | typeof DOWN;

/** Places a container's children, and finds its size. It reads nothing but its arguments. */
export function arrange<Child extends LayoutChild>(
  children: readonly Child[],
  options: LayoutOptions,
): Arrangement<Child> {
  const { layout, room } = options;
  const flows = (child: Child): boolean =>
    child.isMeasured && layout !== "none" && layout !== "absolute";
  const [main, cross] = layout === "vertical" ? [DOWN, ACROSS] : [ACROSS, DOWN];
  const flowing = children.filter(flows);
  const lines =
    layout === "grid"
      ? wrap(
          flowing.map((child) => measureChild(child, room)),
          room.width,
        )
      : [share(flowing, room, main)];
  const loose = children.filter((child) => !flows(child));

  const content = { width: 0, height: 0 };
  for (const line of lines) {
    content[main.size] = Math.max(content[main.size], sum(line, main));
    content[cross.size] += thickest(line, cross);
  }
  const flowed = content[cross.size];
  for (const child of loose.filter((child) => child.isMeasured)) {
    const { outer } = measureChild(child, room);
    for (const { at, size } of [ACROSS, DOWN]) {
      content[size] = Math.max(content[size], (toPixels(child[at], 0) ?? 0) + outer[size]);
    }
  }
  const size = withinLimits(content, options);

  const slots = new Map<Child, Slot<Child>>();
  let offset = layout === "grid" ? Math.max(0, size.height - flowed) * options.contentShare.y : 0;
  for (const line of lines) {
    const thickness = layout === "grid" ? thickest(line, cross) : size[cross.size];
    const spare = Math.max(0, size[main.size] - sum(line, main));
    let [along, pushed] = [0, options.contentShare[main.at]];
    for (const cell of line) {
      const { child, outer, position } = cell;
      // A child aligned along the flow takes those after it along, as an auto margin does in CSS.
      if (layout !== "grid") pushed = Math.max(pushed, SHARE[child[main.align]] ?? 0);
      position[main.at] = along + spare * pushed - outer[main.at];
      const lean =
        SHARE[child[cross.align]] ?? (layout === "grid" ? 0 : options.contentShare[cross.at]);
      position[cross.at] = offset + (thickness - outer[cross.size]) * lean - outer[cross.at];
      along += outer[main.size];
      if (options.mirrored) {
        const spareAcross = size.width - outer.width - 2 * (position.x + outer.x);
        position.x += spareAcross + child.marginRight - child.marginLeft;
      }
      slots.set(child, cell);
    }
    offset += thickness;
  }
  for (const child of loose) slots.set(child, pin(child, size, room, layout !== "none"));
  return { slots: children.map((child) => slots.get(child)!), size };
}

/** Measures a child in some space, less its margins. */
export function measureChild<Child extends LayoutChild>(child: Child, space: Size): Cell<Child> {
  const { marginLeft: left, marginTop: top } = child;
  const [across, down] = [left + child.marginRight, top + child.marginBottom];
  const room = {
    width: Math.max(0, space.width - across),
    height: Math.max(0, space.height - down),
  };
  const { x, y, width, height } = child.footprintIn(room);
  const outer = { x: x - left, y: y - top, width: width + across, height: height + down };
  return { child, room, outer, position: { x: 0, y: 0 } };
}

/**
 * Measures one line: rigid children first, then those that shrink, which split the rest evenly where
 * they all need more. Percents share what is left after that.
 */
function share<Child extends LayoutChild>(
  children: Child[],
  room: Size,
  { size }: Axis,
): Cell<Child>[] {
  const weight = (child: Child): number => {
    const length = child[size];
    return length instanceof Percent ? length.value : 0;
  };
  const cells = new Map<Child, Cell<Child>>();
  const measure = (child: Child, space: number): number =>
    cells.set(child, measureChild(child, { ...room, [size]: space })).get(child)!.outer[size];

  let left = room[size];
  const sized = children.filter((child) => !weight(child));
  for (const child of sized) if (!child.canShrink) left -= measure(child, room[size]);
  const shrinking = sized.filter((child) => child.canShrink);
  if (shrinking.length > 1) {
    const needs = new Map(shrinking.map((child) => [child, measure(child, room[size])]));
    shrinking.sort((a, b) => needs.get(a)! - needs.get(b)!);
  }
  shrinking.forEach((child, i) => (left -= measure(child, left / (shrinking.length - i))));

  const total = children.reduce((sum, child) => sum + weight(child), 0);
  for (const child of children) if (weight(child)) measure(child, left / Math.max(1, total));
  return children.map((child) => cells.get(child)!);
}

function wrap<Child>(cells: Cell<Child>[], width: number): Cell<Child>[][] {
  const rows: Cell<Child>[][] = [];
  let used = Infinity;
  for (const cell of cells) {
    if (!rows.length || used + cell.outer.width > width + 0.01) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1)!.push(cell);
    used += cell.outer.width;
  }
  return rows;
}

/** Puts a child at its `x` and `y` or, where it has none, by its alignment. */
function pin<Child extends LayoutChild>(
  child: Child,
  size: Size,
  room: Size,
  aligns: boolean,
): Slot<Child> {
  const space = (axis: "width" | "height"): number =>
    child[axis] instanceof Percent ? size[axis] : room[axis];
  const cell = measureChild(child, { width: space("width"), height: space("height") });
  for (const { at, size: axis, align } of [ACROSS, DOWN]) {
    const lean = aligns && child[at] === undefined ? SHARE[child[align]] : undefined;
    const margin = aligns ? child[at === "x" ? "marginLeft" : "marginTop"] : 0;
    cell.position[at] =
      lean === undefined
        ? margin + (toPixels(child[at], size[axis]) ?? 0)
        : (size[axis] - cell.outer[axis]) * lean - cell.outer[at];
  }
  return cell;
}

function sum(cells: Cell<unknown>[], { size }: Axis): number {
  return cells.reduce((total, cell) => total + cell.outer[size], 0);
}

function thickest(cells: Cell<unknown>[], { size }: Axis): number {
  return cells.reduce((most, cell) => Math.max(most, cell.outer[size]), 0);
}
