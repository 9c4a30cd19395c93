import { createFromConfig, HeadlessHost } from "@ramify/charts";
import { nodesOf } from "ramify-testing/every-chart";

const isFlow = (type) => type === "SankeyDiagram" || type === "ChordDiagram";

/** Sums by key, to the digits that any order of adding agrees on. Those of zero are left out. */
function sums(entries) {
  const all = new Map();
  for (const [key, value] of entries) {
    const [net, gross] = all.get(key) ?? [0, 0];
    all.set(key, [net + value, gross + Math.abs(value)]);
  }
  const nets = [...all].filter(([, [net, gross]]) => Math.abs(net) > gross * 1e-12);
  return Object.fromEntries(nets.map(([key, [net]]) => [key, Math.fround(net)]));
}

/** The total, and the sum of each node or pair of nodes, worked out with no help from Ramify. */
export function groupBy(type, rows, { levels, fromName, toName, value }) {
  const keysOf = (row) => {
    const names = (levels ?? [fromName, toName]).map((key) => `${row[key] ?? ""}`.trim());
    if (!levels) return [names.join(" → ")];
    while (names.length > 1 && !names.at(-1)) names.pop();
    const shown = names.map((name) => name || "(blank)");
    return shown.map((name, i) =>
      isFlow(type) ? `${i} ${name}` : shown.slice(0, i + 1).join("/"),
    );
  };
  return sums(
    rows.flatMap((row) =>
      ["total", ...keysOf(row)].map((key) => [key, +`${row[value]}`.replaceAll(",", "") || 0]),
    ),
  );
}

function chartOf(type, data, dataFields, more = {}) {
  const config =
    type === "ForceDirectedTree" ? { series: [{ data, dataFields }] } : { data, dataFields };
  const host = new HeadlessHost({ width: 400, height: 300 });
  return createFromConfig({ type, ...config, ...more }, host);
}

/** The value and the room of each node that is drawn, with the rows of one `kind` toggled off. */
export function shownOf(type, data, dataFields, kind?) {
  const chart = chartOf(type, data, dataFields, { colorBy: "kind" });
  chart.pipeline.itemView.categories.items.find(({ id }) => id === kind)?.hide();
  const drawn = nodesOf(chart).filter((node) => node.sizeShown);
  const found = Object.fromEntries(drawn.map((n) => [n.id, [n.valueShown, n.sizeShown]]));
  chart.dispose();
  return found;
}

/** The same numbers as `groupBy`, as a chart has them. */
export function numbersOf(type, data, dataFields) {
  const chart = chartOf(type, data, dataFields);
  const links = () =>
    isFlow(type)
      ? chart.dataItems
      : chart.series.getIndex(0).pipeline.model.connections.map(({ link }) => link);
  const entries = dataFields.levels
    ? nodesOf(chart).map((node) => [
        isFlow(type) ? `${node.pin} ${node.name}` : node.path.join("/"),
        node.value ?? 0,
      ])
    : links().map((link) => [link.name, link.value ?? 0]);
  const found = sums([["total", chart.total], ...entries]);
  chart.dispose();
  return found;
}
