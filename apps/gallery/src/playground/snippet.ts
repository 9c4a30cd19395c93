import type { Config, Reading } from "./reading";

/** Data up to this size is written into the code, which then needs no file. */
const MAX_INLINE_LENGTH = 4000;

const isNested = (value: unknown): value is object => typeof value === "object" && !!value;

/** JSON for a person to read: a row, or a list of names, stays on one line. */
export function tidyJSON(value: unknown, indent = ""): string {
  const spread = JSON.stringify(value, null, 1) ?? "null";
  const line = spread.replace(/\n */g, " ").replace(/^\[ (.*) \]$/, "[$1]");
  if (!isNested(value) || (indent && !Object.values(value).some(isNested))) return line;
  const inner = `${indent}  `;
  const isArray = Array.isArray(value);
  const entries = Object.entries(value).map(
    ([key, each]) => `${inner}${isArray ? "" : `${JSON.stringify(key)}: `}${tidyJSON(each, inner)}`,
  );
  return `${isArray ? "[" : "{"}\n${entries.join(",\n")}\n${indent}${isArray ? "]" : "}"}`;
}

/** A module that draws the chart in an element with the id "chart". */
export function snippet(config: Config, { source, data, kind }: Reading): string {
  const isInline = source.content.length <= MAX_INLINE_LENGTH;
  const isPlain = kind === "csv" || kind === "json";
  const url = encodeURIComponent(source.fileName ?? `data.${isPlain ? kind : "txt"}`);
  const needsImport = !isInline && !isPlain;
  const rows = isInline ? { data } : needsImport ? {} : { dataSource: { url } };
  return [
    'import { createFromConfig, themes } from "@ramify/charts";',
    ...(needsImport ? ['import { ImportParser } from "@ramify/import";'] : []),
    "",
    '// The page needs <div id="chart" style="height: 500px"></div>.',
    ...(isInline ? [] : ["// Serve your file beside it, under the name in dataSource.url."]),
    `export const chart = createFromConfig(${tidyJSON({ ...config, ...rows })}, "chart");`,
    "chart.themes = [themes.editorial];",
    ...(needsImport
      ? ["chart.dataSource.parser = new ImportParser();", `chart.dataSource.url = "${url}";`]
      : []),
  ].join("\n");
}
