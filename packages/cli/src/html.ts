import { readFile } from "node:fs/promises";
import { aggregatesFrom, shownOnly } from "@ramify/charts/internal";
import type { Chart } from "@ramify/core";
import { merge } from "./config";
import { STANDALONE, type Job } from "./draw";
import { manifestOf } from "./files";
import { pageJSON } from "./page-json";

/** The page loads nothing, whatever its data names. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

const asText = (text: string): string =>
  text.replace(/[&<]/g, (char) => `&#${char.charCodeAt(0)};`);
const asScript = (code: string): string =>
  code.replace(/^\ufeff|^\/\/# sourceMappingURL=.*/gm, "").replace(/<(?=\/script|!--)/gi, "\\x3c");

/** One page that holds the library, the live chart, and no more data than that can show. It fills the window by default. */
export async function renderHTML(job: Job, chart: Chart, title: string): Promise<string> {
  const library = await readFile(
    new URL("dist/ramify.umd.js", manifestOf("@ramify/charts")),
    "utf8",
  );
  const { size, themes, locale } = job;
  const shown = shownOnly(chart, job.config);
  const config = merge(
    STANDALONE,
    {
      navigationBar: "drillTo" in chart && job.config.type !== "Tree" ? {} : undefined,
      children: [{ type: "ExportMenu" }],
    },
    shown.config,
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
<script type="application/json" id="config">${pageJSON(config)}</script>
<script type="application/json" id="notes">${pageJSON(shown.notes)}</script>
<script>${asScript(library)}</script>
<script>${asScript(locale?.script ?? "")}</script>
<script>
  const [config, notes] = ["config", "notes"].map((id) => JSON.parse(document.getElementById(id).text));
  const holders = config.data ? [config] : config.series;
  holders.forEach((holder, i) => (holder.aggregates = (${aggregatesFrom})(notes[i])));
  const chart = Ramify.createFromConfig(config, "chart");
  chart.themes = [...chart.themes, ...${pageJSON(themes)}.map((name) => Ramify.themes[name])];
</script>
</html>
`;
}
