import { color as parseCss } from "d3-color";
import { modernColor } from "#modern-color";
import { RamifyError } from "../faults/ramify-error";
import { quote } from "../faults/wording";
import { clamp } from "../geometry/box";
import { isPageColor, withoutPage } from "./page-colors";

/** Anything that names a colour: CSS text, a number such as `0x2f4b7c`, or a `Color`. */
export type ColorInput = Color | string | number;

/** An immutable sRGB colour. Make one with `color()`. */
export class Color {
  private text?: string;

  constructor(
    readonly r: number,
    readonly g: number,
    readonly b: number,
    /** From 0 (clear) to 1. */
    readonly alpha = 1,
    /** The text, such as `var(--name)`, if the page supplies this colour. The channels are then a guess. */
    readonly variable?: string,
  ) {}

  /** The colour as `#rrggbb`, without its alpha. */
  get hex(): string {
    const bits = (Math.round(this.r) << 16) | (Math.round(this.g) << 8) | Math.round(this.b);
    return `#${bits.toString(16).padStart(6, "0")}`;
  }

  /** The blend that lies `amount` (0 to 1) of the way to another colour. */
  mix(other: Color, amount: number): Color {
    const at = (from: number, to: number): number => from + (to - from) * clamp(amount, 0, 1);
    const { r, g, b, alpha } = other;
    return new Color(at(this.r, r), at(this.g, g), at(this.b, b), at(this.alpha, alpha));
  }

  /** Moves towards white by `amount` (0 to 1), or towards black if it is negative. */
  lighten(amount: number): Color {
    const end = amount < 0 ? 0 : 255;
    return this.mix(new Color(end, end, end, this.alpha), Math.abs(amount));
  }

  /** The colour as CSS text. */
  toString(): string {
    const { r, g, b, alpha } = this;
    return (this.text ??=
      this.variable ??
      (alpha < 1 ? `rgba(${[r, g, b].map(Math.round).join()},${+alpha.toFixed(3)})` : this.hex));
  }

  toJSON(): string {
    return this.toString();
  }
}

/** Makes a `Color`. Throws a `RamifyError` if the value names none. */
export function color(value: ColorInput): Color {
  const result = parseColor(value);
  if (result) return result;
  throw new RamifyError("bad-color", `${quote(value)} is not a colour. Write one like "#2f4b7c".`);
}

const CACHE_SIZE = 5000;
const cache = new Map<string | number, Color | undefined>();

/** The colour that a value names, if any. */
export function parseColor(value: unknown): Color | undefined {
  if (value instanceof Color) return value;
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  let result = cache.get(value);
  if (!result) {
    if (cache.size > CACHE_SIZE) cache.clear();
    cache.set(value, (result = typeof value === "string" ? fromText(value) : fromNumber(value)));
  }
  return result;
}

function fromNumber(bits: number): Color | undefined {
  return (bits & 0xffffff) === bits
    ? new Color(bits >> 16, (bits >> 8) & 255, bits & 255)
    : undefined;
}

function fromText(source: string): Color | undefined {
  const text = source.trim();
  if (text.length > 200) return undefined;
  const found = fromLiteral(text);
  if (found || !isPageColor(text)) return found;
  const { r, g, b, alpha } = colorWithoutPage(text) ?? new Color(128, 128, 128);
  return new Color(r, g, b, alpha, text);
}

/** What a colour of the page's is where there is no page, if its text says so. */
export function colorWithoutPage(text: string, isDark = false): Color | undefined {
  return fromLiteral(withoutPage(text, isDark));
}

function fromLiteral(text: string): Color | undefined {
  if (/\b(var|calc|from)\b/i.test(text)) return undefined;
  const modern =
    /^((ok)?l(ab|ch)|hwb|color(-mix)?)\(|\d(turn|g?rad)|\bnone[ )]/i.test(text) &&
    modernColor(text.toLowerCase());
  if (modern) {
    // A colour beyond sRGB is clipped, as browsers do.
    const [r, g, b, alpha] = modern.map((share) => clamp(share, 0, 1));
    return new Color(255 * r!, 255 * g!, 255 * b!, alpha);
  }
  // d3-color drops the channels of a clear colour, but a fade to one needs them.
  const [opaque, alpha = 1] = splitAlpha(text === "none" ? "transparent" : text);
  const rgb = parseCss(opaque)?.rgb().clamp();
  return rgb && !Number.isNaN(alpha)
    ? new Color(rgb.r, rgb.g, rgb.b, rgb.opacity * clamp(alpha, 0, 1))
    : undefined;
}

/** A colour's alpha, and the rest of it in the older syntax that d3-color reads. */
function splitAlpha(text: string): [opaque: string, alpha?: number] {
  const [, hex, digits] = /^(#(?:\w{3})+?)([\da-f]{1,2})$/i.exec(text) ?? [];
  if (hex && hex.length === digits!.length * 3 + 1)
    return [hex, parseInt(digits!.padEnd(2, digits), 16) / 255];
  const [, space, inside] = /^(rgb|hsl)a?\((.*)\)$/i.exec(text) ?? [];
  if (!inside) return [text];
  const parts = inside
    .replace("deg", "")
    .trim()
    .split(/[\s,/]+/);
  const channels = parts.slice(0, 3).map((part, i) => {
    if (part.endsWith("%")) return part;
    return i && /h/i.test(space!) ? `${part}%` : Math.round(+part);
  });
  const alpha = parts[3] ?? "1";
  return [`${space}(${channels.join()})`, parseFloat(alpha) / (alpha.endsWith("%") ? 100 : 1)];
}
