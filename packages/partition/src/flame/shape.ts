import type { Shape } from "@ramify/core";
import { separatorFor } from "@ramify/core/internal";
import { bandShape } from "../band-shape";
import type { FrameBox } from "./layout";

/** Pixels between a name and the ends of its frame. */
export const INSET = 4;

/** A frame's name starts at its start, in one line. */
export const LABEL = { text: "{name}", wrap: false, fontSize: 11 };

const CALLER = { fillOpacity: 0.28 };
/** A tint keeps a wall of frames calm, and their names dark. There is one for each separator. */
const TINTS = new Map<object | undefined, Record<string, unknown>>();

function tinted(separator: object | undefined): Record<string, unknown> {
  if (!TINTS.has(separator)) TINTS.set(separator, { ...separator, fillOpacity: 0.55 });
  return TINTS.get(separator)!;
}

export const frameShape: Shape<FrameBox> = {
  ...(bandShape as Shape<FrameBox>),
  labelArea: ({ width, height, isInSight }) => +isInSight * width * height,
  labelSlots: ({ x, y, width, height }, { rtl }) => [
    {
      x: x + width / 2,
      y: y + height / 2,
      width: width - 2 * INSET,
      height,
      align: rtl ? "end" : "start",
    },
  ],
  // Rows keep their height, so a zoom only stretches the frames.
  reframe(box, from, to) {
    const scale = to.width / from.width;
    const x = to.x + (box.x - from.x) * scale;
    return { ...box, x, y: box.y + to.y - from.y, width: box.width * scale };
  },
  look({ geometry, item }) {
    const separator = separatorFor(geometry!.width);
    // The colours of a change have to be those of their key.
    return item.comparison ? separator : geometry!.isCaller ? CALLER : tinted(separator);
  },
};
