import { Image, type Color, type Sprite } from "@ramify/core";
import {
  group,
  neutralOn,
  readableOn,
  rectangleOutline,
  round,
  type Mark,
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

export function drawImage({ x, y, width }: Knot, href: string, owner: Sprite): Mark | undefined {
  const image = Object.assign(new Image().preset({ href, width: IMAGE_SIZE, height: IMAGE_SIZE }), {
    owner,
  });
  const room = { width: IMAGE_SIZE, height: IMAGE_SIZE };
  return image.drawAt({ x: x - width / 2 + CARD_PADDING, y: y - IMAGE_SIZE / 2 }, room);
}

/** The lines from second parents to their children, in the paint of `line`. */
export function drawCrossLinks(
  pairs: readonly (readonly [parent: Knot, child: Knot])[],
  line: Sprite,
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
  line.preset({ stroke: neutralOn(line.solidSurface, 0.6) }).forgetDrawing();
  const attrs = {
    ...line.paintAttributes(),
    fill: "none",
    class: "ramify-cross-links",
    d: outlines.join(""),
  };
  return pairs.length && line.isDrawable ? { tag: "path", attrs } : undefined;
}
