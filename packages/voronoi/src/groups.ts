import type { Box, Color, LayoutNode, Size } from "@ramify/core";
import {
  centerOf,
  group,
  rectangleOutline,
  round,
  labelInLines,
  drawLabel,
  type Mark,
  type LabelText,
  type TreeStyles,
} from "@ramify/core/internal";
import type { Cell } from "./layout";
import { areaOf } from "./polygon";
import { cellShape } from "./cell-shape";

/** What sets a tag's text apart from other labels. */
export const TAG = { fontWeight: 600 };
/** Pixels around the text of a tag. */
const PADDING = { x: 6, y: 2 };
const WIDEST_TAG = 220;
/** Borders are drawn down to this depth, and around cells that are this many times as wide as they are. */
const [DEEPEST_BORDER, BORDERS_ACROSS] = [3, 8];

/** The sizes of a tag for all of a label, and for what is left of it in less room, such as a name with no value. */
export function tagSizes(label: LabelText | undefined): Size[] {
  if (!label) return [];
  const whole = labelInLines(label, WIDEST_TAG, 1).size;
  const shorter = label.look.joinLines ? [labelInLines(label, whole.width - 1, 1).size] : [];
  return [whole, ...shorter]
    .filter(({ width }) => width > 0)
    .map(({ width, height }) => ({ width: width + 2 * PADDING.x, height: height + 2 * PADDING.y }));
}

/** What tells the branches apart: a border around each open node, thinner at each level, and its name on a tag. */
export function drawGroups(
  nodes: readonly LayoutNode<Cell>[],
  borderWidth: number,
  styles: TreeStyles<Cell>,
): Mark {
  const surface = styles.backdrop;
  const widthAt = (depth: number): number => borderWidth / Math.sqrt(depth) ** 1.5;
  const borders: string[] = [];
  const tags: Mark[] = [];
  for (const node of nodes) {
    const { depth, geometry: cell } = node;
    if (depth > DEEPEST_BORDER) break;
    if (
      depth &&
      node.isOpen &&
      borderWidth &&
      areaOf(cell!.polygon) > (BORDERS_ACROSS * widthAt(depth)) ** 2
    )
      borders[depth] = (borders[depth] ?? "") + cellShape.outline(cell!);
    const { tag } = cell!;
    if (tag) tags.push(drawTag(tag, styles.looseLabel(node.item, TAG), surface));
  }
  const lines = borders.flatMap((d, depth): Mark => ({
    tag: "path",
    attrs: {
      d,
      class: "ramify-border",
      fill: "none",
      stroke: `${surface}`,
      "stroke-width": round(widthAt(depth)),
    },
  }));
  return group([...lines, ...tags], { "pointer-events": "none", "stroke-linejoin": "round" });
}

function drawTag(box: Box, label: LabelText | undefined, surface: Color): Mark {
  const radius = box.height / 2;
  const d = rectangleOutline(box, [radius, radius, radius, radius]);
  const slot = {
    ...centerOf(box),
    width: box.width - 2 * PADDING.x + 0.1,
    height: box.height - 2 * PADDING.y,
  };
  return group([
    { tag: "path", attrs: { d, class: "ramify-tag", fill: `${surface}`, "fill-opacity": 0.9 } },
    label && drawLabel(label, [slot])?.mark,
  ]);
}
