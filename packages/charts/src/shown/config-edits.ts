import type { Chart, Row } from "@ramify/core";
import { isRecord } from "@ramify/core/internal";
import type { Notes } from "./notes";

/** The settings that say how to read the data. The rewritten rows have their own. */
const READING = [
  "data",
  "dataSource",
  "dataFields",
  "filter",
  "subtotals",
  "fillDown",
  "parentValues",
  "colorBy",
  "aggregates",
];

/** A config with the settings of each holder in place of those that read the data. */
export function withSettings(config: Row, all: readonly Row[]): Row {
  const without = (settings: Row): Row =>
    Object.fromEntries(Object.entries(settings).filter(([key]) => !READING.includes(key)));
  const over = (settings: Row, own: Row): Row => ({
    ...without(settings),
    ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)),
  });
  const { series } = config;
  const listed: unknown = series?.type ? [series] : series;
  if (Array.isArray(listed) && listed.length === all.length && config.type === "ForceDirectedTree")
    return { ...without(config), series: listed.map((each, i) => over(each, all[i]!)) };
  const isTemplate = config.type === "ForceDirectedTree" && isRecord(series);
  return over(isTemplate ? { ...config, series: without(series) } : config, all[0]!);
}

/** Nodes that cannot be seen may have set the ends of a heat rule's range. */
export function withRanges(config: Row, chart: Chart, copy: Chart, notes: readonly Notes[]): Row {
  if (!config.heatRules) return config;
  const heatRules = [config.heatRules].flat().map((rule: Row) => {
    const [was, is] = [chart, copy].map((each) =>
      each.heatRules.scales.scaleFor(rule.property ?? "fill"),
    );
    const isSame =
      !notes.flat().length && was?.minValue === is?.minValue && was?.maxValue === is?.maxValue;
    return !was || isSame ? rule : { ...rule, minValue: was.minValue, maxValue: was.maxValue };
  });
  return { ...config, heatRules };
}

/** Points the heat rules of some fields at their notes. */
export function withHeatFields(settings: unknown, renamed: ReadonlySet<string>): unknown {
  if (Array.isArray(settings)) return settings.map((each) => withHeatFields(each, renamed));
  if (!renamed.size || !isRecord(settings)) return settings;
  return Object.fromEntries(
    Object.entries(settings).map(([key, value]) => {
      if (key === "dataField" && renamed.has(value)) return [key, `${value}_`];
      return [key, key === "data" ? value : withHeatFields(value, renamed)];
    }),
  );
}
