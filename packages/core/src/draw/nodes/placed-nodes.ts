import type { Color } from "../../base/color/color";
import type { TreeItem } from "../../model/tree/tree-item";
import type { Attributes } from "../../output/marks/mark";
import type { LayoutNode } from "../shapes/layout-node";
import { coverOver } from "./node-look";
import type { NodeKind, NodeStyle, ShownNodes, TreeStyles } from "./node-style";
import type { Transition } from "./transition";

/** The nodes of one view in their places, or on their way there. */
export interface PlacedNodes<Geometry> extends ShownNodes<Geometry> {
  /** The kind of the nodes' own shapes, which carry the labels. */
  readonly kind: NodeKind<Geometry>;
  /** Whether children are drawn over their parents, and so hide them. */
  readonly isStacked: boolean;
  transition?: Transition<Geometry>;
}

/** More translucent ancestors than this make no visible difference to a label's backdrop. */
const DEEPEST_BACKDROP = 4;

/** Whether a node has a shape of some kind. */
export function hasShape<Geometry>(
  placed: ShownNodes<Geometry>,
  kind: NodeKind<Geometry>,
  node: LayoutNode<Geometry>,
): boolean {
  return placed.view.isDrawn(node) && (kind.appliesTo?.(node, placed) ?? true);
}

export function nodesWith<Geometry>(
  placed: ShownNodes<Geometry>,
  kind: NodeKind<Geometry>,
): readonly LayoutNode<Geometry>[] {
  const { drawn } = placed.view;
  return kind.appliesTo ? drawn.filter((node) => kind.appliesTo!(node, placed)) : drawn;
}

/** Where a node is just now. */
export function geometryOf<Geometry>(
  { transition }: PlacedNodes<Geometry>,
  node: LayoutNode<Geometry>,
): Geometry {
  return transition?.current(node.item)?.geometry ?? node.geometry!;
}

/** The path data of a node's shape just now. */
export function outlineOf<Geometry>(
  placed: PlacedNodes<Geometry>,
  style: NodeStyle<Geometry>,
  node: LayoutNode<Geometry>,
): string {
  return style.own?.outlineOf(node) ?? style.lookOf(node).outline(geometryOf(placed, node));
}

/** The fill and the stroke of a node's shape, if it shows. */
export function paintOf<Geometry>(
  style: NodeStyle<Geometry>,
  node: LayoutNode<Geometry>,
): Attributes | undefined {
  if (style.own?.has(node.item)) return style.own.paintOf(node.item);
  const { isShown, paint } = style.lookOf(node);
  return isShown ? paint : undefined;
}

/** A node's fill, laid over the colour behind it. */
export function fillOn<Geometry>(
  below: Color,
  style: NodeStyle<Geometry>,
  node: LayoutNode<Geometry>,
): Color {
  const { own } = style;
  return own && (own.has(node.item) || own.mustDraw(node.item))
    ? own.paintOver(below, node.item)
    : coverOver(below, style.lookOf(node));
}

/** The colour under an item's shape. */
export function colorBeneath<Geometry>(
  { view, kind, isStacked }: PlacedNodes<Geometry>,
  styles: TreeStyles<Geometry>,
  item: TreeItem,
): Color {
  const covered: LayoutNode<Geometry>[] = [];
  for (let each = item.up; isStacked && each && covered.length < DEEPEST_BACKDROP; each = each.up) {
    const node = view.nodeOf(each);
    if (!node || !view.isDrawn(node)) break;
    covered.unshift(node);
  }
  return covered.reduce((below, node) => fillOn(below, styles.of(kind), node), styles.backdrop);
}
