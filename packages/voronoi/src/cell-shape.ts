import { boxSlot, type Shape } from "@ramify/core";
import { coordinate, lineHeights, separatorFor } from "@ramify/core/internal";
import { polygonCentroid, polygonContains } from "d3-polygon";
import type { Cell } from "./layout";
import { areaOf, blend, boundsOf, boxWithin, centroidOf, clip, reframe } from "./polygon";

/** Pixels between a label and the sides of its cell. */
const INSET = 2.5;

export const cellShape: Shape<Cell> = {
  outline: ({ polygon }) =>
    `M${polygon.map((corner) => `${coordinate(corner[0])},${coordinate(corner[1])}`).join("L")}Z`,
  bounds: ({ polygon }) => boundsOf(polygon),
  contains: ({ polygon }, { x, y }) => polygonContains(polygon, [x, y]),
  area: ({ polygon }) => areaOf(polygon),

  labelSlots({ polygon, ceiling }, { fontSize, rotation, isOpen }) {
    const room = ceiling === undefined ? polygon : clip(polygon, [0, -1], -ceiling);
    if (isOpen || room.length < 3) return [];
    const middle = polygonCentroid(room)[1];
    const heights = [...lineHeights(fontSize), Math.sqrt(areaOf(room)) / 2];
    return heights.flatMap((height) => {
      const box = boxWithin(room, middle - height / 2 - 1, height + 2);
      if (box.width <= 2 * INSET) return [];
      return boxSlot(
        { x: box.x + INSET, y: box.y + 1, width: box.width - 2 * INSET, height },
        rotation,
      );
    });
  },

  interpolate: (from, to, progress) => ({ polygon: blend(from.polygon, to.polygon, progress) }),

  portion({ polygon }, share) {
    const [[cx, cy], scale] = [centroidOf(polygon), Math.sqrt(share)];
    return { polygon: polygon.map(([x, y]) => [cx + (x - cx) * scale, cy + (y - cy) * scale]) };
  },

  reframe({ polygon }, from, to) {
    const [before, after] = [boundsOf(from.polygon), boundsOf(to.polygon)];
    return { polygon: polygon.map((corner) => reframe(corner, before, after)) };
  },

  look: ({ geometry }) => separatorFor(Math.sqrt(areaOf(geometry!.polygon)) / 2),
};
