import type * as Library from "@visactor/vchart";
import type { Branch, Flow } from "../data.ts";
import type { Kind, Scenario } from "../scenarios.ts";
import { HEADER, headedLevels, labelOf, shadeOf, type Contender, type Data } from "./contender.ts";

declare const VChart: typeof Library;

const valuesOf = (kind: Kind, data: Data): object[] =>
  kind === "sankey" ? [data as Flow] : (data as Branch[]);

const ADAPTED = {
  leaf: { style: { fill: ({ value }: Branch) => shadeOf(value!) } },
  label: { visible: true, style: { text: ({ name, value }: Branch) => labelOf(name, value!) } },
};

/** As in VChart's own examples, but for a full-size plot. Its labels are off unless asked for. */
const specsFor = ({ size, variant }: Scenario): Partial<Record<Kind, object>> => ({
  treemap: {
    label: { visible: true },
    nonLeaf: { visible: true },
    nonLeafLabel: {
      visible: true,
      position: "top",
      padding: [0, 1].map((depth) => (depth < headedLevels(size) ? HEADER : 0)),
    },
    gapWidth: 0,
    nodePadding: 0,
    ...(variant === "two adapters" && ADAPTED),
  },
  sunburst: {
    outerRadius: 1,
    label: { visible: true },
    labelAutoVisible: { enable: true, circumference: 12 },
  },
  sankey: {
    sourceField: "source",
    targetField: "target",
    nodeKey: "name",
    nodeGap: 4,
    label: { visible: true },
  },
});

export const vchart: Contender = async (element, scenario, data) => {
  const { kind } = scenario;
  const spec = {
    type: kind,
    data: [{ id: "data", values: valuesOf(kind, data) }],
    categoryField: "name",
    valueField: "value",
    padding: 0,
    animation: false,
    ...specsFor(scenario)[kind],
  };
  const chart = new VChart.VChart(spec as Library.ISpec, { dom: element, animation: false });
  let shown = data;
  const update = (next: Data): unknown =>
    chart.updateDataSync("data", valuesOf(kind, (shown = next)));
  chart.renderSync();
  return { update, drill: () => update((shown as Branch[])[0]!.children!) };
};
