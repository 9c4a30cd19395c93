import { hsl, rgb } from "d3-color";
import { Color, color as strictColor, ColorSet, Container, type ColorInput } from "@ramify/core";
import type { RGB } from "../types";
import { clamp, isObject, kinds, property, readableOn, record } from "@ramify/core/internal";
import { around, attached, declare, extend } from "../extend";

const bounded = (channel: number): number => clamp(Math.round(channel), 0, 255);
const channelsOf = ({ r, g, b, alpha }: Color): RGB => ({
  r: bounded(r),
  g: bounded(g),
  b: bounded(b),
  ...(alpha < 1 && { a: alpha }),
});

/** A colour from CSS text, hex digits, a number, `{ r, g, b }` or another colour. With nothing, it is clear. */
export function color(value?: unknown, alpha?: number): Color {
  const { r, g, b, a } = (
    isObject(value) && !(value instanceof Color) ? value : {}
  ) as Partial<RGB>;
  const text =
    typeof value === "string" ? value.trim().replace(/^(0x)?(?=([\da-f]{3}){1,2}$)/i, "#") : value;
  const found =
    r === undefined
      ? strictColor((text as ColorInput) || (text === 0 ? 0 : "transparent"))
      : new Color(r, g!, b!, a);
  return alpha === undefined ? found : new Color(found.r, found.g, found.b, alpha);
}

/** Changes to a colour's channels, each by a fraction from -1 to 1. */
export const colors = {
  lighten: (given: RGB, amount: number): RGB => channelsOf(color(given).lighten(amount)),
  /** Moves all channels by the same step, so that the hue stays. */
  brighten({ r, g, b, ...rest }: RGB, amount: number): RGB {
    const step = amount * (amount < 0 ? Math.max(r, g, b) : 255 - Math.min(r, g, b));
    return { ...rest, r: bounded(r + step), g: bounded(g + step), b: bounded(b + step) };
  },
  saturate(given: RGB, share: number): RGB {
    const { h, s, l } = hsl(rgb(given.r, given.g, given.b));
    const { r, g, b } = hsl(h, s * share, l).rgb();
    return { ...given, r: bounded(r), g: bounded(g), b: bounded(b) };
  },
  interpolate: (from: RGB, to: RGB, share: number): RGB =>
    channelsOf(color(from).mix(color(to), share)),
  isLight: (given: RGB): boolean => readableOn(color(given)).r < 128,
  rgbToHex: (given: RGB): string => color(given).hex,
  hexToRgb: (hex: string): RGB => channelsOf(color(hex)),
};

extend(Color, {
  get rgb(): RGB {
    return channelsOf(this);
  },
  get rgba(): string {
    const channels = [this.r, this.g, this.b].map(bounded).join();
    return this.alpha < 1 ? `rgba(${channels},${this.alpha})` : `rgb(${channels})`;
  },
  get alternative(): Color {
    return readableOn(this);
  },
  brighten(amount: number): Color {
    return color(colors.brighten(this.rgb, amount));
  },
  saturate(share: number): Color {
    return color(colors.saturate(this.rgb, share));
  },
});

declare(ColorSet, {
  baseColor: property(kinds.color),
  stepOptions: record("paint"),
  saturation: property(kinds.size, 1),
  startIndex: property(kinds.size, 0),
  minLightness: property(kinds.fraction, 0.2),
  maxLightness: property(kinds.fraction, 0.9),
});
// Beyond the list, each colour is one step from the last: in turns of hue, and in shares of the others.
around(ColorSet, "getIndex", (self, inner, given: number) => {
  const n = given + self.startIndex / self.step;
  const { hue = 0, saturation = 0, lightness = 0, brighten = 0 } = self.stepOptions;
  if (!(hue || saturation || lightness || brighten) || self.reuse) return inner(n);
  const { list, minLightness, maxLightness } = self;
  const steps = Math.floor(n * self.step) - list.length + 1;
  if (steps <= 0) return inner(n);
  const { h, s, l } = hsl(list.at(-1)!.hex);
  const range = Math.max(maxLightness - minLightness, 0.01);
  const above = (l + (lightness + brighten) * steps - minLightness) % range;
  const { r, g, b } = hsl(
    (h || 0) + 360 * hue * steps,
    clamp((s || 0) + saturation * steps, 0, 1),
    minLightness + ((above + range) % range),
  ).rgb();
  return new Color(r, g, b);
});
around(ColorSet, "getIndex", (self, inner) =>
  self.saturation === 1 ? inner() : inner().saturate(self.saturation),
);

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

around(ColorSet, "specifiedValue", (self, inner, key: string) => {
  if (key !== "list" || self.configuredValue(key)) return inner();
  const base: Color | undefined = self.baseColor;
  const hasSteps = Object.values(self.stepOptions).some(Boolean);
  if (!base) return inner() ?? (hasSteps ? PALETTE.slice(0, 1) : PALETTE);
  return hasSteps ? [base] : attached(base, "palette", () => paletteFrom(hsl(base.hex)));
});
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
    const { solidSurface: surface } = new Container().preset({ surfaceColor: themedSurface() });
    const ink = readableOn(surface);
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

function themedSurface(): unknown {
  return new Container().activeThemes.findLast((theme) => theme.Chart?.surfaceColor)?.Chart!
    .surfaceColor;
}
