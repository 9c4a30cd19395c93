import { round } from "../../base/geometry/outlines";
import type { Mark } from "../../output/marks/mark";
import type { EmphasisSource } from "../emphasis";
import { drawHatching, isNegative, type Hatched } from "../hatching";
import type { LayoutNode } from "../shapes/layout-node";
import type { NodeKind, NodeStyle, TreeStyles } from "./node-style";
import {
  colorBeneath,
  fillOn,
  geometryOf,
  nodesWith,
  outlineOf,
  paintOf,
  type PlacedNodes,
} from "./placed-nodes";

/** The least width of a line that stands out, in pixels. */
const LIT_LINE = 2.5;

/** How the nodes of one layout are drawn again for a selection or a search. */
export function emphasizedNodes<Geometry>(
  placed: PlacedNodes<Geometry>,
  style: NodeStyle<Geometry>,
): EmphasisSource<LayoutNode<Geometry>> {
  return {
    things: placed.view.drawn,
    itemOf: (node) => node.item,
    outline: (node) => style.lookOf(node).outline(geometryOf(placed, node)),
    conceals: (node) => !node.isOpen,
    portion(node, share) {
      const paint = placed.isStacked && node.isOpen ? undefined : paintOf(style, node);
      if (!paint) return undefined;
      const whole = geometryOf(placed, node);
      const part = share < 1 ? placed.kind.shape.portion?.(whole, share) : whole;
      const d = style.lookOf(node).outline(part ?? whole);
      return [part ? paint : { ...paint, opacity: round(share) }, d];
    },
  };
}

/** The same for lines beneath the nodes, such as links. They stand out by their weight. */
export function emphasizedLines<Geometry>(
  placed: PlacedNodes<Geometry>,
  kind: NodeKind<Geometry>,
  style: NodeStyle<Geometry>,
): EmphasisSource<LayoutNode<Geometry>> {
  const nodes = emphasizedNodes(placed, style);
  return {
    ...nodes,
    things: nodesWith(placed, kind),
    portion(node) {
      const paint = paintOf(style, node);
      const width = Math.max(Number(paint?.["stroke-width"] ?? 0), LIT_LINE);
      const bold = { "stroke-width": width, "stroke-opacity": undefined };
      return paint && [{ ...paint, ...bold }, nodes.outline(node)!];
    },
  };
}

/** The lines over those of some nodes whose value is negative, but for those that their children cover. */
export function hatchNodes<Geometry>(
  placed: PlacedNodes<Geometry>,
  styles: TreeStyles<Geometry>,
  nodes: readonly LayoutNode<Geometry>[],
): Mark | undefined {
  const style = styles.of(placed.kind);
  const hatchedOf = (node: LayoutNode<Geometry>): Hatched | [] => {
    const share = placed.isStacked && node.isOpen ? 0 : negativeShareOf(node);
    if (!share || !paintOf(style, node)) return [];
    const part =
      share < 1 ? placed.kind.shape.portion?.(geometryOf(placed, node), share) : undefined;
    if (!part && !isNegative(node.item)) return [];
    return {
      outline: part ? style.lookOf(node).outline(part) : outlineOf(placed, style, node),
      fill: fillOn(colorBeneath(placed, styles, node.item), style, node),
    };
  };
  return drawHatching(nodes.flatMap(hatchedOf));
}

/** How much of a shape is hatched. One that hides children of both signs is as large as all of them, and shows why. */
export function negativeShareOf({ item, isOpen }: LayoutNode<unknown>): number {
  if (isOpen || !item.children.length) return +isNegative(item);
  const { valueShown = 0, sizeShown } = item;
  const share = (sizeShown - valueShown) / (2 * sizeShown);
  return share < 1e-9 ? 0 : Math.min(1, share);
}
