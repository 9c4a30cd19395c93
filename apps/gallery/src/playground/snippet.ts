import { RamifyError, type Chart } from "@ramify/charts";
import { shownOnly } from "@ramify/charts/internal";
import { CHARTS, type ChartType } from "./chart-types";
import type { Plan } from "./plan";
import type { Reading } from "./reading";
import { isLog, type Config, type Settings } from "./state/work";
import { tidyJSON } from "./tidy-json";

/** Data up to this size is written into the code, which then needs no file. */
const MAX_INLINE_LENGTH = 4000;

export type Target = "script" | "npm" | "react" | "command";

export interface Snippets {
  texts: Record<Target, string>;
  /** What the code calls the data's file. */
  fileName: string;
  /** Whether the code for pages holds its data. The command always reads the file. */
  isInline: boolean;
}

/** JSON that can stand in a `<script>`, where a `<` might end the element. */
const inCode = (value: unknown): string => tidyJSON(value).replaceAll("<", "\\u003c");

const inShell = (word: string): string =>
  /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

const lines = (...all: (string | false)[]): string =>
  all.filter((line) => line !== false).join("\n");

/** Code that draws the chart, for each way of using Ramify. */
export function snippets(
  { config: flat, drawn: config, whole }: Plan,
  { size: { width, height } = {}, events }: Settings,
  { source, kind, options }: Reading,
  chart: Chart,
): Snippets {
  const { sheet, rowsAt, encoding } = options;
  const inline = config.data
    ? config
    : source.content.length <= MAX_INLINE_LENGTH
      ? withShownData(config, chart)
      : undefined;
  const isInline = !!inline;
  const isPlain =
    (kind === "csv" || kind === "json") && !/\.(gz|zip)$/i.test(source.fileName ?? "");
  const file = source.fileName ?? `data.${isPlain ? kind : "txt"}`;
  const url = encodeURIComponent(file);
  const imports = !isInline && (!isPlain || !!rowsAt);
  const css = `${width ? `width: ${width}px; ` : ""}height: ${height ?? 500}px`;

  /** `from` is what stands before Ramify's names. */
  const setUp = (from: string): string =>
    lines(
      !isInline && "// Serve your file beside the page, under the name in dataSource.url.",
      `const config = ${inCode(inline ?? { ...config, dataSource: { url, ...(encoding && { encoding }) } })};`,
      `config.themes = [${from}themes.editorial];`,
      imports && `config.dataSource.parser = new ${from}ImportParser();`,
      ...Object.entries({ sheet, rowsAt }).map(
        ([key, value]) =>
          imports && !!value && `config.dataSource.parser.options.${key} = ${inCode(value)};`,
      ),
    );
  const parser = imports && 'import { ImportParser } from "@ramify/import";';
  const script = (name: string, built: string): string =>
    `<script src="node_modules/@ramify/${name}/dist/${built}.umd.js"></script>`;

  const { type, ...settings } = flat;
  // A chart knows only the classes of its own package by name.
  const parts: string[] = [
    config.legend ? ["HeatLegend", "Legend"] : [],
    config.chart?.type ?? [],
    [config.children ?? []].flat().flatMap((child) => child?.type ?? []),
  ].flat();
  const names = [config.type, ...parts, ...(parts.length ? ["register"] : []), "themes"];
  const flags = { sheet, rowsAt, encoding, width, height, ...(isLog(events) && events) };
  const texts = {
    script: lines(
      '<!doctype html>\n<meta charset="utf-8" />',
      `<div id="chart" style="${css}"></div>`,
      script("charts", "ramify"),
      imports && script("import", "import"),
      "<script>",
      setUp("Ramify."),
      'const chart = Ramify.createFromConfig(config, "chart");',
      "</script>",
    ),
    npm: lines(
      'import { createFromConfig, themes } from "@ramify/charts";',
      parser,
      "",
      setUp(""),
      `// The page needs <div id="chart" style="${css}"></div>.`,
      'export const chart = createFromConfig(config, "chart");',
    ),
    react: lines(
      `import { ${names.join(", ")} } from "@ramify/charts";`,
      parser,
      'import { RamifyChart } from "@ramify/react";',
      "",
      parts.length > 0 && `register(${parts.join(", ")});`,
      setUp(""),
      "",
      "export function MyChart() {",
      `  return <RamifyChart type={${config.type}} config={config} style={{ ${width ? `width: ${width}, ` : ""}height: ${height ?? 500} }} />;`,
      "}",
    ),
    command: [
      ...["npx", "ramify", CHARTS[type as ChartType].command, file.replace(/^-/, "./-")],
      ...Object.entries(flags).flatMap(([name, value]) => flagFor(name, value)),
      ...whole.flatMap((column) => wholeFlags(column, flat)),
      ...countingFlags(flat),
      ...["--config", JSON.stringify(settings), "-o", "chart.svg"],
    ]
      .map(inShell)
      .join(" "),
  };
  return { texts, fileName: file, isInline };
}

/** The config with only the data that its chart shows, unless the chart needs the single rows for its aggregates. */
function withShownData(config: Config, chart: Chart): object | undefined {
  try {
    const shown = shownOnly(chart, config);
    return shown.notes.flat().length ? undefined : shown.config;
  } catch (error) {
    if (error instanceof RamifyError && error.code === "not-reproduced") return undefined;
    throw error;
  }
}

function flagFor(name: string, value: unknown): string[] {
  const flag = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  return !value ? [] : value === true ? [flag] : [flag, `${value}`];
}

/** Without these, the command would guess a column of sizes. */
function countingFlags({ dataFields }: Config): string[] {
  const { levels, value } = (dataFields ?? {}) as { levels?: unknown; value?: unknown };
  return Array.isArray(levels) && !value ? ["--levels", levels.join()] : [];
}

/** Without these, the command would pick one year. They replace the column's condition in the config. */
function wholeFlags(column: string, { filter }: Config): string[] {
  const left: unknown[] = filter?.[column]?.except ?? [];
  return ["--where", `${column}=*`, ...left.flatMap((cell) => ["--except", `${column}=${cell}`])];
}
