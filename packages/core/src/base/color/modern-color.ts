// What `#modern-color` stands for where there is no browser. See `imports` in package.json.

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
import { mixOf, type Shares } from "./css-functions";

/** The spaces of `color-mix()`, where culori calls them otherwise. */
const SPACES: Record<string, Mode> = {
  srgb: "rgb",
  "srgb-linear": "lrgb",
  "display-p3": "p3",
  xyz: "xyz65",
  "xyz-d65": "xyz65",
};

let isSetUp = false;

/** A literal colour in the syntax of CSS Color 4, or a `color-mix()` of such, given in lower case. */
export function modernColor(text: string): Shares | undefined {
  // On first use, so that a program with no such colour does not pay for it.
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
  const found = converter("rgb")(literal(text));
  return found && [found.r ?? 0, found.g ?? 0, found.b ?? 0, found.alpha ?? 1];
}

function literal(text: string): ReturnType<typeof parse> {
  if (!text.startsWith("color-mix(")) return parse(text);
  const mix = mixOf(text);
  if (!mix) return undefined;
  const {
    space,
    sides: [a, b],
  } = mix;
  const [from, to] = [literal(a.color), literal(b.color)];
  const first = a.percent ?? 100 - (b.percent ?? 50);
  const total = first + (b.percent ?? 100 - first);
  if (!from || !to || !(total > 0)) return undefined;
  const mixed = interpolateWithPremultipliedAlpha(
    [from, to],
    SPACES[space] ?? (space as Mode),
  )(1 - first / total);
  return { ...mixed, alpha: (mixed.alpha ?? 1) * Math.min(1, total / 100) };
}
