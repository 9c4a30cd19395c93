import type { Kinds, Run, Ticker } from "@ramify/core/internal";
import type { Arrangement } from "../layout/arrangement";

/** Milliseconds that one tick stands for while the user watches. */
const TICK = 1000 / 60;
/** Milliseconds of ticks in one frame, after which the page gets its turn. */
export const SLICE = 12;

/**
 * Steps an arrangement from frame to frame. The clock decides only how many ticks a frame takes,
 * never what a tick does, so the nodes come to rest in the same places at any frame rate.
 */
export class Motion implements Ticker {
  /** Whether the nodes are on their way to rest without being drawn. */
  isUnseen = false;
  /** How far that has got, in whole tenths from 0 to 1. */
  progress = 0;
  /** Set when the nodes come to rest, for whoever tells of that to clear. */
  hasSettled = false;
  private isPlaying = false;
  private lastFrame?: number;
  private owed = 0;

  constructor(
    private readonly site: Pick<Run<Kinds>, "screen" | "redraw">,
    private readonly arrangement: Arrangement,
    /** Hears of each further tenth of an unseen run that is done. */
    private readonly progressed: (share: number) => void,
  ) {}

  /** Keeps the nodes going until they rest. Unless they are `watched`, a small graph rests at once. */
  start(watched: boolean): void {
    const { screen } = this.site;
    if (!screen || this.arrangement.atRest) return;
    // Nodes that have no places yet cannot be watched, and those that get them so arrive at rest.
    watched &&= !this.arrangement.isStarting && !(this.isUnseen && this.isPlaying);
    if (!this.isUnseen) this.progress = 0;
    this.isUnseen = !watched;
    // Without a page, there is nothing to keep responsive.
    if (!watched) this.run(Infinity, screen.host.page ? SLICE : Infinity);
    if (this.isPlaying || this.arrangement.atRest) return;
    this.isPlaying = true;
    this.lastFrame = undefined;
    screen.play(this);
  }

  advance(now: number): boolean {
    const { site, arrangement } = this;
    if (!site.screen || !this.isPlaying) return (this.isPlaying = false);
    // A late frame catches up a little; a long pause is not made up for.
    this.owed = Math.min(4, this.owed + (now - (this.lastFrame ?? now - TICK)) / TICK);
    this.lastFrame = now;
    const ticks = Math.round(this.owed);
    this.owed -= ticks;
    this.run(this.isUnseen ? Infinity : ticks, SLICE);
    if (!this.isUnseen) site.redraw();
    return (this.isPlaying = this.isUnseen || !arrangement.atRest);
  }

  stop(): void {
    this.isPlaying = false;
  }

  private run(ticks: number, milliseconds: number): void {
    const { arrangement } = this;
    const deadline = performance.now() + milliseconds;
    const wasMoving = !arrangement.atRest;
    for (let left = ticks; left > 0 && !arrangement.atRest; left--) {
      arrangement.tick();
      const share = Math.floor(arrangement.progress * 10) / 10;
      if (this.isUnseen && share > this.progress) this.progressed((this.progress = share));
      if (performance.now() > deadline) break;
    }
    if (!arrangement.atRest) return;
    // The frame in which a long run ends has done enough, so the nodes are shown in the next.
    if (wasMoving && this.isUnseen && this.isPlaying && this.site.screen?.host.page) return;
    this.hasSettled ||= wasMoving || this.isUnseen;
    this.isUnseen = false;
  }
}
