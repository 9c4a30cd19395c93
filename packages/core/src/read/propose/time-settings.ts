import { numberColumn, type NumberHints } from "../../model/rows/number-column";
import { cellOf, type Row } from "../../model/rows/row";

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

/** The columns of amounts, if a row has several. They stay as written, since the chart reads them all in one unit. */
export function severalAmounts({ value, previous, period, panel }: Row): string[] {
  const wide = [period, panel].filter(Array.isArray).flat();
  return wide.length || previous
    ? [wide.length ? wide : value, previous].flat().filter(Boolean)
    : [];
}

/** The decimal mark of some columns, unless they leave it open. A file's delimiter is evidence that a chart lacks. */
export function decimalMarkOf(
  keys: readonly unknown[],
  rows: readonly Row[],
  hints: NumberHints,
): string | undefined {
  const cells = keys.flatMap((key) =>
    typeof key === "string" ? rows.map((row) => cellOf(row, key)) : [],
  );
  const { ambiguous, decimalSeparator } = numberColumn(cells, { ...hints, isAmount: true });
  return ambiguous || decimalSeparator === "." ? undefined : decimalSeparator;
}

/** In a page, a timeline plays the periods. In a picture, it names the one that shows. */
export function withTimeline(config: Row): Row {
  const { dataFields, children = [] } = config;
  return dataFields?.period ? { ...config, children: [...children, { type: "Timeline" }] } : config;
}

/** The config of a chart, as that of small multiples if it has the role `panel`. */
export function inPanels(config: Row): Row {
  const { panel: by, ...dataFields } = config.dataFields ?? {};
  if (!by) return config;
  const entries = Object.entries({ ...config, dataFields });
  const [whole, each] = [true, false].map((isOfWhole) =>
    Object.fromEntries(entries.filter(([key]) => OF_THE_WHOLE.includes(key) === isOfWhole)),
  );
  return { type: "SmallMultiples", by, ...whole, chart: each };
}
