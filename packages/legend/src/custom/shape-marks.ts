import type { Box } from "@ramify/core";
import {
  circleOutline,
  rectangleOutline,
  round,
  type Attributes,
  type Mark,
} from "@ramify/core/internal";
import { DASHES, type MarkerShape, type ShapeTextOptions } from "./options";

/** Each marker around the origin, with a radius of 1. */
const MARKERS: Partial<Record<MarkerShape, string>> = {
  square: "M-1,-1H1V1H-1Z",
  triangle: "M0,-1L1,1H-1Z",
  diamond: "M0,-1L1,0L0,1L-1,0Z",
  plus: "M-1,0H1M0,-1V1",
  cross: "M-1,-1L1,1M1,-1L-1,1",
};

/** The marks of an element's shape. Its outline lies within the box. */
export function shapeMarks(box: Box, options: ShapeTextOptions): Mark[] {
  const { shape, shapeBordersWidth: thickness, shapeBordersColor } = options;
  const path = (d: string, attrs: Attributes): Mark => ({ tag: "path", attrs: { d, ...attrs } });
  const stroke = {
    fill: "none",
    stroke: `${shapeBordersColor}`,
    "stroke-width": thickness,
    "stroke-dasharray": DASHES[options.shapeBordersStyle],
  };

  if (shape === "line") {
    const { markerShape, markerCount, markerRadius } = options;
    const y = round(box.y + box.height / 2);
    const d =
      MARKERS[markerShape]?.replace(/1/g, `${markerRadius}`) ?? circleOutline(0, 0, markerRadius);
    const markers = Array.from({ length: markerShape ? markerCount : 0 }, (_, i) =>
      path(d, {
        ...stroke,
        transform: `translate(${round(box.x + (box.width * (i + 1)) / (markerCount + 1))},${y})`,
        fill: `${options.markerFillColor ?? shapeBordersColor}`,
        "stroke-width": options.markerLineWidth,
        "stroke-dasharray": DASHES[options.markerStrokeStyle],
      }),
    );
    return [path(`M${round(box.x)},${y}h${round(box.width)}`, stroke), ...markers];
  }

  const radius = Math.min(options.shapeBordersRadius, box.width / 2, box.height / 2);
  const inset = Math.min(thickness, box.width, box.height) / 2;
  const inner = {
    x: box.x + inset,
    y: box.y + inset,
    width: box.width - 2 * inset,
    height: box.height - 2 * inset,
  };
  const [area, outline] =
    shape === "ellipse"
      ? [ellipseOutline(box), ellipseOutline(inner)]
      : [
          rectangleOutline(box, [radius, radius, radius, radius]),
          sidesOutline(inner, Math.max(0, radius - inset), inset, options.shapeBordersSelection),
        ];
  const fill = path(area, { fill: `${options.shapeFillColor}` });
  return options.shapeBorders && outline
    ? [fill, path(outline, { ...stroke, "stroke-width": 2 * inset })]
    : [fill];
}

function ellipseOutline({ x, y, width, height }: Box): string {
  const half = `a${round(width / 2)},${round(height / 2)} 0 1 1 `;
  return `M${round(x)},${round(y + height / 2)}${half}${round(width)},0${half}${round(-width)},0Z`;
}

/** Some sides of a rectangle. Two that meet are joined, and a free end reaches `overhang` further. */
function sidesOutline(box: Box, radius: number, overhang: number, selection: number): string {
  if (selection === 15) return rectangleOutline(box, [radius, radius, radius, radius]);
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  // Clockwise and in the order of their bits: where each side starts, and which way it runs.
  const sides = [
    [right, bottom, -1, 0],
    [box.x, bottom, 0, -1],
    [box.x, box.y, 1, 0],
    [right, box.y, 0, 1],
  ] as const;
  const has = (side: number): boolean => !!(selection & (1 << (side & 3)));
  const trim = radius || -overhang;
  const first = sides.findIndex((_, side) => !has(side));
  let d = "";
  for (let side = first + 1; side < first + 4; side++) {
    if (!has(side)) continue;
    const [[x, y, dx, dy], [endX, endY]] = [sides[side & 3]!, sides[(side + 1) & 3]!];
    const [lead, tail] = [has(side - 1) ? radius : trim, has(side + 1) ? radius : trim];
    const turn = radius ? `A${round(radius)},${round(radius)} 0 0 1 ` : "L";
    d += `${has(side - 1) ? turn : "M"}${round(x + dx * lead)},${round(y + dy * lead)}`;
    d += `L${round(endX - dx * tail)},${round(endY - dy * tail)}`;
  }
  return d;
}
