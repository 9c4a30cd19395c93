import { HeadlessHost, type Sprite } from "@ramify/core";
import type { Ticker } from "@ramify/core/internal";
import type { Arrangement } from "./arrangement";

/** Milliseconds that one tick stands for while the user watches. */
const TICK = 1000 / 60;
/** Milliseconds of ticks in one frame, after which the page gets its turn. */
const SLICE = 12;

/**
 * Steps an arrangement from frame to frame. The clock decides only how many ticks a frame takes,
 * never what a tick does, so the nodes come to rest in the same places at any frame rate.
 */
export class Motion implements Ticker {
  /** Whether the nodes are on their way to rest without being drawn. */
  isUnseen = false;
  private isPlaying = false;
  private lastFrame?: number;
  private owed = 0;

  constructor(
    private readonly series: Sprite,
    private readonly arrangement: Arrangement,
    private readonly settled: () => void,
    /** Hears of each further tenth of a large layout that is done. */
    private readonly progressed: (share: number) => void,
  ) {}

  /** Keeps the nodes going until they rest. Unless they are `watched`, a small graph rests at once. */
  start(watched: boolean): void {
    const { scene } = this.series;
    if (!scene || this.arrangement.atRest) return;
    // Nodes that have no places yet cannot be watched, and those that get them so arrive at rest.
    watched &&= this.arrangement.progress === undefined && !(this.isUnseen && this.isPlaying);
    this.isUnseen = !watched;
    // Without a page, there is nothing to keep responsive.
    if (!watched) this.run(Infinity, scene.host instanceof HeadlessHost ? Infinity : SLICE);
    if (this.isPlaying || this.arrangement.atRest) return;
    this.isPlaying = true;
    this.lastFrame = undefined;
    scene.play(this);
  }

  advance(now: number): boolean {
    const { series, arrangement } = this;
    if (!series.scene || series.isDisposed()) return (this.isPlaying = false);
    // A late frame catches up a little; a long pause is not made up for.
    this.owed = Math.min(4, this.owed + (now - (this.lastFrame ?? now - TICK)) / TICK);
    this.lastFrame = now;
    const ticks = Math.round(this.owed);
    this.owed -= ticks;
    this.run(this.isUnseen ? Infinity : ticks, SLICE);
    if (!this.isUnseen) series.markStale("paint", series);
    return (this.isPlaying = !arrangement.atRest);
  }

  stop(): void {
    this.isPlaying = false;
  }

  private run(ticks: number, milliseconds: number): void {
    const { arrangement } = this;
    const deadline = performance.now() + milliseconds;
    for (let left = ticks; left > 0 && !arrangement.atRest; left--) {
      const before = arrangement.progress ?? 1;
      arrangement.tick();
      const tenths = Math.floor((arrangement.progress ?? 1) * 10);
      if (tenths > Math.floor(before * 10)) this.progressed(tenths / 10);
      if (arrangement.atRest) this.settled();
      if (performance.now() > deadline) break;
    }
    this.isUnseen &&= !arrangement.atRest;
  }
}
