import { download, type Chart, type ExportFormat } from "@ramify/charts";
import { pageHTML } from "@ramify/charts/internal";
import { saveFile } from "@ramify/core/internal";
import { LIBRARY_FILE } from "./library-file";
import type { Config, Settings, Source } from "./state/work";

/** A chart, and what it was made from. */
export interface Figure {
  chart: Chart;
  /** With its rows. */
  config: Config;
  size: Settings["size"];
}

export function save(content: Source["content"], name: string): void {
  saveFile(document, new Blob([content as BlobPart]), name);
}

/** A file is named after its chart's title. */
export function nameOf({ title }: Config): string {
  const words = typeof title === "string" && title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu);
  return words ? words.slice(0, 10).join("-") : "chart";
}

async function scriptsOf(): Promise<string[]> {
  const response = await fetch(LIBRARY_FILE);
  if (!response.ok) throw new Error(`The site's ${LIBRARY_FILE} could not be loaded. Try again.`);
  return [await response.text()];
}

export async function saveFigure({ chart, config, size }: Figure, format: string): Promise<void> {
  const name = nameOf(config);
  // A picture cannot be scrolled.
  const extent = config.type === "FlameGraph" ? "all" : "view";
  if (format !== "html") return download(chart, format as ExportFormat, name, { extent });
  const options = {
    title: `${config.title ?? "Chart"}`,
    themes: ["editorial", "auto"],
    size,
    scriptsOf,
  };
  save(await pageHTML(chart, { ...config, viewState: chart.viewState }, options), `${name}.html`);
}
