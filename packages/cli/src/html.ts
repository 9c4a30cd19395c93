import { readFile } from "node:fs/promises";
import { Component, type Chart } from "@ramify/core";
import { textOf } from "@ramify/core/internal";
import { merge, type Config } from "./config";
import { STANDALONE, type Job } from "./draw";
import { manifestOf } from "./files";

/** The page loads nothing, whatever its data names. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

const asText = (text: string): string =>
  text.replace(/[&<]/g, (char) => `&#${char.charCodeAt(0)};`);
const asJSON = (value: unknown): string => JSON.stringify(value, asCell).replaceAll("<", "\\u003c");
const asScript = (code: string): string =>
  code.replace(/^\ufeff|^\/\/# sourceMappingURL=.*/gm, "").replace(/<(?=\/script|!--)/gi, "\\x3c");

/** A workbook's dates and Parquet's long integers go into JSON as the text that a chart shows. */
function asCell(this: Config, key: string, value: unknown): unknown {
  return this[key] instanceof Date || typeof value === "bigint" ? textOf(this[key]) : value;
}

/** A config with the data that its sources loaded in their place. */
function withData({ dataSource, ...config }: Config, holder: unknown): Config {
  if (!(holder instanceof Component)) return config;
  if (dataSource) config.data = holder.data;
  const listed = config.series?.type ? [config.series] : config.series;
  if (!Array.isArray(listed)) return config;
  const series = [...Reflect.get(holder, "series")];
  return { ...config, series: listed.map((each, i) => withData(each, series[i])) };
}

/** One page that holds the library, the data and the live chart. It fills the window by default. */
export async function renderHTML(job: Job, chart: Chart, title: string): Promise<string> {
  const library = await readFile(
    new URL("dist/ramify.umd.js", manifestOf("@ramify/charts")),
    "utf8",
  );
  const { size, themes, locale } = job;
  const config = merge(
    STANDALONE,
    {
      navigationBar: "drillTo" in chart && job.config.type !== "Tree" ? {} : undefined,
      children: [{ type: "ExportMenu" }],
    },
    withData(job.config, chart),
    { language: locale && { locale: locale.name } },
  );
  const length = (pixels: number | undefined, whole: string): string =>
    pixels ? `${pixels}px` : whole;
  return `<!doctype html>
<html lang="${locale?.name.replace("_", "-") ?? "en"}">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${asText(title)}</title>
<style>
  html { color-scheme: ${themes.includes("auto") ? "light dark" : themes.includes("dark") ? "dark" : "light"} }
  body { margin: 0; font-family: system-ui, sans-serif }
  main { width: ${length(size.width, "100%")}; height: ${length(size.height, "100dvh")}; margin: auto }
</style>
<main id="chart"></main>
<script type="application/json" id="config">${asJSON(config)}</script>
<script>${asScript(library)}</script>
<script>${asScript(locale?.script ?? "")}</script>
<script>
  const chart = Ramify.createFromConfig(JSON.parse(document.getElementById("config").text), "chart");
  chart.themes = [...chart.themes, ...${asJSON(themes)}.map((name) => Ramify.themes[name])];
</script>
</html>
`;
}
