import type { Box, Color, Size } from "@ramify/core";
import {
  centerOf,
  group,
  imageMark,
  neutralOn,
  readableOn,
  rectangleOutline,
  round,
  type Attributes,
  type Mark,
  type Warner,
} from "@ramify/core/internal";
import { SMALLEST_DETAIL } from "./card-slots";
import { CARD_PADDING, exitOf, IMAGE_SIZE } from "./cards";
import type { Knot } from "./layout";
import { roundLength } from "./lengths";
import { linkOutline } from "./link-curve";

const BADGE = { fontSize: 10, height: 15, digit: 6.2, leastScale: 0.5 };
/** The most pixels that a scale bar has, and those between it and the plot's corner. */
const SCALE_BAR = { longest: 120, margin: 10 };

/** A short text on a ground of its own. */
export interface Pill {
  text: string;
  box: Box;
  fontSize: number;
  stroke?: Color;
}

export function drawPill(
  { text, box, fontSize, stroke }: Pill,
  surface: Color,
  name: string,
): Mark {
  const r = box.height / 2;
  const { x, y } = centerOf(box);
  const place = { x: round(x), y: round(y + fontSize * 0.35), "text-anchor": "middle" };
  const paint = { fill: `${surface}`, stroke: stroke?.toString() };
  const ink = { "font-size": round(fontSize), fill: `${readableOn(surface)}` };
  return group(
    [
      { tag: "path", attrs: { d: rectangleOutline(box, [r, r, r, r]), ...paint } },
      { tag: "text", attrs: { ...place, ...ink }, text },
    ],
    { class: name },
  );
}

/** A number on the edge of a card where its children would start. */
export function drawBadge(knot: Knot, text: string, surface: Color): Mark | undefined {
  const { scale, angle } = knot;
  if (scale < BADGE.leastScale) return undefined;
  const { x, y } = exitOf(knot);
  const height = BADGE.height * scale;
  const width = Math.max(height, (text.length * BADGE.digit + 8) * scale);
  const [outX, outY] = [Math.cos(angle) * (width / 2 - 4 * scale), Math.sin(angle) * 3 * scale];
  const box = { x: x + outX - width / 2, y: y + outY - height / 2, width, height };
  const pill = { text, box, fontSize: BADGE.fontSize * scale, stroke: neutralOn(surface, 0.4) };
  return drawPill(pill, surface, "ramify-count");
}

/** A card's picture is one of its details, which go as it shrinks. */
export function drawImage(knot: Knot, href: string, warner: Warner): Mark | undefined {
  const { x, y, width, scale } = knot;
  if (scale < SMALLEST_DETAIL) return undefined;
  const side = round(IMAGE_SIZE * scale);
  const image = imageMark(href, { width: side, height: side }, warner);
  const [left, top] = [x - width / 2 + CARD_PADDING * scale, y - side / 2].map(round);
  return image && { ...image, attrs: { ...image.attrs, transform: `translate(${left} ${top})` } };
}

/** A line of a round length in the plot's corner. `unit` is the length that a pixel stands for. */
export function drawScaleBar(
  unit: number,
  plot: Size,
  surface: Color,
  textOf: (length: number) => string,
): Mark {
  const { longest, margin } = SCALE_BAR;
  const length = roundLength(unit * Math.min(longest, plot.width / 3));
  const [width, y] = [round(length / unit), round(plot.height - margin)];
  const ink = `${readableOn(surface)}`;
  const label = { x: margin + width + 6, y: y + 2, "font-size": 11, fill: ink };
  return group(
    [
      { tag: "path", attrs: { d: `M${margin},${y - 4}v4h${width}v-4`, fill: "none", stroke: ink } },
      { tag: "text", attrs: label, text: textOf(length) },
    ],
    { class: "ramify-scale" },
  );
}

/** The lines from second parents to their children, if they have a paint. */
export function drawCrossLinks(
  pairs: readonly (readonly [parent: Knot, child: Knot])[],
  paint: Attributes | undefined,
): Mark | undefined {
  const outlines = pairs.map(([parent, child]) => {
    const { x: fromX, y: fromY } = exitOf(parent);
    // An elbow would lie on those of the branches, and could not be told from them.
    return linkOutline({
      ...child,
      fromX,
      fromY,
      spine: 0,
      bend: child.bend === "elbow" ? "curve" : child.bend,
    });
  });
  const attrs = { ...paint, fill: "none", class: "ramify-cross-links", d: outlines.join("") };
  return paint && { tag: "path", attrs };
}
