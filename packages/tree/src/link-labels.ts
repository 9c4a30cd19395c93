import type { Box, LayoutNode, Point, TreeItem } from "@ramify/core";
import { boxesOverlap, group, textOf, type Mark, type TreeStyles } from "@ramify/core/internal";
import { exitOf } from "./cards";
import type { Knot } from "./layout";
import { middleOf } from "./link-curve";
import type { LinkLabel } from "./options";
import { drawPill, type Pill } from "./trimmings";

const FONT_SIZE = 11;
export const LINK_LABEL_HEIGHT = 16;
/** Pixels. Longer text is cut. */
const WIDEST = 140;
/** Pixels between a label and the card that its link leads to. */
const CLEARANCE = 5;
/** Cards that are smaller than this have no labels on their links, which could not be read. */
const SMALLEST_SCALE = 0.6;

/** What the link to an item says, and how wide that is. */
export function linkText(
  item: TreeItem,
  label: LinkLabel,
  styles: TreeStyles<Knot>,
): { text: string; width: number } {
  const own = typeof label === "function" && label(item);
  const whole =
    typeof label === "function"
      ? textOf(own === false ? "" : own)
      : styles.textOf(item, label.includes("{") ? label : `{${label}}`);
  const { family } = styles.fontOf(item.level);
  const widthOf = styles.ruler({ size: FONT_SIZE, family, weight: "normal", style: "normal" });
  const letters = [...whole.replace(/\s+/g, " ").trim().slice(0, WIDEST)];
  let text = letters.join("");
  while (widthOf(text) > WIDEST && letters.pop()) text = `${letters.join("").trimEnd()}…`;
  return { text, width: text ? Math.ceil(widthOf(text)) + 8 : 0 };
}

/** The labels of the links to some nodes. One that would cover another is left out. */
export function drawLinkLabels(
  nodes: readonly LayoutNode<Knot>[],
  label: LinkLabel,
  styles: TreeStyles<Knot>,
): Mark {
  const taken: Box[] = [];
  const marks = nodes.map(({ item, geometry }) => {
    const { scale, isInSight } = geometry!;
    if (!isInSight || scale < SMALLEST_SCALE) return undefined;
    const { text, width } = linkText(item, label, styles);
    const size = { width: width * scale, height: LINK_LABEL_HEIGHT * scale };
    const { x, y } = placeOn(geometry!, size);
    const box = { x: x - size.width / 2, y: y - size.height / 2, ...size };
    if (!text || taken.some((other) => boxesOverlap(box, other))) return undefined;
    taken.push(box);
    const pill: Pill = { text, box, fontSize: FONT_SIZE * scale };
    return drawPill(pill, styles.surface, "ramify-link-label");
  });
  return group(marks);
}

/** Elbows share all but their last stretch, so there a label lies just before its card. */
function placeOn(knot: Knot, size: { width: number; height: number }): Point {
  if (!knot.width || knot.bend !== "elbow") return middleOf(knot);
  const room = 2 * CLEARANCE * knot.scale;
  const [width, height] = [knot.width + size.width + room, knot.height + size.height + room];
  return exitOf({ ...knot, width, height }, -1);
}
