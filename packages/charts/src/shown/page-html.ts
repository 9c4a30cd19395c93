import type { Chart, Row, Size } from "@ramify/core";
import { paddingSettings } from "@ramify/core/internal";
import { aggregatesFrom } from "./notes";
import { pageJSON } from "./page-json";
import { packagesFor } from "../register-all";
import { shownOnly } from "./shown-only";

export interface PageOptions {
  title: string;
  /** The text of the scripts for some packages, such as `["core", "treemap"]`, in the order to run them. */
  scriptsOf(packages: string[]): Promise<string[]>;
  /** The names of the chart's themes. */
  themes: readonly string[];
  /** Default: the window's. */
  size?: Partial<Size>;
  /** The chart's locale, and the script that declares it, unless it is a tag. */
  locale?: { name: string; script?: string | undefined } | undefined;
}

/** The page loads nothing, whatever its data names. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";
/** The PDF writer would make the page five times as large. */
const MENU = { type: "ExportMenu", formats: ["png", "svg", "csv", "json"] };

const asText = (text: string): string =>
  text.replace(/[&<]/g, (char) => `&#${char.charCodeAt(0)};`);
const asScript = (code: string): string =>
  code.replace(/^\ufeff|^\/\/# sourceMappingURL=.*/gm, "").replace(/<(?=\/script|!--)/gi, "\\x3c");

/**
 * One page with a drawn chart, given the JSON config that made it. It holds the picture, which shows
 * with scripts off, the code of that chart, and no more data than the chart can show.
 */
export async function pageHTML(chart: Chart, given: Row, options: PageOptions): Promise<string> {
  const { title, themes, size = {}, locale } = options;
  const shown = shownOnly(chart, given);
  const config: Row = {
    opaque: true,
    ...paddingSettings(8),
    navigationBar:
      "drillTo" in chart && !/^(Tree|FlameGraph)$/.test(`${given.type}`) ? {} : undefined,
    ...shown.config,
    children: [...(shown.config.children ?? []), MENU],
    ...(locale && { language: { ...shown.config.language, locale: locale.name } }),
  };
  const picture = chart.toSVG();
  const scripts = [...(await options.scriptsOf(packagesFor(config))), locale?.script ?? ""];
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
  main > svg[xmlns] { display: block; margin: auto; max-width: 100%; height: auto }
</style>
<main id="chart">${picture}</main>
<script type="application/json" id="config">${pageJSON(config)}</script>
<script type="application/json" id="notes">${pageJSON(shown.notes)}</script>
<script>${scripts.map(asScript).join("\n;")}</script>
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
