import type { Diagnostic } from "@ramify/core";
import { findRows } from "@ramify/core/internal";
import { hasLayout, tidyFile } from "@ramify/core/read";
import type { Imported, ImportOptions } from "@ramify/import";
import { colorBy } from "./color-by";
import { Columns } from "./columns";
import { legendOf, merge, type Config } from "./config";
import type { Input } from "./files";
import type { Flags } from "./flags";
import { parseData } from "./parse";
import { planFor, typedRoles, type Plan } from "./plan";

/** The lowest level of a longer table would be specks, in a file of many megabytes. */
const MOST_ROWS_IN_FULL = 50_000;

export interface Reading {
  config: Config;
  /** How the file was read, a line each. It may explain a failure, so it comes before the drawing. */
  choices: string[];
  /** What to know about the chart, once there is one. */
  notes: string[];
  diagnostics: Diagnostic[];
  /** For each row of the config, its index among the file's. */
  places?: number[];
}

/** The config of a chart for some data. Flags win over `extra`, and that over what is worked out. */
export async function fromData(
  type: string,
  input: Input,
  flags: Flags,
  extra: Config,
): Promise<Reading> {
  const { plan, notes, diagnostics, ...contents } = await read(type, input, flags, extra);
  const { settings, color } = plan;
  const data = findRows(contents.data, settings.dataFields);
  const columns = new Columns(data);
  // Left alone, a chart would not count rows that have a column named "value".
  if (flags.levels && !settings.dataFields.value && columns.find("value"))
    settings.dataFields.value = columns.add("count", () => 1);

  const { fromName } = settings.dataFields;
  const ofLinks =
    (type === "SankeyDiagram" || type === "ChordDiagram") &&
    color &&
    fromName &&
    columns.rows.some((row) => color.key in row && fromName in row);
  const coloring = color
    ? colorBy(columns, color, !!ofLinks, legendOf(flags))
    : { legend: legendOf(flags) };
  const { pathSeparator } = settings;
  const config = merge(
    defaultsFor(type, plan, columns.rows.length, !flags.theme?.includes("plain")),
    coloring,
    extra,
    settings,
    {
      type,
      data,
      negativeValues: flags.negative,
      subtotals: flags.subtotals,
      fillDown: flags.fillDown,
      ...(type === "ForceDirectedTree"
        ? { series: (flags.depth ?? pathSeparator) && { maxLevels: flags.depth, pathSeparator } }
        : { maxLevels: flags.depth }),
    },
  );
  if (type === "ForceDirectedTree") delete config.pathSeparator;
  const numberHints = {
    delimiter: contents.delimiter,
    decimalSeparator: flags.decimal ?? extra.decimalSeparator,
  };
  const tidy = hasLayout(contents)
    ? tidyFile(data, { ...config, pathSeparator, numberHints })
    : undefined;
  return {
    config: tidy ? { ...config, ...tidy.settings, data: tidy.data } : config,
    choices: plan.summary ? [...notes, plan.summary] : notes,
    notes: plan.notes,
    places: tidy?.places,
    diagnostics: [...diagnostics, ...plan.diagnostics, ...(tidy?.diagnostics ?? [])],
  };
}

function defaultsFor(
  type: string,
  { settings, color }: Plan,
  rows: number,
  goesByRoom: boolean,
): Config {
  if (type === "SankeyDiagram") return { sortBy: "auto" };
  // A file cannot be drilled into, and only the leaves have a category.
  const showsAll =
    (!goesByRoom && settings.dataFields.levels && rows <= MOST_ROWS_IN_FULL) ||
    (color && color.kind !== "numbers");
  return type === "TreeMap" && showsAll ? { maxLevels: 10_000 } : {};
}

/**
 * The reader converts numbers as the file spells them, for which it has to know the columns. Where
 * they are not known beforehand, it reads twice, and the first rows are let go in between.
 */
async function read(
  type: string,
  input: Input,
  flags: Flags,
  extra: Config,
): Promise<Imported & { plan: Plan }> {
  const options = fileOptions(flags, extra);
  let contents: Imported | undefined = await parseData(input, options);
  const plan = planFor(type, contents, input.name, flags, extra);
  const valueField = plan.settings.dataFields.value;
  const numberFields = plan.color?.kind === "numbers" ? [plan.color.key] : undefined;
  if (numberFields || (valueField && !flags.value)) contents = undefined;
  contents ??= await parseData(input, { ...options, valueField, numberFields });
  return { plan, ...contents };
}

function fileOptions(flags: Flags, extra: Config): ImportOptions {
  return {
    sheet: flags.sheet,
    rowsAt: flags.rowsAt,
    delimiter: flags.delimiter,
    encoding: flags.encoding,
    decimalSeparator: flags.decimal ?? extra.decimalSeparator,
    useColumnNames: flags.header,
    limits: extra.limits,
    valueField: flags.value,
    outlineField: flags.outline ?? extra.dataFields?.outline,
    // Totals are sought later, at every level.
    subtotals: "keep",
    expected: Object.values(typedRoles(flags)).flat(),
  };
}
