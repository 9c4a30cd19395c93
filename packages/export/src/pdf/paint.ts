import type { Box } from "@ramify/core";
import { rgb } from "d3-color";
import { numbersIn, type Attributes, type Picture, type SVGNode } from "./read-svg";

export type Document = PDFKit.PDFDocument;

/** The attributes that hold for an element, and the opacity of it and all around it. */
export interface Pen {
  attrs: Attributes;
  opacity: number;
}

export interface Sheet {
  doc: Document;
  picture: Picture;
  /** The box around an outline. */
  boundsOf(d: string): Box;
}

type RGB = [number, number, number];

/** Larger than any picture, however it is turned. */
const EVERYWHERE = [-3e4, -3e4, 6e4, 6e4] as const;

/** A colour and how much shows of it. There is none for `"none"`. */
export function inkOf({ attrs, opacity }: Pen, key: "fill" | "stroke"): [RGB, number] | undefined {
  const { r, g, b, opacity: alpha } = rgb(attrs[key] ?? (key === "fill" ? "#000" : ""));
  const shown = alpha * opacity * +(attrs[`${key}-opacity`] ?? 1);
  return shown && r >= 0 ? [[r, g, b], shown] : undefined;
}

export function applyTransform(doc: Document, transform = ""): void {
  for (const [, name, list] of transform.matchAll(/(\w+)\(([^)]*)\)/g)) {
    const [a = 0, b, c = 0, d = 0, e = 0, f = 0] = numbersIn(list);
    if (name === "translate") doc.translate(a, b ?? 0);
    else if (name === "rotate") doc.rotate(a, { origin: [b ?? 0, c] });
    else if (name === "scale") doc.scale(a, b ?? a, {});
    else if (name === "matrix") doc.transform(a, b ?? 0, c, d, e, f);
  }
}

export function setLineStyle(doc: Document, attrs: Attributes): void {
  doc
    .lineWidth(+(attrs["stroke-width"] ?? 1))
    .lineJoin((attrs["stroke-linejoin"] ?? "miter") as "miter")
    .lineCap((attrs["stroke-linecap"] ?? "butt") as "butt");
  const dashes = numbersIn(attrs["stroke-dasharray"]);
  if (dashes.some(Boolean)) doc.addContent(`[${dashes.join(" ")}] 0 d`);
}

/** Fills and strokes an outline. */
export function paintPath(d: string, pen: Pen, { doc, picture, boundsOf }: Sheet): void {
  const { attrs } = pen;
  for (const key of ["fill", "stroke"] as const) {
    if (key === "stroke" && attrs["stroke-width"] === "0") return;
    const definition = picture.definitionOf(attrs[key]);
    const opacity = pen.opacity * +(attrs[`${key}-opacity`] ?? 1);
    if (definition?.tag === "pattern") {
      if (key === "fill") fillWithPattern(doc, d, definition, opacity);
      continue;
    }
    const ink = definition
      ? ([gradientOf(doc, definition, () => boundsOf(d)), opacity] as const)
      : inkOf(pen, key);
    if (!ink) continue;
    const rule = attrs["fill-rule"] === "evenodd" ? "even-odd" : "non-zero";
    if (key === "stroke") setLineStyle(doc, attrs);
    if (key === "fill") doc.fillColor(ink[0], ink[1]).path(d).fill(rule);
    else doc.strokeColor(ink[0], ink[1]).path(d).stroke();
  }
}

/** PDFKit's declarations lack these. */
interface Gradient extends PDFKit.PDFGradient {
  setTransform(...matrix: number[]): this;
  stop(offset: number, color?: unknown, opacity?: number): this;
}

function gradientOf(
  doc: Document,
  { attrs, children }: SVGNode,
  box: () => Box,
): PDFKit.PDFGradient {
  const [x1, y1, x2, y2] = [attrs.x1 ?? 0, attrs.y1 ?? 0, attrs.x2 ?? 1, attrs.y2 ?? 0].map(Number);
  const gradient = doc.linearGradient(x1!, y1!, x2!, y2!) as unknown as Gradient;
  if (!attrs.gradientUnits) {
    const { x, y, width, height } = box();
    gradient.setTransform(width || 1, 0, 0, height || 1, x, y);
  }
  for (const { attrs: stop } of children) {
    const { r, g, b, opacity } = rgb(stop["stop-color"] ?? "#000");
    gradient.stop(+stop.offset!, [r || 0, g || 0, b || 0], opacity * +(stop["stop-opacity"] ?? 1));
  }
  return gradient;
}

/** PDFKit's patterns have one colour, so each shape of the tile is a pattern of its own. */
function fillWithPattern(doc: Document, d: string, tile: SVGNode, opacity: number): void {
  const [width, height] = [+tile.attrs.width!, +tile.attrs.height!];
  doc.save().path(d).clip();
  applyTransform(doc, tile.attrs.patternTransform);
  for (const { attrs } of tile.children) {
    const [fill, stroke] = [inkOf({ attrs, opacity }, "fill"), inkOf({ attrs, opacity }, "stroke")];
    // The background is the whole tile.
    if (fill)
      doc
        .fillColor(...fill)
        .rect(...EVERYWHERE)
        .fill();
    if (!stroke || !attrs.d) continue;
    const lines = recorded(doc, (pen) => {
      setLineStyle(pen, attrs);
      pen.path(attrs.d!).stroke();
    });
    const pattern = doc.pattern([0, 0, width, height], width, height, lines);
    doc
      .fillColor([pattern, stroke[0]] as never, stroke[1])
      .rect(...EVERYWHERE)
      .fill();
  }
  doc.restore();
}

/** The operators that some drawing comes to, in place of adding them to the page. */
function recorded(doc: Document, draw: (pen: Document) => void): string {
  const operators: string[] = [];
  const pen: Document = Object.create(doc);
  pen.addContent = (operator) => (operators.push(operator), pen);
  draw(pen);
  return operators.join("\n");
}
