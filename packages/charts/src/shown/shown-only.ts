import { HeadlessHost, type Chart, type Row } from "@ramify/core";
import {
  FlowModel,
  isFlowData,
  findRows,
  isRecord,
  readFlow,
  setCell,
  textOf,
} from "@ramify/core/internal";
import { Tree } from "@ramify/tree";
import { createFromConfig } from "../create-from-config";
import { Columns } from "./columns";
import { fieldUses, type FieldUses } from "./field-uses";
import { flowRows, networkRows } from "./flow-rows";
import { holdersOf, shownItems, type Holder, type Rewritten } from "./holder";
import { heatMeasures, heatRulesOf, pairsOf, placeholderNotes, type Notes } from "./notes";
import { treeRows } from "./tree-rows";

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

/** A chart's config with no more data than the chart can show. */
export interface Shown {
  config: Row;
  /** For the chart, or for each of its series, what has to be given to `aggregatesFrom`. */
  notes: Notes[];
}

/**
 * Rewrites the JSON config of a chart that has read its data, for handing on. Rows and columns that the chart
 * cannot show are gone, and rows that it adds up are one. The result draws the same chart.
 */
export function shownOnly(chart: Chart, given: Row): Shown {
  const holders = holdersOf(chart);
  const uses = fieldUses(given);
  const rewritten = holders.map((holder) => rewrite(chart, holder, uses));
  const config = withSettings(
    given,
    rewritten.map(({ settings }) => settings),
  );

  const events = { warning() {}, error() {} };
  const look = { themes: chart.themes, language: { locale: chart.language.locale } };
  const copy = createFromConfig(
    { ...config, ...look, events, type: config.type as string },
    new HeadlessHost(),
  ) as Chart;
  try {
    const renamed = new Set<string>();
    const found = holdersOf(copy).map((other, i) => {
      const holder = holders[i]!;
      const { shown } = rewritten[i]!.columns;
      const pairs = pairsOf(
        shownItems(holder),
        shownItems({ ...holder, contents: other.contents }),
      );
      const texts = placeholderNotes(pairs, shown);
      const heat = heatMeasures(pairs, heatRulesOf(chart, holder), heatRulesOf(copy, other));
      // One note cannot be both the mean that a colour shows and the cell that a text shows.
      for (const [field, { areSame }] of heat) {
        const isNoted = !areSame || texts.some(([key]) => key === field);
        if (isNoted && shown.has(field) && !holder.component.modeler.ledger.aggregateOf(field))
          renamed.add(field);
      }
      return { texts, heat };
    });
    const notes = found.map(({ texts, heat }): Notes => [
      ...texts,
      ...[...heat].flatMap(([field, { values, areSame }]): Notes =>
        renamed.has(field)
          ? [[`${field}_`, values]]
          : areSame || texts.some(([key]) => key === field)
            ? []
            : [[field, values]],
      ),
    ]);
    return {
      config: withHeatFields(withRanges(config, chart, copy, notes), renamed) as Row,
      notes,
    };
  } finally {
    copy.dispose();
  }
}

function rewrite(
  chart: Chart,
  holder: Holder,
  uses: FieldUses,
): { settings: Row; columns: Columns } {
  const { component, contents, graph } = holder;
  const { dataFields } = component.modeler.readOptions();
  const isNetwork = !!graph && isFlowData(findRows(component.data, dataFields), dataFields);
  const roles = graph
    ? ["collapsed", "fixed", ...(isNetwork ? [] : ["linkWith"])]
    : chart instanceof Tree
      ? ["collapsed", "image", "linkWith"]
      : holder.tree
        ? []
        : ["column"];
  const columns = new Columns(holder, uses, [...roles, "hiddenInLegend"]);
  const written =
    contents instanceof FlowModel
      ? flowRows(holder, wholeFlow(holder), columns, uses.needsIds)
      : isNetwork
        ? networkRows(holder, wholeFlow(holder), columns, uses.needsIds)
        : treeRows(holder, columns, uses.needsIds);

  const { top, nodes, rows, settings } = written;
  const keys = new Set([...(nodes ?? []), ...rows].flatMap(Object.keys));
  const used = Object.entries(columns.dataFields).filter(
    ([role, key]) => role === "levels" || keys.has(key),
  );
  const filter = orderCategories(written, holder, columns) ?? settings.filter;
  const colorBy =
    settings.colorBy ?? (component.resolver.configured("colorBy") === "name" ? "name" : undefined);
  return {
    columns,
    settings: {
      ...settings,
      colorBy,
      filter,
      dataFields: Object.fromEntries(used),
      subtotals: "keep",
      data: nodes ? { nodes, links: top } : top,
    },
  };
}

/** The flow with every node under its own name and, where rows pass several links, with the negative ones. */
function wholeFlow({ component, contents }: Holder): FlowModel {
  const isFolded = contents instanceof FlowModel && contents.nodes.some((node) => node.isGroup);
  const isPruned =
    contents instanceof FlowModel &&
    contents.stages.length > 0 &&
    component.negativeValues === "omit";
  if (contents instanceof FlowModel && !isFolded && !isPruned) return contents;
  const options = component.modeler.readOptions();
  const negativeValues = isPruned ? "absolute" : options.negativeValues;
  return readFlow(component.data, { ...options, negativeValues }).model;
}

/**
 * Categories take their colours in the order of their first rows. If the rewritten rows have another, it puts a
 * row for each in front, and gives the filter that keeps those out of the chart.
 */
function orderCategories(
  { rows, top, nodes = [], settings }: Rewritten,
  { contents }: Holder,
  columns: Columns,
): Row | undefined {
  const key: string | undefined = settings.colorBy;
  const names = contents.categories?.names.filter(Boolean) ?? [];
  // Under a filter, a listed node that has no link is not drawn.
  if (
    !key ||
    (contents instanceof FlowModel &&
      contents.nodes.some((node) => node.isAlwaysDrawn && !node.size))
  )
    return;
  const known = new Set(names);
  const met = [...new Set([...nodes, ...rows].map((row) => textOf(row[key])))].filter((name) =>
    known.has(name),
  );
  if (met.every((name, i) => name === names[i])) return undefined;
  const flag = columns.free("onlyForOrder");
  const leaders = names.map((name) => {
    const row = { [flag]: true };
    setCell(row, key, name);
    return row;
  });
  for (const row of leaders.reverse()) top.unshift(row);
  return { [flag]: null };
}

/** A config with the settings of each holder in place of those that read the data. */
function withSettings(config: Row, all: readonly Row[]): Row {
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
function withRanges(config: Row, chart: Chart, copy: Chart, notes: readonly Notes[]): Row {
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

function withHeatFields(settings: unknown, renamed: ReadonlySet<string>): unknown {
  if (Array.isArray(settings)) return settings.map((each) => withHeatFields(each, renamed));
  if (!renamed.size || !isRecord(settings)) return settings;
  return Object.fromEntries(
    Object.entries(settings).map(([key, value]) => {
      if (key === "dataField" && renamed.has(value)) return [key, `${value}_`];
      return [key, key === "data" ? value : withHeatFields(value, renamed)];
    }),
  );
}
