import { hsl, rgb } from "d3-color";
import { Color, color as strictColor, type ColorInput } from "@ramify/core";
import { clamp, Entity, isObject, readableOn, type Registration } from "@ramify/core/internal";
import { extend, override, subclassOf } from "../extend";
import type { RGB } from "../types";

const bounded = (channel: number): number => clamp(Math.round(channel), 0, 255);
const channelsOf = ({ r, g, b, alpha }: Color): RGB => ({
  r: bounded(r),
  g: bounded(g),
  b: bounded(b),
  ...(alpha < 1 && { a: alpha }),
});

const twins = new WeakMap<Color, Color>();

/** A colour with this package's members. Ramify's own serves other charts too. Any other value is as it was. */
export function seenColor<T>(value: T): T {
  if (!(value instanceof Color) || value.constructor !== Color) return value;
  const { r, g, b, alpha, variable } = value;
  if (!twins.has(value)) twins.set(value, new (subclassOf(Color))(r, g, b, alpha, variable));
  return twins.get(value) as T;
}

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
  return seenColor(alpha === undefined ? found : new Color(found.r, found.g, found.b, alpha));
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
    return seenColor(readableOn(this));
  },
  brighten(amount: number): Color {
    return color(colors.brighten(this.rgb, amount));
  },
  saturate(share: number): Color {
    return color(colors.saturate(this.rgb, share));
  },
});

override(
  Color,
  (Base) =>
    class extends Base {
      override mix(other: Color, amount: number): Color {
        return seenColor(super.mix(other, amount));
      }
    },
);

override(
  Entity,
  (Base) =>
    class extends Base {
      override readSetting(key: string): unknown {
        return seenColor(super.readSetting(key));
      }

      override coerceValue(key: string, value: unknown): unknown {
        return seenColor(super.coerceValue(key, value));
      }

      protected override runCallbacks(
        entries: readonly Registration[],
        key: string,
        value: unknown,
      ): unknown {
        return super.runCallbacks(entries, key, seenColor(value));
      }
    },
);
