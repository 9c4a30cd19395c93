import { boxSlot, type Box, type Shape } from "@ramify/core";
import { centerOf, rectangleOutline } from "@ramify/core/internal";
import type { Tile } from "./layout";

/** Pixels between a label and the side of its tile. */
const INSET = 3;
const HEADER_INSET = 5;
/** A tall tile narrower than this holds no word across, so its label may run upwards. */
const SLIVER_EMS = 3.5;
/** The band of the node that fills the view also holds the zoom-out button. */
export const CURRENT_HEADER = 26;

/** A parent is paler than its children, so that its band reads as a heading. */
const HEADED = { fillOpacity: 0.42 };
const FAINT = { fillOpacity: 0.05 };
/** The parent of an only child stands for both. */
const UNSEEN = { fillOpacity: 0, strokeWidth: 0 };
/** Separators thin out with the tiles, or they would be all that shows. */
const SMALL = { strokeWidth: 0.5 };
const TINY = { strokeWidth: 0.2 };
const BARE = { strokeWidth: 0 };

function boxOf({ x0, y0, x1, y1 }: Tile): Box {
  return { x: x0, y: y0, width: x1 - x0, height: y1 - y0 };
}

function inset({ x, y, width, height }: Box, across: number, down: number): Box {
  return { x: x + across, y: y + down, width: width - 2 * across, height: height - 2 * down };
}

export const tileShape: Shape<Tile> = {
  outline: (tile) => rectangleOutline(boxOf(tile)),
  bounds: boxOf,
  contains: ({ x0, y0, x1, y1 }, { x, y }) => x >= x0 && x < x1 && y >= y0 && y < y1,
  area: ({ x0, y0, x1, y1 }) => (x1 - x0) * (y1 - y0),

  labelSlots(tile, { isOpen, fontSize, rotation, rtl }) {
    const box = boxOf(tile);
    if (tile.isNameless) return [];
    if (isOpen && !tile.isOverprinted) {
      const button = tile.header >= CURRENT_HEADER ? CURRENT_HEADER : 0;
      const band = {
        x: box.x + HEADER_INSET + (rtl ? button : 0),
        y: box.y,
        width: box.width - 2 * HEADER_INSET - button,
        height: Math.min(tile.header, box.height),
      };
      return tile.header
        ? [{ ...band, ...centerOf(band), align: rtl ? "end" : "start", shrinks: true }]
        : [];
    }
    const level = boxSlot(inset(box, INSET, 1), rotation);
    const isSliver = box.width < fontSize * SLIVER_EMS && box.height > 3 * box.width;
    return isSliver && rotation === undefined
      ? [...level, ...boxSlot(inset(box, 1, INSET), -90)]
      : level;
  },

  merge(a, b, isOutlined) {
    // Tiles with rounded corners could merge only where the corners are too small to see.
    if (isOutlined || Math.min(b.x1 - b.x0, b.y1 - b.y0) >= 2) return undefined;
    const below = a.x0 === b.x0 && a.x1 === b.x1 && a.y1 === b.y0;
    const beside = a.y0 === b.y0 && a.y1 === b.y1 && a.x1 === b.x0;
    return below || beside ? { x0: a.x0, y0: a.y0, x1: b.x1, y1: b.y1, header: 0 } : undefined;
  },

  portion: (tile, share) => ({ ...tile, y0: tile.y1 - (tile.y1 - tile.y0) * share }),

  reframe(tile, from, to) {
    const x = (at: number): number =>
      to.x0 + ((at - from.x0) * (to.x1 - to.x0)) / (from.x1 - from.x0 || 1);
    const [top, newTop] = [from.y0 + from.header, to.y0 + to.header];
    const y = (at: number): number =>
      newTop + ((at - top) * (to.y1 - newTop)) / (from.y1 - top || 1);
    return { x0: x(tile.x0), y0: y(tile.y0), x1: x(tile.x1), y1: y(tile.y1), header: tile.header };
  },

  look({ geometry }) {
    const { x0, y0, x1, y1, header, isJoined, isFaint } = geometry!;
    if (isJoined) return UNSEEN;
    if (isFaint && header) return FAINT;
    const side = Math.min(x1 - x0, y1 - y0);
    return header ? HEADED : side < 2 ? BARE : side < 4 ? TINY : side < 12 ? SMALL : undefined;
  },
};
