import type { Point } from "../base/geometry/box";
import type { DataItem } from "../model/rows/data-item";
import type { KeyInput } from "../output/host/host";
import type { Target } from "../output/marks/mark";

/** Anything on screen that the pointer or the keyboard can reach: a shape, a control, or what holds them. */
export interface Actor extends Target {
  /** The one around it. */
  readonly outer: Actor | undefined;
  /** The item that this very actor stands for. */
  readonly item?: DataItem | undefined;
  readonly clickable: boolean;
  readonly draggable: boolean;
  /** Whether a click switches `isActive`. */
  readonly togglable: boolean;
  readonly cursor?: string | undefined;
  readonly tooltipText?: string | undefined;
  isActive: boolean;
  isHover: boolean;
  switchState(name: string, on: boolean): unknown;
  emit(type: string, fields?: object): void;
  listens(type: string): boolean;
  /** A point of the SVG in the actor's own pixels. */
  toLocal(point: Point): Point;
  /** Handles a key while the focus is here or inside, and says whether it did. */
  answerKey(input: KeyInput): boolean;
  /** Gives the built-in answer to a click on the first actor of `path`, or to a double click that stands for one. */
  answerHit(path: readonly Actor[], isDouble?: boolean): void;
  followDrag(shift: Point): void;
}

/** An actor and those around it, innermost first. */
export function pathOf<A extends Actor>(actor: A | undefined): A[] {
  const path: A[] = [];
  for (let each = actor; each; each = each.outer as A | undefined) path.push(each);
  return path;
}
