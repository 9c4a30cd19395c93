import type { Point } from "../../base/geometry/box";

export interface PointerFields {
  /** Pixels from the top left corner of the chart. */
  point: Point;
  /** The browser's event, if there is one. */
  event?: Event;
}

export interface DragFields extends PointerFields {
  /** The move since the last event, in the pixels of the sprite's parent. */
  shift: Point;
}

/** The events of every sprite. Pointer events also reach the sprites around their target. */
export interface SpriteEvents {
  hit: PointerFields & {
    /** Whether the chart's built-in answer is left out, as it is for a selection or a link. */
    defaultPrevented?: boolean;
  };
  doublehit: PointerFields;
  rightclick: PointerFields;
  over: PointerFields;
  out: PointerFields;
  down: PointerFields;
  up: PointerFields;
  dragstart: DragFields;
  drag: DragFields;
  dragstop: DragFields;
  /** `isActive` changed. */
  toggled: object;
  shown: object;
  hidden: object;
  focus: object;
  blur: object;
  /** The sprite was drawn for the first time. */
  inited: object;
}
