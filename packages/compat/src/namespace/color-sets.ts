import { hsl } from "d3-color";
import { Color, ColorSet } from "@ramify/core";
import { clamp, kinds, property, readableOn, record } from "@ramify/core/internal";
import { attached, declare, extend, override, type Open } from "../extend";
import { color, seenColor } from "./color";
import { themesInUse } from "./themes";

declare(ColorSet, {
  baseColor: property(kinds.color),
  stepOptions: record("paint"),
  saturation: property(kinds.size, 1),
  startIndex: property(kinds.size, 0),
  minLightness: property(kinds.fraction, 0.2),
  maxLightness: property(kinds.fraction, 0.9),
});

/** Beyond the list, each colour is one step from the last: in turns of hue, and in shares of the others. */
function stepped(set: Open<ColorSet>, n: number): Color | undefined {
  const { hue = 0, saturation = 0, lightness = 0, brighten = 0 } = set.stepOptions;
  if (!(hue || saturation || lightness || brighten) || set.reuse) return undefined;
  const { list, minLightness, maxLightness } = set;
  const steps = Math.floor(n * set.step) - list.length + 1;
  if (steps <= 0) return undefined;
  const { h, s, l } = hsl(list.at(-1)!.hex);
  const range = Math.max(maxLightness - minLightness, 0.01);
  const above = (l + (lightness + brighten) * steps - minLightness) % range;
  const { r, g, b } = hsl(
    (h || 0) + 360 * hue * steps,
    clamp((s || 0) + saturation * steps, 0, 1),
    minLightness + ((above + range) % range),
  ).rgb();
  return new Color(r, g, b);
}

const LIGHT_BLUE = hsl(202, 0.6, 0.64);
/** How many colours make one turn of the hues, and how much lighter each turn is than the first. */
const [TURN, LIGHTER] = [20, [0, -0.17, 0.14]];

/** Colours in even steps of hue. From a light blue, they run through violet to pink. */
function paletteFrom({ h, s, l }: typeof LIGHT_BLUE): string[] {
  return LIGHTER.flatMap((shift) =>
    Array.from({ length: TURN }, (_, step) =>
      hsl((h || 0) + (360 * step) / TURN, s || 0, clamp(l + shift, 0, 1)).formatHex(),
    ),
  );
}
const PALETTE = paletteFrom(LIGHT_BLUE);

override(
  ColorSet,
  (Base) =>
    class extends Base {
      override getIndex(given: number): Color {
        const n = given + this.startIndex / this.step;
        const found: Open<Color> = seenColor(stepped(this, n) ?? super.getIndex(n));
        return this.saturation === 1 ? found : found.saturate(this.saturation);
      }

      override specifiedValue(key: string): unknown {
        const value = super.specifiedValue(key);
        if (key !== "list" || this.configuredValue(key)) return value;
        const base: Color | undefined = this.baseColor;
        const hasSteps = Object.values(this.stepOptions).some(Boolean);
        if (!base) return value ?? (hasSteps ? PALETTE.slice(0, 1) : PALETTE);
        return hasSteps ? [base] : attached(base, "palette", () => paletteFrom(hsl(base.hex)));
      }

      protected override colorAt(list: readonly unknown[], index: number): Color {
        return seenColor(super.colorAt(list, index));
      }
    },
);
extend(ColorSet, {
  get currentStep(): number {
    return attached(this, "walk", () => ({ at: 0 })).at;
  },
  set currentStep(at: number) {
    attached(this, "walk", () => ({ at })).at = at;
  },
  next(): Color {
    return this.getIndex(this.currentStep++);
  },
  reset(): void {
    this.currentStep = 0;
  },
});

/** The colours of the themes in use, by purpose. */
export class InterfaceColorSet {
  readonly className = "InterfaceColorSet";
  /** What a theme has set. */
  readonly given = new Map<string, Color>();

  getFor(purpose: string): Color {
    const surface = color(
      themesInUse().findLast(({ Chart }) => Chart?.surfaceColor)?.Chart!.surfaceColor ?? "#fff",
    );
    const ink = seenColor(readableOn(surface));
    const defaults: Record<string, Color> = {
      background: surface,
      stroke: surface,
      alternativeText: surface,
      primaryButtonText: color("#fff"),
      text: ink,
      grid: ink,
      alternativeBackground: ink,
      secondaryButtonText: ink,
      disabledBackground: surface.mix(ink, 0.4),
      positive: color("#24796c"),
      negative: color("#b04a42"),
    };
    const rest = purpose.startsWith("primary") ? color("#3a6ea8") : surface.mix(ink, 0.15);
    return this.given.get(purpose) ?? defaults[purpose] ?? rest;
  }

  setFor(purpose: string, value: unknown): void {
    this.given.set(purpose, color(value));
  }
}
