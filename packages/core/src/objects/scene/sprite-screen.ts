import type { Stage } from "../../base/events/broadcast";
import type { Actor } from "../../input/actor";
import type { Interaction } from "../../input/interaction";
import type { Screen } from "../../pipeline/screen";

/** What the scene tells a chart or a series. */
export interface Resident<A> {
  invalidate(stage: Stage): void;
  /** The pointer or the keyboard focus moved. `path` is what it is on, innermost first. */
  pointedChanged(path: readonly A[]): void;
  cameToRest(): void;
  /** Whether its first data is on its way. */
  readonly awaitsData?: boolean;
}

/** A `Scene` as the sprites in it see it. */
export interface SpriteScreen<A extends Actor> extends Screen {
  readonly root: A;
  readonly interaction: Interaction<A>;
  /** The charts and series that have been drawn here. */
  readonly residents: Set<Resident<A>>;
}
