import { existsSync } from "node:fs";
import { numberColumn, RamifyError } from "@ramify/core";
import { cellOf, quote } from "@ramify/core/internal";
import type { TimeRoles } from "@ramify/core/read";
import type { Columns } from "./columns";
import { merge, type Config } from "./config";
import type { Flags } from "./flags";

/** The settings of a config that are about the whole picture, and not about each panel. */
const OF_THE_WHOLE = [
  "data",
  "title",
  "subtitle",
  "source",
  "titles",
  "legend",
  "children",
  "language",
  "numberFormatter",
  "themes",
  "period",
  "comparePeriod",
];

/** The roles that `--previous`, `--period` and `--facet` name. A `--previous` that names a file has none. */
export function timeRoles({ previous, period, facet }: Flags, columns: Columns): TimeRoles {
  const roles = {
    previous:
      previous === undefined || namesFile(previous, columns)
        ? undefined
        : columns.require("previous", previous),
    period: period === undefined ? undefined : splitting("period", period, columns),
    panel: facet === undefined ? undefined : splitting("facet", facet, columns),
  };
  if (Array.isArray(roles.period) && Array.isArray(roles.panel))
    throw new RamifyError(
      "bad-flags",
      "--period and --facet both list columns of amounts. Give one of them a single column of names.",
    );
  return merge(roles);
}

export function hasTimeFlags({ previous, period, facet }: Flags): boolean {
  return (previous ?? period ?? facet) !== undefined;
}

/** A column goes before a file of the same name. */
function namesFile(previous: string, columns: Columns): boolean {
  return !columns.find(previous) && existsSync(previous);
}

/** One column of names, or the columns of a wide table: a list with commas, or a range such as `2008..2018`. */
function splitting(flag: string, text: string, columns: Columns): string | string[] {
  const ends = columns.find(text) ? [] : text.split("..");
  if (ends.length !== 2) {
    const keys = columns.requireList(flag, text);
    return keys.length > 1 ? keys : keys[0]!;
  }
  const [first, last] = ends.map((end) => columns.require(flag, end)) as [string, string];
  const keys = columns.between(first, last);
  if (keys.length > 1) return keys;
  throw new RamifyError(
    "bad-flags",
    `--${flag} is ${quote(text)}, which is one column. Name the first and the last.`,
  );
}

/** The columns of amounts, if a row has several. They stay as written, since the chart reads them all in one unit. */
export function severalAmounts({ value, previous, period, panel }: Config): string[] {
  const wide = [period, panel].filter(Array.isArray).flat();
  return wide.length || previous
    ? [wide.length ? wide : value, previous].flat().filter(Boolean)
    : [];
}

/** The decimal mark of some columns, unless they leave it open. A file's delimiter is evidence that a chart lacks. */
export function decimalMarkOf(
  keys: readonly string[],
  { rows }: Columns,
  hints: Parameters<typeof numberColumn>[1],
): string | undefined {
  const cells = keys.flatMap((key) => rows.map((row) => cellOf(row, key)));
  const { ambiguous, decimalSeparator } = numberColumn(cells, { ...hints, isAmount: true });
  return ambiguous || decimalSeparator === "." ? undefined : decimalSeparator;
}

/** In a page, a timeline plays the periods. In a picture, it names the one that shows. */
export function withTimeline(config: Config): Config {
  const { dataFields, children = [] } = config;
  return dataFields?.period ? { ...config, children: [...children, { type: "Timeline" }] } : config;
}

/** The config of a chart, as that of small multiples if it has the role `panel`. */
export function inPanels(config: Config): Config {
  const { panel: by, ...dataFields } = config.dataFields ?? {};
  if (!by) return config;
  const entries = Object.entries({ ...config, dataFields });
  const [whole, each] = [true, false].map((isOfWhole) =>
    Object.fromEntries(entries.filter(([key]) => OF_THE_WHOLE.includes(key) === isOfWhole)),
  );
  return { type: "SmallMultiples", by, ...whole, chart: each };
}
