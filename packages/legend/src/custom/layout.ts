import type { Box, Size } from "@ramify/core";
import { SHARE } from "@ramify/core/internal";
import type { BreakOptions, Element, ShapeTextOptions } from "./options";

export interface LayoutInput {
  elements: readonly Element[];
  /** The size of each element's text, by index. */
  textSizes: readonly (Size | undefined)[];
  /** What a member of a shape group needs, unless its text is inside. */
  block: Size;
  maxColumns: number;
  /** Where lines wrap. */
  width: number;
}

/** Where one element and its two parts lie, before their paddings shift them. */
export interface Placed {
  index: number;
  box: Box;
  shape?: Box;
  text?: Box;
}

interface Line extends Size, BreakOptions {
  members: Placed[];
}

const AXES = [
  { at: "x", size: "width", shape: "shapeWidth", element: "elementWidth" },
  { at: "y", size: "height", shape: "shapeHeight", element: "elementHeight" },
] as const;

/** Lays out a custom legend. It reads nothing but its argument. */
export function layOutElements(input: LayoutInput): Size & { placed: Placed[] } {
  const placed = sizeElements(input);
  const lines = breakLines(placed, input);
  const width = lines.reduce((most, line) => Math.max(most, line.width), 0);
  let height = 0;
  for (const line of lines) {
    if (line !== lines[0]) height += line.CRSpace;
    const lean = SHARE[line.nextLineAlign]!;
    for (const { box, shape, text } of line.members) {
      box.x += (width - line.width) * lean;
      box.y = height + (line.height - box.height) * SHARE[line.nextLineBaseline]!;
      const parts = [shape ?? [], text ?? []].flat();
      const dx = box.x + (box.width - farEdge(parts, "x", "width")) * lean;
      const dy = box.y + (box.height - farEdge(parts, "y", "height")) / 2;
      for (const part of parts) Object.assign(part, { x: part.x + dx, y: part.y + dy });
    }
    height += line.height;
  }
  return { width, height, placed };
}

/** Sizes each element, and places its shape and text from the corner of their common box. */
function sizeElements({ elements, textSizes, block }: LayoutInput): Placed[] {
  const origin = { x: 0, y: 0 };
  const placed = elements.flatMap((element, index): Placed[] => {
    if (element.element === "CR") return [];
    const text = textSizes[index] && { ...textSizes[index], ...origin };
    const shape = element.shape === "none" ? undefined : { ...block, ...origin };
    return [{ index, box: { ...block, ...origin }, shape, text }];
  });
  const optionsOf = ({ index }: Placed): ShapeTextOptions => elements[index] as ShapeTextOptions;

  for (const axis of AXES) {
    const { at, size } = axis;
    const shaped = placed.filter(({ shape }) => shape);
    const shapeSizes = resolveSizes(
      shaped.map((each) => {
        const { [axis.shape]: wanted, textHPos, textVPos } = optionsOf(each);
        const inside = each.text && textHPos % 4 && textVPos % 4 ? each.text[size] : undefined;
        return [wanted, inside ?? (typeof wanted === "string" ? block[size] : 0)];
      }),
    );
    shaped.forEach((each, i) => {
      const [shape, text, options] = [each.shape!, each.text, optionsOf(each)];
      shape[size] = shapeSizes[i]!;
      if (!text) return;
      // Vertical positions count upwards.
      const [position, gap] =
        at === "x"
          ? [options.textHPos, options.HspaceBetweenShapeAndText]
          : [4 - options.textVPos, options.VspaceBetweenShapeAndText];
      const spare = shape[size] - text[size];
      const offset = [-gap - text[size], 0, spare / 2, spare, shape[size] + gap][position]!;
      shape[at] = Math.max(0, -offset);
      text[at] = Math.max(0, offset);
    });
    resolveSizes(
      placed.map((each) => [
        optionsOf(each)[axis.element],
        farEdge([each.shape ?? [], each.text ?? []].flat(), at, size),
      ]),
    ).forEach((pixels, i) => (placed[i]!.box[size] = pixels));
  }
  return placed;
}

/** A number is a minimum. A name stands for the largest need among those who share it. */
function resolveSizes(requests: (readonly [wanted: number | string, need: number])[]): number[] {
  const groups = new Map<unknown, number>();
  for (const [wanted, need] of requests)
    groups.set(wanted, Math.max(need, groups.get(wanted) ?? 0));
  return requests.map(([wanted, need]) =>
    typeof wanted === "string" ? groups.get(wanted)! : Math.max(wanted, need),
  );
}

function breakLines(
  placed: readonly Placed[],
  { elements, maxColumns, width }: LayoutInput,
): Line[] {
  const lines: Line[] = [];
  const rules: BreakOptions = {
    CRSpace: 5,
    maxLegendCols: maxColumns,
    nextLineAlign: "left",
    nextLineBaseline: "center",
  };
  let line: Line | undefined;
  let next = 0;
  for (const element of elements) {
    if (element.element === "CR") {
      Object.assign(rules, element);
      line = undefined;
      continue;
    }
    const member = placed[next++]!;
    const { box } = member;
    box.x = (line?.width ?? 0) + element.spaceBefore;
    if (!line || line.members.length >= line.maxLegendCols || box.x + box.width > width + 0.01) {
      lines.push((line = { ...rules, width: 0, height: 0, members: [] }));
      box.x = 0;
    }
    line.members.push(member);
    line.width = box.x + box.width;
    line.height = Math.max(line.height, box.height);
  }
  return lines;
}

function farEdge(parts: readonly Box[], at: "x" | "y", size: keyof Size): number {
  return Math.max(0, ...parts.map((part) => part[at] + part[size]));
}
