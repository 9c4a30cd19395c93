import type { Box } from "@ramify/core";
import {
  pathBounds,
  transformBox,
  type Attributes,
  type Font,
  type Mark,
} from "@ramify/core/internal";

/** Where a picture has ink. */
export interface Survey {
  labels: Box[];
  /** Worked out on request, since a picture may have very many. */
  shapes(): Box[];
}

type Ruler = (font: Font) => (text: string) => number;
type Place = (box: Box) => Box;

const ANCHORS: Record<string, number> = { middle: 0.5, end: 1 };
/** How far letters reach above and below their baseline, in ems. */
const [ASCENT, DESCENT] = [0.95, 0.25];
/** A turned line is covered by boxes of about this length, which hug it better than one would. */
const PIECE = 16;

/** Finds the texts, images and shapes among some marks, in the pixels of their parent. */
export function survey(root: Mark, ruler: Ruler, fontFamily: string): Survey {
  const labels: Box[] = [];
  const paths: [string, Place][] = [];

  const widthOf = (mark: Mark, attrs: Attributes): number =>
    mark.children?.reduce((sum, span) => sum + widthOf(span, { ...attrs, ...span.attrs }), 0) ??
    ruler({
      size: Number(attrs["font-size"]),
      family: `${attrs["font-family"] ?? fontFamily}`,
      weight: `${attrs["font-weight"] ?? "normal"}`,
      style: `${attrs["font-style"] ?? "normal"}`,
    })(mark.text ?? "");

  const addText = (mark: Mark, attrs: Attributes, place: Place): void => {
    const spans = mark.children ?? [];
    if (spans[0]?.attrs.y !== undefined)
      return spans.forEach((line) => addText(line, { ...attrs, ...line.attrs }, place));
    const size = Math.max(
      ...[attrs, ...spans.map((span) => span.attrs)].map((each) => Number(each["font-size"] ?? 0)),
    );
    const width = widthOf(mark, attrs);
    const share = ANCHORS[`${attrs["text-anchor"]}`] ?? 0;
    const x = Number(attrs.x ?? 0) - width * (attrs.direction === "rtl" ? 1 - share : share);
    const line = { y: Number(attrs.y ?? 0) - size * ASCENT, height: size * (ASCENT + DESCENT) };
    const count = Math.ceil(width / PIECE);
    for (let i = 0; i < count; i++)
      labels.push(place({ ...line, x: x + (width * i) / count, width: width / count }));
  };

  const visit = (mark: Mark, outer: Place): void => {
    const { tag, attrs, children = [] } = mark;
    const place = attrs.transform ? placed(`${attrs.transform}`, outer) : outer;
    if (tag === "text") addText(mark, { "font-size": 16, ...attrs }, place);
    else if (tag === "image")
      labels.push(place({ x: 0, y: 0, width: Number(attrs.width), height: Number(attrs.height) }));
    else if (attrs.d && attrs.opacity !== 0) paths.push([`${attrs.d}`, place]);
    else if (tag === "circle") {
      const [r, x, y] = [attrs.r, attrs.cx, attrs.cy].map((each) => Number(each ?? 0));
      paths.push([`M${x! - r!},${y! - r!}L${x! + r!},${y! + r!}`, place]);
    }
    // What comes and goes with the pointer must not push a note about, but a button stays.
    else if (!mark.transient || attrs.role === "button")
      for (const child of children) visit(child, place);
  };
  visit(root, (box) => box);
  return { labels, shapes: () => paths.map(([d, place]) => place(pathBounds(d))) };
}

/** Reads the forms of `transform` that Ramify writes. */
function placed(transform: string, outer: Place): Place {
  const numbersOf = (name: string): number[] | undefined =>
    new RegExp(`${name}\\((.*?)\\)`).exec(transform)?.[1]!.split(/[ ,]+/).map(Number);
  const [x = 0, y = 0] = numbersOf("translate") ?? numbersOf("matrix")?.slice(4) ?? [];
  const angle = ((numbersOf("rotate")?.[0] ?? 0) * Math.PI) / 180;
  const scale = numbersOf("scale")?.[0] ?? 1;
  const [cos, sin] = numbersOf("matrix") ?? [scale * Math.cos(angle), scale * Math.sin(angle)];
  return (box) => outer(transformBox({ cos: cos!, sin: sin!, x, y }, box));
}
