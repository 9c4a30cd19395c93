import { round } from "../../base/geometry/outlines";
import type { Attributes, Mark } from "../../output/marks/mark";
import type { Run } from "./markup";
import type { TextBlock } from "./text-layout";

/** How far the baseline lies below the middle of a line, in ems. */
const BASELINE = 0.35;

/** The `<text>` for a block whose lines are anchored at `x` and whose top is at `top`. */
export function textMark(block: TextBlock, x: number, top: number, attrs: Attributes): Mark {
  const lines = block.lines.map(({ runs, height, fontSize }): Mark => {
    const place = { x: round(x), y: round(top + height / 2 + fontSize * BASELINE) };
    top += height;
    const [only] = runs;
    return runs.length > 1
      ? { tag: "tspan", attrs: place, children: runs.map(spanOf) }
      : { tag: "tspan", attrs: { ...place, ...only?.style }, text: only?.text ?? "" };
  });
  const [only] = lines;
  return only && lines.length === 1
    ? { ...only, tag: "text", attrs: { ...attrs, ...only.attrs } }
    : { tag: "text", attrs, children: lines };
}

function spanOf({ text, style }: Run): Mark {
  return { tag: "tspan", attrs: { ...style }, text };
}

/** Whether some line of a drawn text ends in an ellipsis. */
export function isCutShort({ text, children = [] }: Mark): boolean {
  return !!text?.endsWith("…") || children.some(isCutShort);
}
