import { RamifyError, type Chart, type PictureOptions } from "@ramify/core";
import { quote } from "@ramify/core/internal";
import { embeddedSVG } from "./embed";
import { dataURL } from "./files";

export interface PNGOptions extends PictureOptions {
  /** Pixels of the picture for each pixel of the chart. Default 2. */
  scale?: number;
  /** A CSS colour, or `"transparent"`. Default: the chart's `surfaceColor`. */
  background?: string;
}

/** The current view as a PNG, in the chart's web font. It needs a browser, and rejects if the chart is hidden. */
export async function toPNG(
  chart: Chart,
  { scale = 2, ...options }: PNGOptions = {},
): Promise<Blob> {
  const svg = await embeddedSVG(chart, options);
  const image = new Image();
  image.src = await dataURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode();
  // Chromium lays out a text that needs several font files one task after the image is decoded.
  await new Promise((resolve) => setTimeout(resolve));
  try {
    const canvas = new OffscreenCanvas(image.width * scale, image.height * scale);
    canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob();
  } catch {
    throw new RamifyError("no-size", `The browser cannot make a PNG at scale ${quote(scale)}.`);
  }
}
