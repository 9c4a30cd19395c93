import { NO_BOX, type Box, type Point } from "../base/geometry/box";
import type { Actor } from "../input/actor";
import type { DataItem } from "../model/rows/data-item";
import type { KeyInput } from "../output/host/host";

/** What sets one actor apart. */
export interface Part {
  bounds?(): Box | undefined;
  toLocal?(point: Point): Point;
  hear?(type: string): void;
  answerKey?(input: KeyInput): boolean;
  answerHit?(path: readonly Actor[]): void;
  /** Makes it draggable. */
  followDrag?(shift: Point): void;
}

/** A shape or a control of a chart that has no sprites. */
export class PlainActor implements Actor {
  item?: DataItem;
  cursor?: string;
  tooltipText?: string;
  readonly clickable = true;
  readonly togglable = false;
  isActive = false;
  isHover = false;
  /** Whether the keyboard has brought the focus here. */
  isFocused = false;

  constructor(
    readonly outer: PlainActor | undefined,
    private readonly part: Part = {},
  ) {}

  get bounds(): Box {
    return this.part.bounds?.() ?? NO_BOX;
  }

  get draggable(): boolean {
    return !!this.part.followDrag;
  }

  switchState(name: string, on: boolean): void {
    if (name === "focus") this.isFocused = on;
  }

  emit(type: string): void {
    this.part.hear?.(type);
  }

  listens(): boolean {
    return false;
  }

  toLocal(point: Point): Point {
    return this.part.toLocal?.(point) ?? point;
  }

  answerKey(input: KeyInput): boolean {
    return !!this.part.answerKey?.(input);
  }

  answerHit(path: readonly Actor[]): void {
    this.part.answerHit?.(path);
  }

  followDrag(shift: Point): void {
    this.part.followDrag?.(shift);
  }
}
