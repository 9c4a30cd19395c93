import { Color } from "../../base/color/color";
import { Percent } from "../../base/geometry/percent";
import { Animation } from "../../base/animation/animation";
import type { Easing } from "../../base/animation/easing";

export interface Tween {
  key: string;
  from: unknown;
  to: unknown;
}

/** The value part of the way between two. Values that cannot blend jump to the end. */
export function blend(from: unknown, to: unknown, progress: number): unknown {
  const between = (a: number, b: number): number => a + (b - a) * progress;
  if (typeof from === "number" && typeof to === "number") return between(from, to);
  if (from instanceof Color && to instanceof Color) return from.mix(to, progress);
  // Zero is the same length in pixels as in percent.
  const [a, b] = [from, to].map((end) => (end === 0 ? 0 : end instanceof Percent && end.percent));
  return typeof a === "number" && typeof b === "number" ? new Percent(between(a, b)) : to;
}

/** The passing values of one object's animated properties. They hide its stored values. */
export class Tweens {
  private readonly current = new Map<string, { value: unknown; animation: Animation }>();

  constructor(private readonly changed: (key: string) => void) {}

  get active(): boolean {
    return this.current.size > 0;
  }

  valueOf(key: string): unknown {
    return this.current.get(key)?.value;
  }

  /** Starts moving some keys, taking them over from any earlier animation. */
  start(
    tweens: readonly Tween[],
    duration: number,
    easing?: Easing,
    stoppedAt?: (key: string, value: unknown) => void,
  ): Animation {
    const held = (): Tween[] =>
      tweens.filter(({ key }) => this.current.get(key)?.animation === animation);
    const step = (progress: number): void => {
      for (const { key, from, to } of held()) {
        this.current.set(key, { value: blend(from, to, progress), animation });
        this.changed(key);
      }
    };
    const end = (finished: boolean): void => {
      for (const { key } of held()) {
        const value = this.valueOf(key);
        this.current.delete(key);
        if (!finished) stoppedAt?.(key, value);
      }
    };
    const animation: Animation = new Animation(duration, step, end, easing);
    for (const { key, from } of tweens) {
      this.release(key);
      this.current.set(key, { value: from, animation });
    }
    return animation;
  }

  /** Takes a key away from its animation, which stops if it moves nothing else. */
  release(key: string): void {
    const animation = this.current.get(key)?.animation;
    this.current.delete(key);
    if (![...this.current.values()].some((other) => other.animation === animation))
      animation?.stop();
  }

  releaseAll(): void {
    for (const key of this.current.keys()) this.release(key);
  }
}
