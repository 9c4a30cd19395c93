import {
  converter,
  interpolateWithPremultipliedAlpha,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeRec2020,
  modeRgb,
  modeXyz65,
  parse,
  useMode,
  type Mode,
} from "culori/fn";
import { clamp } from "../geometry/box";

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Channels = [r: number, g: number, b: number, alpha: number];

/** The spaces of `color-mix()`, where culori calls them otherwise. */
const SPACES: Record<string, Mode> = {
  srgb: "rgb",
  "srgb-linear": "lrgb",
  "display-p3": "p3",
  xyz: "xyz65",
  "xyz-d65": "xyz65",
};
const MIX =
  /^in (srgb|srgb-linear|display-p3|xyz|xyz-d65|hsl|hwb|lab|lch|oklab|oklch)( shorter hue)?$/;

let isSetUp = false;

/** A literal colour in the syntax of CSS Color 4, or a `color-mix()` of such. One beyond sRGB is clipped, as browsers do. */
export function modernColor(text: string): Channels | undefined {
  // On first use, so that a page with no such colour does not pay for it.
  if (!isSetUp)
    for (const mode of [
      modeRgb,
      modeHsl,
      modeHwb,
      modeLab,
      modeLch,
      modeLrgb,
      modeOklab,
      modeOklch,
      modeP3,
      modeRec2020,
      modeXyz65,
    ])
      useMode(mode);
  isSetUp = true;
  const found = converter("rgb")(literal(text.toLowerCase()));
  const channel = (share = 0): number => 255 * clamp(share, 0, 1);
  return (
    found && [channel(found.r), channel(found.g), channel(found.b), clamp(found.alpha ?? 1, 0, 1)]
  );
}

function literal(text: string): ReturnType<typeof parse> {
  if (!text.startsWith("color-mix(")) return parse(text);
  const given = argumentsOf(text);
  const [method = "", ...sides] = given.length === 2 ? ["in oklab", ...given] : given;
  const space = MIX.exec(method.replace(/\s+/g, " "))?.[1];
  const [a, b] = sides.map((side) => {
    const [, before, inner = "", after] = /^(?:([\d.]+)%\s+)?(.*?)(?:\s+([\d.]+)%)?$/s.exec(side)!;
    return {
      color: literal(inner),
      share: (before ?? after) ? Number(before ?? after) : undefined,
    };
  });
  if (!space || sides.length !== 2 || !a?.color || !b?.color) return undefined;
  const first = a.share ?? 100 - (b.share ?? 50);
  const total = first + (b.share ?? 100 - first);
  if (!(total > 0)) return undefined;
  const mixed = interpolateWithPremultipliedAlpha(
    [a.color, b.color],
    SPACES[space] ?? (space as Mode),
  )(1 - first / total);
  return { ...mixed, alpha: (mixed.alpha ?? 1) * Math.min(1, total / 100) };
}

/** The arguments of a CSS function, split at the commas that are its own. */
export function argumentsOf(call: string): string[] {
  const found = [""];
  let depth = 0;
  for (const char of call.slice(call.indexOf("(") + 1, -1)) {
    depth += +(char === "(") - +(char === ")");
    if (char === "," && !depth) found.push("");
    else found[found.length - 1] += char;
  }
  return found.map((each) => each.trim());
}
