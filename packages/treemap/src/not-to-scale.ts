import type { Box, Color, Size } from "@ramify/core";
import { group, readableOn, rectangleOutline, type Mark } from "@ramify/core/internal";

/** The pixels below the tiles that the key takes. */
export const KEY_HEIGHT = 20;
const [SWATCH, INSET] = [11, 2];

/** A dashed line inside each enlarged tile, and the key that says what it means. */
export function drawNotToScale(
  tiles: readonly Box[],
  key: string,
  plot: Size,
  { surface, rtl }: { surface: Color; rtl: boolean },
): Mark {
  const ink = `${readableOn(surface)}`;
  const swatch = {
    x: rtl ? plot.width - SWATCH - 1 : 1,
    y: plot.height - SWATCH - 2,
    width: SWATCH,
    height: SWATCH,
  };
  const insides = tiles
    .filter(({ width, height }) => Math.min(width, height) > 2 * INSET)
    .map(({ x, y, width, height }) => ({
      x: x + INSET,
      y: y + INSET,
      width: width - 2 * INSET,
      height: height - 2 * INSET,
    }));
  const line = {
    d: [...insides, swatch].map((box) => rectangleOutline(box)).join(""),
    fill: "none",
  };
  const place = { x: rtl ? swatch.x - 5 : swatch.x + SWATCH + 5, y: plot.height - 3.5 };
  return group(
    [
      { tag: "path", attrs: { ...line, stroke: `${surface}` } },
      { tag: "path", attrs: { ...line, stroke: ink, "stroke-dasharray": "2 2" } },
      {
        tag: "text",
        attrs: { ...place, fill: ink, "font-size": 11, direction: rtl ? "rtl" : undefined },
        text: key,
      },
    ],
    { class: "ramify-not-to-scale", "pointer-events": "none" },
  );
}
