import { createHash } from "node:crypto";

const LINES_PER_TAG = 60;
const LONGEST_LINE = 400;

/**
 * An SVG as a short text to compare and to read in a diff: one element a line, with ids numbered
 * by appearance. Past the first lines of each tag, and in very long lines, a digest stands in for
 * the rest, so any change still shows.
 */
export function svgSnapshot(svg: string): string {
  const kept: string[] = [];
  const linesByTag = new Map<string, string[]>();
  for (const line of renumberIds(svg).split(/(?=<(?!\/|tspan)\w)/)) {
    const tag = /^<\w+/.exec(line)?.[0] ?? "";
    const lines = linesByTag.get(tag) ?? [];
    linesByTag.set(tag, lines);
    if (lines.push(line) > LINES_PER_TAG) continue;
    kept.push(
      line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}… ${digest(line)}` : line,
    );
  }
  for (const [tag, { length }] of linesByTag) {
    if (length > LINES_PER_TAG) kept.push(`… and ${length - LINES_PER_TAG} more ${tag}>`);
  }
  return `${kept.join("\n")}\nwhole: ${digest(renumberIds(svg))}\n`;
}

function renumberIds(svg: string): string {
  const ids = [...svg.matchAll(/\sid="([^"]+)"/g)].map((match) => match[1]);
  return svg.replace(/(?<=\sid="|url\(#|href="#|edby=")[^")]+/g, (id) =>
    ids.includes(id) ? `id${ids.indexOf(id)}` : id,
  );
}

function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 12);
}
