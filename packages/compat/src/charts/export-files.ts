import { download, toPDF, toPNG, type ExportFormat } from "@ramify/export";
import type { Chart } from "@ramify/core";
import { saveFile } from "@ramify/core/internal";

type Writer = (chart: Chart) => Promise<Blob>;

async function toJPEG(chart: Chart): Promise<Blob> {
  const picture = await createImageBitmap(await toPNG(chart));
  const canvas = new OffscreenCanvas(picture.width, picture.height);
  canvas.getContext("2d")!.drawImage(picture, 0, 0);
  return canvas.convertToBlob({ type: "image/jpeg", quality: 0.92 });
}

const WRITERS = new Map<string, Writer>([
  ["png", toPNG],
  ["jpg", toJPEG],
  ["pdf", toPDF],
  ["svg", (chart) => Promise.resolve(new Blob([chart.toSVG()], { type: "image/svg+xml" }))],
]);

/** What `save` takes. */
export const FORMATS = ["png", "jpg", "svg", "pdf", "json", "csv", "print"];

/** The picture as a `data:` address. */
export async function addressOf(chart: Chart, format: string): Promise<string> {
  await chart.whenReady();
  const file = await (WRITERS.get(format) ?? toPNG)(chart);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return `data:${file.type};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
}

/** Has the browser save or print the chart. */
export async function save(chart: Chart, format: string, name: string): Promise<void> {
  if (format === "print") return print(chart);
  if (format !== "jpg") return download(chart, format as ExportFormat, name);
  const file = await toJPEG(chart);
  saveFile(chart.scene!.host.page!, file, `${name}.${format}`);
}

/** Prints the picture alone, from a frame of its own. */
async function print(chart: Chart): Promise<void> {
  const src = await addressOf(chart, "png");
  const page = chart.scene!.host.page!;
  const frame = page.body.appendChild(page.createElement("iframe"));
  frame.style.cssText = "position:fixed;width:0;height:0;border:0";
  const view = frame.contentWindow!;
  const image = view.document.body.appendChild(view.document.createElement("img"));
  image.style.maxWidth = "100%";
  await Object.assign(image, { src }).decode();
  view.onafterprint = () => frame.remove();
  view.print();
}
