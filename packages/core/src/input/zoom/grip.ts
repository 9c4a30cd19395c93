import type { Point } from "../../base/geometry/box";
import type { PointerInput } from "../../output/host/host";
import { pinch, type Move } from "./transform";

/** Pixels that a press may wander and still be a click. */
const PAN_THRESHOLD = 4;

/** Turns the pointers that are down on a plot into pans and pinches. */
export class Grip {
  private readonly pointers = new Map<PointerInput["pointerId"], Point>();
  private mayPan = false;
  private moving = false;

  /** Notes a press, and says whether the page must keep its hands off it. */
  press(id: PointerInput["pointerId"], point: Point, mayPan: boolean): boolean {
    if (this.pointers.size < 2) this.pointers.set(id, point);
    this.moving = this.pointers.size > 1;
    return (this.mayPan = mayPan || this.moving);
  }

  move(id: PointerInput["pointerId"], to: Point): Move | undefined {
    const from = this.pointers.get(id);
    if (!from) return undefined;
    this.moving ||= this.mayPan && Math.hypot(to.x - from.x, to.y - from.y) >= PAN_THRESHOLD;
    // A lone finger that may not pan is still followed, since a second one may join it.
    if (this.moving || !this.mayPan) this.pointers.set(id, to);
    if (!this.moving) return undefined;
    const other = [...this.pointers].find(([each]) => each !== id)?.[1];
    return other ? pinch([from, other], [to, other]) : { from, to, factor: 1 };
  }

  release(id: PointerInput["pointerId"]): void {
    this.pointers.delete(id);
  }
}
