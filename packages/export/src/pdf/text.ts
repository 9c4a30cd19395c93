import type { Font as PageFont } from "@ramify/core/internal";
import bidiFactory from "bidi-js";
import type { Font } from "fontkit";
import type { TextFont } from "./fonts";
import { inkOf, setLineStyle, type Document, type Pen } from "./paint";
import type { Attributes, SVGNode } from "./read-svg";

export interface Typesetter {
  fontsFor(wanted: TextFont): Font[];
  /** The width that the chart gave a text. */
  measure(text: string, font: PageFont): number;
  /** The characters that no font had. */
  lacking: Set<string>;
}

interface Span extends Pen {
  text: string;
}

/** A stretch of a line in one style, one font and one direction. */
interface Run extends Span {
  font: Font;
  level: number;
}

const bidi = bidiFactory();
const graphemes = new Intl.Segmenter();
const UNSEEN = /[\p{Cf}\p{Variation_Selector}]/gu;
const FROM_RIGHT = /(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;
const WEIGHTS: Record<string, number> = { bold: 700, bolder: 700, lighter: 300 };
const ANCHORS: Record<string, number> = { middle: 0.5, end: 1 };
/** The lean, in degrees, of a font that has no italic. */
const OBLIQUE = 12;
/** With features given, PDFKit shapes a run whole, and not word by word from the left. */
const WHOLE = {
  features: [],
  lineBreak: false,
  baseline: "alphabetic",
} satisfies PDFKit.Mixins.TextOptions;

const sizeOf = (attrs: Attributes): number => +(attrs["font-size"] ?? 16);
const isItalic = (attrs: Attributes): boolean => /italic|oblique/.test(attrs["font-style"] ?? "");

/** Draws a `<text>`: each of its lines, or each of its letters where they follow a curve. */
export function drawText(doc: Document, node: SVGNode, pen: Pen, setter: Typesetter): void {
  const inside = (outer: Pen, { attrs }: SVGNode): Pen => ({
    attrs: { ...outer.attrs, ...attrs },
    opacity: outer.opacity * +(attrs.opacity ?? 1),
  });
  const parts = node.children.filter(({ tag }) => tag === "tspan");
  if (parts[0]?.attrs.y !== undefined) {
    for (const line of parts) drawText(doc, line, inside(pen, line), setter);
    return;
  }
  const spans = parts.length
    ? parts.map((part) => ({ ...inside(pen, part), text: part.text }))
    : [{ ...pen, text: node.text }];
  const runs = runsOf(spans, setter);
  const widths = runs.map(({ font, attrs, text }) =>
    doc
      .font(font as never)
      .fontSize(sizeOf(attrs))
      .widthOfString(text, WHOLE),
  );
  const width = widths.reduce((sum, each) => sum + each, 0);
  const room = spans.reduce(
    (sum, { text, attrs }) => sum + setter.measure(text, pageFontOf(attrs)),
    0,
  );
  if (!width) return;
  // A font that stands in for the page's may be wider, and would then spill from its shape.
  const squeeze = Math.min(1, room / width || 1);
  const { x = 0, y = 0, rotate = 0, "text-anchor": anchor = "" } = pen.attrs;
  doc.save().translate(+x, +y).rotate(+rotate).scale(squeeze, 1, {});
  const start = -width * (ANCHORS[anchor] ?? 0);
  for (const draw of [drawHalo, drawLetters]) {
    let at = start;
    runs.forEach((run, i) => {
      draw(doc, run, at, widths[i]!);
      at += widths[i]!;
    });
  }
  doc.restore();
}

function pageFontOf(attrs: Attributes): PageFont {
  const { "font-family": family = "", "font-weight": weight = "normal" } = attrs;
  return { size: sizeOf(attrs), family, weight, style: attrs["font-style"] ?? "normal" };
}

/** The runs of a line, in the order in which they are seen. */
function runsOf(spans: readonly Span[], { fontsFor, lacking }: Typesetter): Run[] {
  const line = spans.map(({ text }) => text).join("");
  const embedding = bidi.getEmbeddingLevels(line, "ltr");
  const runs: (Run & { start: number })[] = [];
  let offset = 0;
  for (const span of spans) {
    const { family, weight } = pageFontOf(span.attrs);
    const fonts = fontsFor({
      family,
      weight: WEIGHTS[weight] ?? (+weight || 400),
      isItalic: isItalic(span.attrs),
    });
    let last: Run | undefined;
    for (const { segment, index } of graphemes.segment(span.text)) {
      const text = segment.replace(UNSEEN, "");
      if (!text) continue;
      const has = (font: Font): boolean =>
        [...text].every((char) => font.hasGlyphForCodePoint(char.codePointAt(0)!));
      // A space stays in the font of its words, which are then shaped together.
      const found = text === " " && last && has(last.font) ? last.font : fonts.find(has);
      if (!found) lacking.add(text);
      const [font, start] = [found ?? fonts[0]!, offset + index];
      const level = embedding.levels[start]!;
      const seen = (level % 2 && bidi.getMirroredCharacter(text)) || text;
      if (last?.font === font && last.level === level) last.text += seen;
      else last = runs[runs.push({ ...span, text: seen, font, level, start }) - 1];
    }
    offset += span.text.length;
  }
  if (runs.every(({ level }) => !level)) return runs;
  // fontkit turns a run around only if it has letters from the right.
  for (const run of runs)
    if (run.level % 2 && !FROM_RIGHT.test(run.text)) run.text = [...run.text].reverse().join("");
  const order = bidi.getReorderedIndices(line, embedding);
  return runs.sort((a, b) => order.indexOf(a.start) - order.indexOf(b.start));
}

/** The stroke around letters is drawn as outlines, so that the text is found and copied only once. */
function drawHalo(doc: Document, run: Run, x: number): void {
  const ink = inkOf(run, "stroke");
  if (!ink) return;
  const { font, attrs, text } = run;
  const scale = sizeOf(attrs) / font.unitsPerEm;
  const { glyphs, positions } = font.layout(text);
  const outlines = glyphs.map(({ path }, i) => {
    const { xOffset, yOffset, xAdvance } = positions[i]!;
    const placed = path.transform(scale, 0, 0, -scale, x + xOffset * scale, -yOffset * scale);
    x += xAdvance * scale;
    return placed.toSVG();
  });
  setLineStyle(doc, attrs);
  doc
    .strokeColor(...ink)
    .path(outlines.join(""))
    .stroke();
}

function drawLetters(doc: Document, run: Run, x: number, width: number): void {
  const ink = inkOf(run, "fill");
  if (!ink) return;
  const { font, attrs, text } = run;
  const size = sizeOf(attrs);
  const oblique = isItalic(attrs) && !font.italicAngle && OBLIQUE;
  doc
    .font(font as never)
    .fontSize(size)
    .fillColor(...ink)
    .text(text, x, 0, { ...WHOLE, oblique });
  const decoration = attrs["text-decoration"] ?? "";
  if (decoration.includes("underline")) doc.rect(x, size * 0.1, width, size / 14).fill();
  if (decoration.includes("line-through")) doc.rect(x, -size * 0.32, width, size / 14).fill();
}
