import * as d3 from "d3-ease";
import { Animation, EventDispatcher, Sprite, type Easing } from "@ramify/core";
import { Entity } from "@ramify/core/internal";
import { attached, extend, adopt, override, type Untyped } from "../extend";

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

override(
  Entity,
  (Base) =>
    class extends Base {
      override animate(options: Untyped, duration: number, easing?: Easing): Animation {
        const animation = adopt(super.animate(options, duration, easing));
        Object.assign(animation, { object: this, repeats: 0 });
        const end = (): void => {
          const isGone =
            this.isDisposed() || (this instanceof Sprite && this.baseSprite.isDisposed());
          if (animation.isStopped || isGone) return;
          if (animation.repeats > 0)
            adopt(this.animate(options, duration, easing)).loop(animation.repeats - 1);
          else animation.events.dispatch("animationended");
        };
        // Where nothing animates, a handler that starts the next lap would never let the page go on.
        void animation.then(() => (this.scene?.animates ? end() : void setTimeout(end, duration)));
        return animation;
      }
    },
);
override(
  Sprite,
  (Base) =>
    class extends Base {
      override show(duration?: number): Animation {
        return adopt(super.show(duration));
      }

      override hide(duration?: number): Animation {
        return adopt(super.hide(duration));
      }
    },
);

override(
  Animation,
  (Base) =>
    class extends Base {
      override stop(): void {
        this.isStopped ||= !this.over;
        super.stop();
      }

      override advance(now: number): boolean {
        return super.advance(now - Math.min(this.wait ?? 0, now - (this.firstFrame ??= now)));
      }
    },
);

extend(Animation, {
  get events(): EventDispatcher {
    return attached(this, "events", () => adopt(new EventDispatcher<unknown>(this)));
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
