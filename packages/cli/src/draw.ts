import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { createFromConfig, ForceDirectedTree, themes } from "@ramify/charts";
import { Chart, HeadlessHost, RamifyError, type Diagnostic, type Size } from "@ramify/core";
import { paddingSettings, quote } from "@ramify/core/internal";
import { merge, type Config } from "./config";
import type { LoadedLocale } from "./locale";

/** Everything that makes a picture. The config is JSON, so what is not stands beside it. */
export interface Job {
  config: Config;
  size: Partial<Size>;
  themes: (keyof typeof themes)[];
  locale?: LoadedLocale;
  /** Where the addresses of data sources start from. */
  folder: string;
}

/** A file has no page to give it a background and a margin. */
const STANDALONE = { opaque: true, ...paddingSettings(8) };

/** A picture cannot be clicked. */
const STILL = { HierarchyChart: { breadcrumbs: false } };

/** Serves a data source from a file beside the config, and never from the network. */
class FileHost extends HeadlessHost {
  refusal?: RamifyError;

  constructor(private readonly job: Job) {
    const { width = 960, height = 600 } = job.size;
    super({ width, height });
  }

  override async fetch(address: Parameters<typeof fetch>[0]): Promise<Response> {
    const path = `${address}`.replace(/[?#].*/s, "");
    try {
      if (/^([a-z][a-z\d+.-]+:|\/\/)/i.test(path))
        throw new Error("The command fetches nothing. Download it, and name the file.");
      return new Response(await readFile(resolve(this.job.folder, decodeURIComponent(path))));
    } catch (error) {
      throw (this.refusal = new RamifyError(
        "file",
        `Cannot read dataSource.url ${quote(path)}. ${(error as Error).message}`,
      ));
    }
  }
}

/** Draws a job on a headless host. The caller disposes the chart. */
export async function draw(
  job: Job,
  warn: (fault: Diagnostic) => void,
  progressed: (share: number) => void,
): Promise<Chart> {
  const host = new FileHost(job);
  const config = merge(job.config, { language: job.locale && { locale: job.locale.locale } });
  const chart: unknown = createFromConfig(config as { type: string }, host);
  if (!(chart instanceof Chart))
    throw new RamifyError("unknown-type", `type is ${quote(config.type)}, which is not a chart.`);
  try {
    chart.preset(STANDALONE);
    chart.events.on("warning", warn);
    if (chart instanceof ForceDirectedTree)
      chart.events.on("progress", ({ progress }) => progressed(progress));
    // The rejection below tells of an error.
    chart.events.on("error", () => {});
    chart.themes = [...chart.themes, ...job.themes.map((name) => themes[name]), STILL];
    await chart.whenReady();
    if (chart.pipeline.isEmpty)
      throw new RamifyError("no-input", "There is nothing to draw: no row has a value above 0.");
    return chart;
  } catch (error) {
    chart.dispose();
    throw host.refusal ?? error;
  }
}
