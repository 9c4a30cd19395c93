import type { Chart, PictureOptions } from "@ramify/core";
import { pathBounds } from "@ramify/core/internal";
import { embeddedPicture, onBackground } from "./embed";
import { dataURL, fetched } from "./files";
import { finished } from "./finished";
import type { WebFont } from "./font-faces";
import type { FontFile } from "./pdf/fonts";
import { loadWriter } from "./pdf/load-writer";

export interface PDFOptions extends PictureOptions {
  /** A CSS colour, or `"transparent"`. Default: the chart's `surfaceColor`. */
  background?: string;
  /** Font files, or their addresses, for a `fontFamily` or for letters that no web font of the page has. */
  fonts?: readonly (string | ArrayBuffer | Uint8Array)[];
}

/** A picture that PDF has no format for is drawn at this many pixels along its longer side. */
const RASTER_SIZE = 512;

/** The current view as one page of vectors and selectable text, with its fonts. It needs no browser. */
export async function toPDF(
  chart: Chart,
  { background, extent, fonts = [] }: PDFOptions = {},
): Promise<Blob> {
  const [writePDF] = await Promise.all([loadWriter(), finished(chart)]);
  const page = chart.scene?.host.page;
  const picture = page
    ? await embeddedPicture(chart, { extent })
    : { svg: chart.toSVG({ extent }), fonts: [] };
  const svg = page ? await withRasters(picture.svg) : picture.svg;
  const own = fonts.map(async (font) => ({
    bytes: new Uint8Array(
      typeof font === "string" ? await (await fetched(font, page?.baseURI)).arrayBuffer() : font,
    ),
  }));
  return writePDF(onBackground(svg, chart, background), {
    fonts: await Promise.all([...picture.fonts.flatMap(fileOf), ...own]),
    measure: (text, font) => chart.scene!.ruler(font)(text),
    boundsOf: pathBounds,
    warn: (message) => chart.warn("not-embedded", message),
  });
}

function fileOf({ file, style }: WebFont): FontFile[] {
  const body = file?.split(";base64,")[1];
  if (!body) return [];
  const weight = style.getPropertyValue("font-weight").replace("bold", "700");
  return [
    {
      bytes: Uint8Array.from(atob(body), (char) => char.charCodeAt(0)),
      family: style.getPropertyValue("font-family"),
      weight: parseFloat(weight) || 400,
    },
  ];
}

/** Turns the images that are neither PNG nor JPEG into PNG. One that the browser cannot read stays. */
async function withRasters(svg: string): Promise<string> {
  for (const href of new Set(
    svg.match(/(?<=<image[^>]* href=")data:(?!image\/(png|jpeg);base64)[^"]+/g),
  )) {
    const image = new Image();
    image.src = href.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
    if (await image.decode().catch(() => true)) continue;
    const scale = RASTER_SIZE / Math.max(image.width, image.height);
    const canvas = new OffscreenCanvas(image.width * scale, image.height * scale);
    canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
    svg = svg.replaceAll(`href="${href}"`, `href="${await dataURL(await canvas.convertToBlob())}"`);
  }
  return svg;
}
