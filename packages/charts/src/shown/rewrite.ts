import type { Chart, Row } from "@ramify/core";
import {
  Diagnostics,
  findRows,
  FlowModel,
  isFlowData,
  readFlow,
  setCell,
  textOf,
} from "@ramify/core/internal";
import { Tree } from "@ramify/tree";
import { Columns } from "./columns";
import type { FieldUses } from "./field-uses";
import type { Holder, Rewritten } from "./holder";
import { flowRows, networkRows } from "./flow-rows";
import { treeRows } from "./tree-rows";

/** The data that a holder can show, with the settings that read it. */
export function rewrite(
  chart: Chart,
  holder: Holder,
  uses: FieldUses,
): { settings: Row; columns: Columns } {
  const { component, contents, graph } = holder;
  const { data, options } = component.pipeline.input!;
  const { dataFields } = options;
  const isNetwork = !!graph && isFlowData(findRows(data, dataFields), dataFields);
  const roles = graph
    ? ["collapsed", "fixed", ...(isNetwork ? [] : ["linkWith"])]
    : chart instanceof Tree
      ? ["collapsed", "image", "linkWith"]
      : holder.tree
        ? []
        : ["column"];
  const columns = new Columns(holder, uses, [...roles, "hiddenInLegend", "labelSide"]);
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
    settings.colorBy ?? (component.configuredValue("colorBy") === "name" ? "name" : undefined);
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
  const { data, options } = component.pipeline.input!;
  const negativeValues = isPruned ? "absolute" : options.negativeValues;
  return readFlow(data, { ...options, negativeValues, diagnostics: new Diagnostics() }).model;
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
