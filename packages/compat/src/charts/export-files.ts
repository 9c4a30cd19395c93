import { download, toPNG, type ExportFormat } from "@ramify/export";
import type { Chart } from "@ramify/core";
import { saveFile } from "@ramify/core/internal";

type Writer = (chart: Chart) => Promise<Blob>;

async function toJPEG(chart: Chart): Promise<Blob> {
  const picture = await createImageBitmap(await toPNG(chart));
  const canvas = new OffscreenCanvas(picture.width, picture.height);
  canvas.getContext("2d")!.drawImage(picture, 0, 0);
  return canvas.convertToBlob({ type: "image/jpeg", quality: 0.92 });
}

/** One page of the chart's size, with its picture. */
async function toPDF(chart: Chart): Promise<Blob> {
  const jpeg = await toJPEG(chart);
  const { width, height } = await createImageBitmap(jpeg);
  // The picture has two pixels for each of the page's, and a point is 4/3 of those.
  const [across, down] = [width, height].map((pixels) => (pixels * 3) / 8);
  const stream = (entries: string, data: Blob): BlobPart[] => [
    `<<${entries}/Length ${data.size}>>\nstream\n`,
    data,
    "\nendstream",
  ];
  const objects = [
    ["<</Type/Catalog/Pages 2 0 R>>"],
    ["<</Type/Pages/Kids[3 0 R]/Count 1>>"],
    [
      `<</Type/Page/Parent 2 0 R/MediaBox[0 0 ${across} ${down}]/Contents 4 0 R/Resources<</XObject<</I 5 0 R>>>>>>`,
    ],
    stream("", new Blob([`${across} 0 0 ${down} 0 0 cm /I Do`])),
    stream(
      `/Subtype/Image/Width ${width}/Height ${height}/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode`,
      jpeg,
    ),
  ];
  let file = new Blob(["%PDF-1.4\n"]);
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((parts, index) => {
    table += `${`${file.size}`.padStart(10, "0")} 00000 n \n`;
    file = new Blob([file, `${index + 1} 0 obj\n`, ...parts, "\nendobj\n"]);
  });
  const trailer = `trailer\n<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${file.size}\n%%EOF\n`;
  return new Blob([file, table, trailer], { type: "application/pdf" });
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
  if (format !== "jpg" && format !== "pdf") return download(chart, format as ExportFormat, name);
  const file = await WRITERS.get(format)!(chart);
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
