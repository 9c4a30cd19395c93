import { convertCells, Diagnostics, findRows } from "@ramify/core/internal";
import {
  chartDefaults,
  colorBy,
  decimalMarkOf,
  hasLayout,
  severalAmounts,
  tidyFile,
} from "@ramify/core/read";
import type { ImportOptions } from "@ramify/import";
import { Unanswered } from "./ask";
import { Columns } from "./columns";
import { legendOf, merge, type Config } from "./config";
import type { Input } from "./files";
import type { Flags } from "./flags";
import { asksForJourneys, fromEvents } from "./from-events";
import { parseData } from "./parse";
import { planFor, typedRoles } from "./plan";
import type { Reading } from "./reading";
import { hasTimeFlags } from "./time-flags";

/** The lowest level of a longer table would be specks, in a file of many megabytes. */
const MOST_ROWS_IN_FULL = 50_000;

/** The config of a chart for some data. Flags win over `extra`, and that over what is worked out. */
export async function fromData(
  type: string,
  input: Input,
  flags: Flags,
  extra: Config,
  playsYears = false,
): Promise<Reading> {
  const contents = await parseData(input, fileOptions(flags, extra));
  if (asksForJourneys(flags)) return fromEvents(type, contents, flags, extra);
  const plan = planFor(type, contents, input.name, flags, extra, playsYears);
  if (plan.question) throw new Unanswered(plan.question);
  const { notes, delimiter } = contents;
  const { settings, color } = plan;
  const numberHints = { delimiter, decimalSeparator: flags.decimal ?? extra.decimalSeparator };

  // The reader converts the numbers of the columns that it was told of, as the file spells them.
  const faults = new Diagnostics();
  const { value } = settings.dataFields;
  const several = severalAmounts(settings.dataFields);
  const amounts = [
    several.length || flags.previous || (flags.value && !hasTimeFlags(flags)) ? undefined : value,
    color?.kind === "numbers" ? color.key : undefined,
  ];
  const numbers = amounts.filter((key) => typeof key === "string");
  if (numbers.length) convertCells(contents.data, {}, numbers, numberHints, faults);

  const data = findRows(contents.data, settings.dataFields);
  const columns = new Columns(data);

  const { fromName } = settings.dataFields;
  const ofLinks =
    (type === "SankeyDiagram" || type === "ChordDiagram") &&
    color &&
    fromName &&
    columns.rows.some((row) => color.key in row && fromName in row);
  // To a chart, "name" means each node's name, whatever column that comes from.
  if (color?.kind === "categories" && color.key === "name")
    color.key = columns.add("category", (row) => row.name);
  const coloring = color ? colorBy(color, !!ofLinks, legendOf(flags)) : { legend: legendOf(flags) };
  // A file cannot be drilled into, and only the editorial theme shows what it has room for.
  const showsAll =
    type === "TreeMap" &&
    flags.theme?.includes("plain") &&
    settings.dataFields.levels &&
    columns.rows.length <= MOST_ROWS_IN_FULL;
  const { pathSeparator } = settings;
  const config = merge(
    chartDefaults(type, color),
    showsAll ? { maxLevels: 10_000 } : {},
    coloring,
    { colorByChange: (flags.previous !== undefined && !color) || undefined },
    {
      decimalSeparator:
        several.length || flags.previous
          ? decimalMarkOf([...several, value], columns.rows, numberHints)
          : undefined,
    },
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
  const tidy = hasLayout(contents)
    ? tidyFile(data, { ...config, pathSeparator, numberHints })
    : undefined;
  return {
    config: tidy ? { ...config, ...tidy.settings, data: tidy.data } : config,
    choices: plan.summary ? [...notes, plan.summary] : notes,
    notes: plan.notes,
    roles: settings.dataFields,
    places: tidy?.places,
    caption: plan.caption,
    diagnostics: [
      ...contents.diagnostics,
      ...faults.list(),
      ...plan.diagnostics,
      ...(tidy?.diagnostics ?? []),
    ],
  };
}

function fileOptions(flags: Flags, extra: Config): ImportOptions {
  return {
    sheet: flags.sheet,
    table: flags.table,
    rowsAt: flags.rowsAt,
    delimiter: flags.delimiter,
    encoding: flags.encoding,
    decimalSeparator: flags.decimal ?? extra.decimalSeparator,
    useColumnNames: flags.header,
    limits: extra.limits,
    valueField: hasTimeFlags(flags) ? undefined : flags.value,
    outlineField: flags.outline ?? extra.dataFields?.outline,
    // Totals are sought later, at every level.
    subtotals: "keep",
    expected: [
      Object.values(typedRoles(flags)),
      [flags.previous, flags.period, flags.facet].flatMap((names) => names?.split(/,|\.\./) ?? []),
      flags.case ?? [],
      flags.time ?? [],
      flags.step ?? [],
    ].flat(2),
  };
}
