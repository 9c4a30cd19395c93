import type { LayoutNode } from "./layout-node";
import type { Color } from "../../base/color/color";
import { neutralOn } from "../../base/color/contrast";
import type { Mark } from "../../output/marks/mark";

/** A node's place in a partition: a stretch of the whole length, from 0 to 1, in one row. */
export interface Band<Geometry> {
  node: LayoutNode<Geometry>;
  start: number;
}

/** Pixels. Levels that would make the rows thinner wait for a drill, whatever the labels need. */
const THINNEST_ROW = 2;
/** Pixels that a row keeps above and below its label, together. */
export const ROW_PADDING = 3;
/** Pixels of length under which a band has no outline, which would be all that shows. */
const SLIVER = 1.5;

const THIN = { strokeWidth: 0.4 };
const BARE = { strokeWidth: 0 };

/**
 * Shares a length among a view's nodes, and each node's part among its children. The result goes
 * row by row. `area` and `thickness` are those of the whole picture, in pixels, and `least` is what a row
 * needs of that thickness. `cut` has the nodes whose children found no row.
 */
export function divideBands<Geometry>(
  root: LayoutNode<Geometry>,
  area: number,
  thickness: number,
  least: (depth: number) => number = () => 0,
): { bands: Band<Geometry>[]; cut: LayoutNode<Geometry>[] } {
  const [bands, cut] = [[{ node: root, start: 0 }], [] as LayoutNode<Geometry>[]];
  /** The thickness that the rows down to each depth need. */
  const needs = [0];
  for (let i = 0; i < bands.length; i++) {
    const band = bands[i]!;
    const { node } = band;
    const { depth } = node;
    if (depth && (node.value * area < 1 || !node.children.length)) continue;
    needs[depth + 1] ??= needs[depth]! + Math.max(THINNEST_ROW, least(depth + 1));
    if (depth && needs[depth + 1]! > thickness) {
      cut.push(node);
      continue;
    }
    let { start } = band;
    node.children.forEach((child) => {
      bands.push({ node: child, start });
      start += child.value;
    });
  }
  return { bands, cut };
}

/** The dotted line that says that a branch goes on. */
export function cutMark(d: string, surface: Color): Mark | undefined {
  const attrs = {
    class: "ramify-cut",
    fill: "none",
    stroke: `${neutralOn(surface, 0.7)}`,
    "stroke-width": 2,
  };
  return d
    ? { tag: "path", attrs: { d, ...attrs, "stroke-dasharray": "2 2", "pointer-events": "none" } }
    : undefined;
}

/** For `Shape.look`: separators that thin out with a band's length in pixels. */
export function separatorFor(length: number): { strokeWidth: number } | undefined {
  return length < SLIVER ? BARE : length < 6 ? THIN : undefined;
}
