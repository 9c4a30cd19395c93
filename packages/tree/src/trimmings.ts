import type { Color } from "@ramify/core";
import {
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
import { CARD_PADDING, exitOf, IMAGE_SIZE } from "./cards";
import type { Knot } from "./layout";
import { linkOutline } from "./link-curve";

const BADGE = { fontSize: 10, height: 15, digit: 6.2 };

/** A number on the edge of a card where its children would start. */
export function drawBadge(knot: Knot, text: string, surface: Color): Mark {
  const { x, y } = exitOf(knot);
  const { height, fontSize } = BADGE;
  const width = Math.max(height, text.length * BADGE.digit + 8);
  const [outX, outY] = [Math.cos(knot.angle) * (width / 2 - 4), Math.sin(knot.angle) * 3];
  const box = { x: x + outX - width / 2, y: y + outY - height / 2, width, height };
  const r = height / 2;
  const d = rectangleOutline(box, [r, r, r, r]);
  const place = {
    x: round(x + outX),
    y: round(y + outY + fontSize * 0.35),
    "text-anchor": "middle",
  };
  return group(
    [
      { tag: "path", attrs: { d, fill: `${surface}`, stroke: `${neutralOn(surface, 0.4)}` } },
      {
        tag: "text",
        attrs: { ...place, "font-size": fontSize, fill: `${readableOn(surface)}` },
        text,
      },
    ],
    { class: "ramify-count" },
  );
}

export function drawImage({ x, y, width }: Knot, href: string, warner: Warner): Mark | undefined {
  const image = imageMark(href, { width: IMAGE_SIZE, height: IMAGE_SIZE }, warner);
  const [left, top] = [x - width / 2 + CARD_PADDING, y - IMAGE_SIZE / 2].map(round);
  return image && { ...image, attrs: { ...image.attrs, transform: `translate(${left} ${top})` } };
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
      bend: child.bend === "elbow" ? "curve" : child.bend,
    });
  });
  const attrs = { ...paint, fill: "none", class: "ramify-cross-links", d: outlines.join("") };
  return paint && { tag: "path", attrs };
}
