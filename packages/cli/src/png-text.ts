import type { ResvgRenderOptions } from "@resvg/resvg-js";

const BEYOND_FONT = /(?![\0-\u052f\u0590-\u05ff\u1e00-\u206f€←-↓−])[^\p{M}\p{Cf}\p{Z}]/gu;
/** No font has this character, so it shows what the renderer draws for one that it lacks. */
const UNASSIGNED = "\u{10fffd}";
const [CELL, MOST_TRIED] = [32, 1000];

/** The characters of an SVG that the bundled font lacks. */
export function beyondFont(svg: string): string[] {
  const texts = svg
    .match(/<text\b.*?<\/text>/gs)
    ?.join("")
    .replace(/<[^>]*>/g, "");
  return [...new Set(texts?.match(BEYOND_FONT))];
}

/** Those of some characters that no font draws. Each is drawn in a cell of its own, to see what comes out. */
export async function withNoGlyph(
  characters: readonly string[],
  font: ResvgRenderOptions["font"],
): Promise<string[]> {
  const tried = [UNASSIGNED, ...characters.slice(-MOST_TRIED)];
  const cells = tried.map(
    (char, i) => `<text x="4" y="${i * CELL + 22}" font-size="16">${char}</text>`,
  );
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${CELL}" height="${CELL * tried.length}">${cells.join("")}</svg>`;
  const { renderAsync } = await import("@resvg/resvg-js");
  const { pixels } = await renderAsync(svg, { font, logLevel: "off" });
  const cellOf = (i: number): Buffer => pixels.subarray(4 * CELL ** 2 * i, 4 * CELL ** 2 * (i + 1));
  return tried.filter((_, i) => i && (cellOf(i).equals(cellOf(0)) || !cellOf(i).some(Boolean)));
}
