import type { Color } from "../base/color/color";
import { readableOn } from "../base/color/contrast";
import { rectangleOutline } from "../base/geometry/outlines";
import type { Attributes, Mark } from "../output/marks/mark";

const TILE = { width: 8, height: 8 };

/** A pattern definition: a line drawing over a background. */
export function patternMark(
  size: typeof TILE,
  background: unknown,
  lines: Attributes,
  rotation = 0,
): Mark {
  return {
    tag: "pattern",
    attrs: {
      ...size,
      patternUnits: "userSpaceOnUse",
      patternTransform: rotation ? `rotate(${rotation})` : undefined,
    },
    children: [
      {
        tag: "path",
        attrs: { d: rectangleOutline({ x: 0, y: 0, ...size }), fill: `${background ?? "none"}` },
      },
      { tag: "path", attrs: { fill: "none", "stroke-linecap": "round", ...lines } },
    ],
  };
}

/** A colour under the motif of its place in the palette. The lines lean away from the text's colour. */
export function texture(fill: Color, motifs: readonly string[], palette: readonly Color[]): Mark {
  const place = palette.findIndex((each) => each.hex === fill.hex);
  const d = motifs[(place < 0 ? Math.round(fill.r + fill.g + fill.b) : place) % motifs.length];
  const stroke = `${fill.lighten(readableOn(fill).r > 128 ? -0.45 : 0.65)}`;
  return patternMark(TILE, fill, { d, stroke, "stroke-width": 1.5 });
}
