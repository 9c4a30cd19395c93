import { RamifyError, type Chart, type PictureOptions } from "@ramify/core";
import { quote, saveFile } from "@ramify/core/internal";
import { embeddedSVG, pageOf } from "./embed";
import { finished } from "./finished";
import { toCSV, toJSON } from "./tables";
import { toPDF } from "./to-pdf";
import { toPNG } from "./to-png";

export const FORMATS = ["png", "svg", "pdf", "csv", "json"] as const;

export type ExportFormat = (typeof FORMATS)[number];

const WRITERS: Record<
  ExportFormat,
  [type: string, (chart: Chart, options: PictureOptions) => BlobPart | Promise<BlobPart>]
> = {
  png: ["image/png", toPNG],
  svg: ["image/svg+xml", embeddedSVG],
  pdf: ["application/pdf", toPDF],
  // Without a byte-order mark, Excel reads the file in a legacy encoding.
  csv: ["text/csv", (chart) => `\ufeff${toCSV(chart)}`],
  json: ["application/json", (chart) => toJSON(chart)],
};

/** Has the browser save the chart as a file. The name gets the format's extension. */
export async function download(
  chart: Chart,
  format: ExportFormat,
  name = "chart",
  options: PictureOptions = {},
): Promise<void> {
  if (!FORMATS.includes(format))
    throw new RamifyError(
      "bad-format",
      `The format is ${quote(format)}. Expected ${FORMATS.join(", ")}.`,
    );
  const page = pageOf(chart);
  const [type, write] = WRITERS[format];
  await finished(chart);
  saveFile(page, new Blob([await write(chart, options)], { type }), `${name}.${format}`);
}
