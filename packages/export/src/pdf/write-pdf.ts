// This folder runs none of core's code, so that its script needs no other.
import PDFDocument from "pdfkit";
import { fontChooser, openFace, spareFaces, type FontFile } from "./fonts";
import { applyTransform, paintPath, type Pen, type Sheet } from "./paint";
import { readSVG, type Attributes, type SVGNode } from "./read-svg";
import { drawText, type Typesetter } from "./text";

export interface WriteOptions {
  fonts: readonly FontFile[];
  measure: Typesetter["measure"];
  boundsOf: Sheet["boundsOf"];
  warn(message: string): void;
}

/** CSS has 96 pixels to the inch, and PDF 72 points. */
const POINTS = 0.75;
const INHERITED = /^(fill|stroke|font|text)/;

/** One page with an SVG that Ramify wrote. Equal input gives equal bytes. */
export async function writePDF(
  svg: string,
  { fonts, measure, boundsOf, warn }: WriteOptions,
): Promise<Blob> {
  const picture = readSVG(svg);
  const { width, height, "aria-label": title = "" } = picture.root.attrs;
  const description = picture.root.children.find(({ tag }) => tag === "desc")?.text ?? "";
  const opened = await Promise.allSettled(fonts.map(openFace));
  const faces = opened.flatMap((each) => (each.status === "fulfilled" ? [each.value] : []));
  if (faces.length < fonts.length)
    warn(
      "A font could not be read, so the PDF has Arimo in its place. Give it as TTF, OTF, WOFF or WOFF2.",
    );
  const lacking = new Set<string>();
  const setter = { fontsFor: fontChooser(faces, await spareFaces()), measure, lacking };

  const doc = new PDFDocument({
    size: [+width! * POINTS, +height! * POINTS],
    margin: 0,
    pdfVersion: "1.7",
    // No standard font is loaded, since none would be embedded.
    font: "",
    info: { Title: title, Subject: description, Creator: "Ramify", CreationDate: new Date(0) },
  });
  const chunks: BlobPart[] = [];
  doc.on("data", (chunk) => chunks.push(chunk));
  const ended = new Promise((resolve) => doc.on("end", resolve));
  doc.scale(POINTS);
  drawNode(picture.root, { attrs: {}, opacity: 1 }, { doc, picture, boundsOf, setter, warn });
  doc.end();
  await ended;
  if (lacking.size)
    warn(
      `No font of the PDF has ${[...lacking].slice(0, 8).join(", ")}. Pass one that does in the option fonts, or write SVG.`,
    );
  return new Blob(chunks, { type: "application/pdf" });
}

interface Page extends Sheet {
  setter: Typesetter;
  warn: WriteOptions["warn"];
}

function drawNode(node: SVGNode, outer: Pen, page: Page): void {
  const { doc, picture } = page;
  const { tag, attrs, children } = node;
  if (tag === "defs" || attrs.visibility === "hidden") return;
  const pen = {
    attrs: { ...outer.attrs, ...attrs },
    opacity: outer.opacity * +(attrs.opacity ?? 1),
  };
  doc.save();
  applyTransform(doc, attrs.transform);
  const clip = picture.definitionOf(attrs["clip-path"]);
  if (clip) doc.path(clip.children.map(outlineOf).join("")).clip();
  const outline = outlineOf(node);
  if (outline) paintPath(outline, pen, page);
  else if (tag === "text") drawText(doc, node, pen, page.setter);
  else if (tag === "image") drawImage(attrs, pen.opacity, page);
  else {
    const handed = Object.entries(pen.attrs).filter(([name]) => INHERITED.test(name));
    const inner = { ...pen, attrs: Object.fromEntries(handed) };
    for (const child of children) drawNode(child, inner, page);
  }
  doc.restore();
}

function outlineOf({ tag, attrs }: SVGNode): string | undefined {
  const number = (name: string): number => +(attrs[name] ?? 0);
  if (tag === "rect") {
    const [x, y, width, height] = ["x", "y", "width", "height"].map(number);
    return `M${x},${y}h${width}v${height}H${x}Z`;
  }
  if (tag !== "circle") return attrs.d;
  const r = number("r");
  const half = (dx: number): string => `a${r},${r} 0 1 0 ${dx},0`;
  return `M${number("cx") - r},${number("cy")}${half(2 * r)}${half(-2 * r)}Z`;
}

function drawImage(attrs: Attributes, opacity: number, { doc, warn }: Page): void {
  const { href = "", x = 0, y = 0, width = 0, height = 0 } = attrs;
  if (!/^data:image\/(png|jpeg);base64,/.test(href))
    return warn(
      "The PDF lacks an image that it could not read. Give it as a data: URL of a PNG or a JPEG.",
    );
  doc
    .fillOpacity(opacity)
    .image(href, +x, +y, { fit: [+width, +height], align: "center", valign: "center" });
}
