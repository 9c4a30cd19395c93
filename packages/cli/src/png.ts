import { fileURLToPath } from "node:url";
import { RamifyError } from "@ramify/core";
import { countHas, nameList } from "@ramify/core/internal";
import { manifestOf } from "./files";
import { beyondFont, withNoGlyph } from "./png-text";

const FONT = "Arimo";
const FACES = ["400Regular", "400Regular_Italic", "700Bold", "700Bold_Italic"];
/** A gigabyte of bitmap. The renderer aborts the process where it cannot allocate one. */
const MOST_PIXELS = 2 ** 28;

export function fontFile(face: string): string {
  return fileURLToPath(
    new URL(`${face}/${FONT}_${face}.ttf`, manifestOf("@expo-google-fonts/arimo")),
  );
}

/** Whether the renderer can draw an image without opening any file. */
function isSelfContained(href: string): boolean {
  if (/^data:image\/(png|jpe?g|gif)[;,]/.test(href)) return true;
  const [, base64, body = ""] = /^data:image\/svg\+xml[^,]*?(;base64)?,(.*)/s.exec(href) ?? [];
  const source = base64 ? Buffer.from(body, "base64").toString() : unescape(body);
  return /^\s*(<|&#60;)/.test(source) && !/image|!entity/i.test(source);
}

/** An SVG as a PNG. Text is in the bundled font; the system's fonts serve only what that cannot. */
export async function renderPNG(
  svg: string,
  scale: number,
  warn: (message: string) => void,
): Promise<Uint8Array> {
  const [, width, height] = /width="(.*?)" height="(.*?)"/.exec(svg)!;
  const pixels = Number(width) * Number(height) * scale ** 2;
  if (pixels > MOST_PIXELS)
    throw new RamifyError(
      "limit",
      `The PNG would have ${Math.round(pixels / 1e6)} million pixels. Lower --scale or the size.`,
    );

  let dropped = 0;
  const safe = svg
    .replace(/ xlink:href="[^"]*"/g, "")
    .replace(/ href="([^"]*)"/g, (attribute, href) =>
      isSelfContained(href) ? attribute : (dropped++, ""),
    );
  if (dropped)
    warn(
      `${countHas(dropped, "image")} an address, which a PNG does not load. Give it as a data: URL, or write SVG.`,
    );

  const hasOwnFont = new Set(safe.match(/font-family="[^"]*/g)).size > 1;
  const { renderAsync } = await import("@resvg/resvg-js");
  const unusual = beyondFont(safe);
  const font = {
    fontFiles: FACES.map(fontFile),
    loadSystemFonts: hasOwnFont || unusual.length > 0,
    defaultFontFamily: FONT,
    sansSerifFamily: FONT,
  };
  const lost = unusual.length ? await withNoGlyph(unusual, font) : [];
  if (lost.length)
    warn(
      `No font here can draw ${nameList(lost, 8)}, so the PNG lacks ${lost.length > 1 ? "them" : "it"}. Install a font that can, or write SVG.`,
    );
  const image = await renderAsync(safe, {
    font,
    fitTo: { mode: "zoom", value: scale },
    logLevel: "off",
  });
  return image.asPng();
}
