import type { LayoutNode } from "@ramify/core";
import { kinds, type SettingTable, type ShapesOf, type ShapeType } from "@ramify/core/internal";
import { bubbleShape } from "./bubble-shape";
import { layoutBubbles, type Bubble } from "./layout";

export const BUBBLE_OPTIONS = {
  nodePadding: [kinds.size, 2, "layout"],
  headers: [kinds.flag, true, "layout"],
} as const satisfies SettingTable;

export type Bubbles = ShapesOf<Bubble, { nodePadding: number; headers: boolean }>;

/** A header's height in lines of its text. The rest lies above, where the circle is too narrow. */
const HEADER_LINES = 1.5;

/** Nested circles. */
export const bubbles: ShapeType<Bubbles> = {
  shape: bubbleShape,
  stacksLevels: true,

  arrange(root, { size, options, drawsCurrent: hasRoot, labelHeight }) {
    const headerOf = ({ item }: LayoutNode<Bubble>): number =>
      options.headers ? labelHeight(item.level) * HEADER_LINES : 0;
    layoutBubbles(root, { ...size, padding: options.nodePadding, headerOf, hasRoot });
    return {};
  },

  /** A parent shows around its children, so a click on it can go straight in. */
  clickTarget(item, { view, options, lastLayout }) {
    const isOpen = item !== view.root && lastLayout?.view.nodeOf(item)?.isOpen;
    return isOpen && options.drillable ? item : view.stepFrom(item, true);
  },
};
