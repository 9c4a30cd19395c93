import type { Branch, Flow } from "./data.ts";
import { HEADER, headedLevels, labelOf, shadeOf } from "./page/contender.ts";
import type { Kind, Scenario } from "./scenarios.ts";

const FULL = { left: 0, top: 0, right: 0, bottom: 0 };

function graphOf(top: Branch[]): object {
  const nodes = top.map((node) => ({ ...node, parent: undefined as string | undefined }));
  for (const { name, children = [] } of nodes)
    for (const child of children) nodes.push({ ...child, parent: name });
  return {
    data: nodes.map(({ name, value }) => ({ name, value, symbolSize: 6 })),
    links: nodes.flatMap(({ name, parent }) => (parent ? { source: parent, target: name } : [])),
  };
}

/** A treemap of ECharts takes a function for a label, but a tile's colour has to be in its data. */
function adapted(top: Branch[]): object {
  const shade = (node: Branch): object =>
    node.children
      ? { ...node, children: node.children.map(shade) }
      : { ...node, itemStyle: { color: shadeOf(node.value!) } };
  return {
    data: top.map(shade),
    label: { formatter: ({ name, value }: Branch) => labelOf(name, value!) },
    upperLabel: { formatter: "{b}" },
  };
}

/** ECharts' defaults, but for a full-size plot, headers, and no label on a slice too thin to read it. */
export function echartsOption(
  { kind, size, variant }: Scenario,
  data: Branch[] | Flow,
): Record<string, unknown> {
  const animation = variant === "animated";
  const series = {
    treemap: () => ({
      type: "treemap",
      data,
      ...FULL,
      breadcrumb: { show: false },
      levels: [0, 1, 2].map((depth) => ({
        upperLabel: { show: depth > 0 && depth <= headedLevels(size), height: HEADER },
      })),
      ...(variant === "two adapters" && adapted(data as Branch[])),
    }),
    sunburst: () => ({ type: "sunburst", data, radius: [0, "95%"], label: { minAngle: 2 } }),
    sankey: () => ({
      type: "sankey",
      data: (data as Flow).nodes,
      links: (data as Flow).links,
      nodeGap: 4,
      ...FULL,
      // The last column's labels stand to its right.
      right: 120,
    }),
    chord: () => ({
      type: "chord",
      data: (data as Flow).nodes,
      links: (data as Flow).links,
      radius: ["87%", "90%"],
      padAngle: 0.5,
      label: { show: true },
      lineStyle: { color: "source" },
    }),
    force: () => ({
      type: "graph",
      layout: "force",
      force: { layoutAnimation: false },
      ...graphOf(data as Branch[]),
    }),
  }[kind as Exclude<Kind, "voronoi">]();
  // A treemap series has an `animation` of its own, which the global one does not reach.
  return { animation, tooltip: {}, series: [{ ...series, animation }] };
}
