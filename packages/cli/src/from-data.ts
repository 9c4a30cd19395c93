import { guessFields, type FieldGuess } from "@ramify/charts";
import { RamifyError, type Diagnostic, type FileContents, type FileOptions } from "@ramify/core";
import { colorBy, colorColumn, type ColorColumn } from "./color-by";
import { Columns } from "./columns";
import { legendOf, merge, type Config } from "./config";
import type { Input } from "./files";
import type { Flags } from "./flags";
import { parse } from "./parse";

const ROLES = {
  path: "path",
  id: "id",
  parent: "parent",
  children: "children",
  from: "fromName",
  to: "toName",
  value: "value",
  name: "name",
} as const;

const FLAGS = Object.keys(ROLES) as (keyof typeof ROLES)[];

/** The lowest level of a longer table would be specks, in a file of many megabytes. */
const MOST_ROWS_IN_FULL = 50_000;

export interface Reading {
  config: Config;
  /** What was chosen for the user, if anything was. */
  summary?: string;
  diagnostics: Diagnostic[];
}

/** What the columns are for. */
interface Plan extends FieldGuess {
  /** Whether any of it was left to be worked out. */
  isGuessed: boolean;
  color?: ColorColumn;
}

/** The config of a chart for some data. Flags win over `extra`, and that over what is worked out. */
export function fromData(type: string, input: Input, flags: Flags, extra: Config): Reading {
  const { plan, data, diagnostics } = read(type, input, flags, extra);
  const { settings, color } = plan;
  const columns = new Columns(data);
  // Left alone, a chart would not count rows that have a column named "value".
  if (flags.levels && !settings.dataFields.value && columns.find("value"))
    settings.dataFields.value = columns.add("count", () => 1);

  const { fromName } = settings.dataFields;
  const ofLinks =
    type === "SankeyDiagram" &&
    color &&
    fromName &&
    columns.rows.some((row) => color.key in row && fromName in row);
  const coloring = color
    ? colorBy(columns, color, !!ofLinks, legendOf(flags))
    : { legend: legendOf(flags) };
  const config = merge(defaultsFor(type, plan, columns.rows.length), coloring, extra, settings, {
    type,
    data,
    negativeValues: flags.negative,
    ...(type === "ForceDirectedTree"
      ? { series: flags.depth && { maxLevels: flags.depth } }
      : { maxLevels: flags.depth }),
  });
  return { config, summary: plan.isGuessed ? plan.summary : undefined, diagnostics };
}

function defaultsFor(type: string, { settings, color }: Plan, rows: number): Config {
  if (type === "SankeyDiagram") return { sortBy: "auto" };
  // A file cannot be drilled into, and only the leaves have a category.
  const showsAll =
    (settings.dataFields.levels && rows <= MOST_ROWS_IN_FULL) ||
    (color && color.kind !== "numbers");
  return type === "TreeMap" && showsAll ? { maxLevels: 10_000 } : {};
}

/**
 * The reader converts numbers and drops a total row, for which it has to know the columns. Where
 * they are not known beforehand, it reads twice, and the first rows are let go in between.
 */
function read(
  type: string,
  input: Input,
  flags: Flags,
  extra: Config,
): FileContents & { plan: Plan } {
  const options = fileOptions(flags, extra);
  let contents: FileContents | undefined = parse(input, options);
  const plan = planFor(type, contents.data, input.name, flags, extra);
  const valueField = plan.settings.dataFields.value;
  const numberFields = plan.color?.kind === "numbers" ? [plan.color.key] : undefined;
  if (numberFields || (valueField && !flags.value)) contents = undefined;
  return { plan, ...(contents ?? parse(input, { ...options, valueField, numberFields })) };
}

function planFor(type: string, data: unknown, name: string, flags: Flags, extra: Config): Plan {
  const columns = new Columns(data);
  if (!columns.rows.length) throw new RamifyError("no-input", `${name} has no rows of data.`);
  const dataFields = merge(extra.dataFields ?? {}, rolesOf(flags, columns));
  const guess = guessFields(data, type, {
    dataFields,
    pathSeparator: flags.separator ?? extra.pathSeparator,
    counts: !!flags.levels,
  });
  const chosen = guess.settings.dataFields;
  return {
    ...guess,
    isGuessed: !chosen.value || Object.keys(chosen).length > Object.keys(dataFields).length,
    color: flags.color === undefined ? undefined : colorColumn(columns, flags.color),
  };
}

function rolesOf(flags: Flags, columns: Columns): Config {
  const roles: Config = {};
  if (flags.levels !== undefined) roles.levels = columns.requireList("levels", flags.levels);
  for (const flag of FLAGS)
    if (flags[flag] !== undefined) roles[ROLES[flag]] = columns.require(flag, flags[flag]);
  return roles;
}

function fileOptions(flags: Flags, extra: Config): FileOptions {
  return {
    delimiter: flags.delimiter,
    encoding: flags.encoding,
    decimalSeparator: flags.decimal ?? extra.decimalSeparator,
    useColumnNames: flags.header,
    limits: extra.limits,
    valueField: flags.value,
    expected: [...(flags.levels?.split(",") ?? []), ...FLAGS.flatMap((flag) => flags[flag] ?? [])],
  };
}
