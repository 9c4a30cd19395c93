import { Animation, play } from "../base/animation/animation";
import type { Kinds, Motion, Run } from "./chart-type";

/** Takes a chart from one picture to the next, by its type's motion. */
export class Transitions<K extends Kinds> {
  /** Whether the next picture is the first. A chart that takes another's picture over makes no entrance. */
  isFirst = true;
  /** How the last picture looked, kept until a new layout starts from it. */
  private parting?: unknown;
  private animation?: Animation;

  constructor(
    private readonly motion: Motion<K> | undefined,
    private readonly run: Run<K>,
  ) {}

  /** Notes that the last picture, if there is one, is about to go. */
  leave(): void {
    const { motion } = this;
    const { options, screen, lastPicture, lastLayout } = this.run;
    if (!options.transitionDuration || !screen?.animates) this.parting = undefined;
    else if (this.isFirst) this.parting = motion?.entrance;
    else if (lastPicture) this.parting = motion?.snapshot(lastPicture, lastLayout);
    this.stop();
  }

  /** Moves from that to a new layout. With `jumps`, as after a resize, it is there at once. */
  arrive(layout: K["layout"], pictureOf: () => K["picture"], jumps: boolean): void {
    const { motion, run, parting } = this;
    this.parting = undefined;
    this.isFirst = false;
    if (!parting || jumps) return;
    const show = motion!.start(parting, layout, pictureOf(), run);
    if (!show) return;
    const step = (progress: number): void => {
      show(progress);
      run.lastPicture?.moved();
      run.redraw();
    };
    const { transitionDuration } = run.options;
    const animation = new Animation(transitionDuration, step, undefined, motion!.easing);
    this.animation = play({ scene: run.screen }, animation);
  }

  stop(): void {
    this.animation?.stop();
  }
}
