import * as d3 from "d3-ease";
import { Animation, EventDispatcher, Sprite, type Easing } from "@ramify/core";
import { Entity } from "@ramify/core/internal";
import { around, attached, extend, type Open, type Untyped } from "../extend";

/** Easings by name: `linear`, and `quadIn`, `quadOut`, `quadInOut` and so on. */
export const ease: Record<string, Easing> = { linear: d3.easeLinear };
const CURVES = {
  quad: d3.easeQuadIn,
  cubic: d3.easeCubicIn,
  sin: d3.easeSinIn,
  exp: d3.easeExpIn,
  circle: d3.easeCircleIn,
  bounce: d3.easeBounceIn,
  elastic: d3.easeElasticIn,
  poly: d3.easePolyIn,
};
for (const [name, curve] of Object.entries<Easing>(CURVES)) {
  const suffix = name === "poly" ? "3" : "";
  ease[`${name}In${suffix}`] = curve;
  ease[`${name}Out${suffix}`] = (time) => 1 - curve(1 - time);
  ease[`${name}InOut${suffix}`] = (time) =>
    time < 0.5 ? curve(2 * time) / 2 : 1 - curve(2 - 2 * time) / 2;
}

around(Entity, "animate", (self, inner, options, duration: number, easing) => {
  const animation: Open<Animation> = Object.assign(inner(), { object: self, repeats: 0 });
  const end = (): void => {
    if (
      animation.isStopped ||
      self.isDisposed() ||
      (self instanceof Sprite && self.baseSprite.isDisposed())
    )
      return;
    if (animation.repeats > 0)
      (self.animate(options, duration, easing) as Open<Animation>).loop(animation.repeats - 1);
    else animation.events.dispatch("animationended");
  };
  // Where nothing animates, a handler that starts the next lap would never let the page go on.
  void animation.then(() => (self.scene?.animates ? end() : void setTimeout(end, duration)));
  return animation;
});

around(Animation, "stop", (self, inner) => ((self.isStopped ||= !self.isFinished()), inner()));
around(Animation, "advance", (self, inner, now: number) =>
  inner(now - Math.min(self.wait ?? 0, now - (self.firstFrame ??= now))),
);

extend(Animation, {
  get events(): EventDispatcher {
    return attached(this, "events", () => new EventDispatcher<unknown>(this));
  },
  isFinished(): boolean {
    return (this as Untyped).over;
  },
  delay(milliseconds: number): unknown {
    return Object.assign(this, { wait: milliseconds });
  },
  loop(repeats = Infinity): unknown {
    return Object.assign(this, { repeats });
  },
  kill(): void {
    this.stop();
  },
  dispose(): void {
    this.stop();
  },
});
