import type { Box } from "@ramify/core";
import {
  cutMark,
  kinds,
  ROW_PADDING,
  type SettingTable,
  type ShapesOf,
  type ShapeType,
} from "@ramify/core/internal";
import { bandShape } from "./band-shape";
import { layoutBands } from "./layout";

interface BandOptions {
  orientation: "vertical" | "horizontal";
  inverted: boolean;
}

export const BAND_OPTIONS = {
  orientation: [kinds.oneOf("vertical", "horizontal"), "vertical", "layout"],
  inverted: [kinds.flag, false, "layout"],
} as const satisfies SettingTable;

/** `cuts` is the path data of the lines beyond the nodes whose children have no band. */
export type Bands = ShapesOf<Box, BandOptions, { cuts: string }>;

/** Where levels run across, a band is as wide as this many lines are tall, to hold a word. */
const LINES_ACROSS = 4;

/** A band for each level, with a mark where deeper levels are cut off. */
export const bands: ShapeType<Bands> = {
  shape: bandShape,

  arrange(root, { size, options, drawsCurrent: hasRoot, isRightToLeft, labelHeight }) {
    const { inverted } = options;
    const vertical = options.orientation === "vertical";
    const [flipX, flipY] = [isRightToLeft() !== (inverted && !vertical), inverted && vertical];
    const line = options.maxLevels ? 0 : labelHeight(root.item.level + 1);
    const leastThickness = line && (vertical ? line + ROW_PADDING : line * LINES_ACROSS);
    return {
      cuts: layoutBands(root, { ...size, vertical, flipX, flipY, hasRoot, leastThickness }),
      flow: vertical ? (flipY ? "up" : "down") : flipX ? "left" : "right",
      mirrored: vertical && flipX,
    };
  },

  trimmings: ({ arranged }, { styles }) => cutMark(arranged.cuts, styles.surface),
};
