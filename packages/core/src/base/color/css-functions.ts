/** Red, green and blue, which may lie beyond sRGB's range of 0 to 1, and alpha. */
export type Shares = [r: number, g: number, b: number, alpha: number];

export interface MixedColor {
  color: string;
  percent?: number;
}

const METHOD =
  /^in (srgb|srgb-linear|display-p3|xyz|xyz-d65|hsl|hwb|lab|lch|oklab|oklch)( shorter hue)?$/;

/** The parts of a `color-mix()` in lower case, unless its method is one that only a page has. */
export function mixOf(
  call: string,
): { space: string; sides: [MixedColor, MixedColor] } | undefined {
  const given = argumentsOf(call);
  const [method = "", ...sides] = given.length === 2 ? ["in oklab", ...given] : given;
  const space = METHOD.exec(method.replace(/\s+/g, " "))?.[1];
  return space && sides.length === 2
    ? { space, sides: [sideOf(sides[0]!), sideOf(sides[1]!)] }
    : undefined;
}

function sideOf(text: string): MixedColor {
  const [, before, color = "", after] = /^(?:([\d.]+)%\s+)?(.*?)(?:\s+([\d.]+)%)?$/s.exec(text)!;
  const percent = before ?? after;
  return { color, percent: percent ? Number(percent) : undefined };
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
