import { cubicOut, type Easing } from "./easing";

/** Work that goes on for some frames. */
export interface Ticker {
  /** Takes one step at a time in milliseconds, and says whether another is needed. */
  advance(now: number): boolean;
  /** Called instead when the chart is disposed. */
  stop(): void;
}

/** A change over time. Await it, or `stop()` it where it is. */
export class Animation implements PromiseLike<void> {
  private start?: number;
  /** @internal */
  protected over = false;
  private settle!: () => void;
  private readonly ended = new Promise<void>((resolve) => (this.settle = resolve));

  /** @internal */
  constructor(
    private readonly duration: number,
    private readonly step: (progress: number) => void,
    private readonly end?: (finished: boolean) => void,
    private readonly easing: Easing = cubicOut,
  ) {}

  /** @internal */
  advance(now: number): boolean {
    const time = Math.max(0, now - (this.start ??= now)) / this.duration;
    if (!(this.duration > 0 && time < 1)) this.finish();
    else if (!this.over) this.step(this.easing(time));
    return !this.over;
  }

  /** Jumps to the end. */
  finish(): void {
    if (!this.over) this.step(1);
    this.close(true);
  }

  /** Ends the animation at its current value. */
  stop(): void {
    this.close(false);
  }

  then<Done = void, Failed = never>(
    onDone?: ((value: void) => Done | PromiseLike<Done>) | null,
    onFailed?: ((reason: unknown) => Failed | PromiseLike<Failed>) | null,
  ): Promise<Done | Failed> {
    return this.ended.then(onDone, onFailed);
  }

  private close(finished: boolean): void {
    if (this.over) return;
    this.over = true;
    this.end?.(finished);
    this.settle();
  }
}

/** What runs animations, frame by frame. */
export interface Player {
  /** Whether anything would show the frames. */
  readonly animates: boolean;
  play(ticker: Ticker): void;
}

/** Runs an animation in an object's scene, or ends it at once where nothing would show it. */
export function play(
  { scene }: { readonly scene: Player | undefined },
  animation: Animation,
): Animation {
  if (scene?.animates) scene.play(animation);
  else animation.finish();
  return animation;
}
