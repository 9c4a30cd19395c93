import type { Box } from "../base/geometry/box";
import type { DataItem } from "../model/rows/data-item";
import type { Mark } from "../output/marks/mark";
import type { Emphasis } from "./emphasis";

/** What can differ from one frame of a picture to the next. */
export interface Frame {
  readonly emphasis: Emphasis | undefined;
  /** The item under the pointer or the keyboard focus. */
  readonly highlighted: DataItem | undefined;
}

/** The layers of one layout in one style. They keep their marks, and redraw only what a change has touched. */
export interface Picture {
  /** The marks, in the plot's pixels. */
  draw(frame: Frame): Mark;
  /** Notes that an item's own look changed. */
  refresh(item: DataItem): void;
  /** Notes that a transition has moved on. */
  moved(): void;
  /** An item's shape just now, in the plot's pixels, if it has one. */
  shapeOf(item: DataItem): { outline: string; bounds: Box } | undefined;
}
