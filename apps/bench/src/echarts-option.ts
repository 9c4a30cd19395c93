import type { Branch, Flow, Kind } from "./data.ts";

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

/** ECharts' defaults, but for a full-size plot and no animation. */
export function echartsOption(kind: Kind, data: Branch[] | Flow): Record<string, unknown> {
  const series = {
    treemap: () => ({ type: "treemap", data, ...FULL, breadcrumb: { show: false } }),
    sunburst: () => ({ type: "sunburst", data, radius: [0, "95%"] }),
    sankey: () => ({
      type: "sankey",
      data: (data as Flow).nodes,
      links: (data as Flow).links,
      nodeGap: 4,
      ...FULL,
    }),
    force: () => ({
      type: "graph",
      layout: "force",
      force: { layoutAnimation: false },
      ...graphOf(data as Branch[]),
    }),
  }[kind]();
  return { animation: false, tooltip: {}, series: [series] };
}
