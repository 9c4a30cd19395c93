import type * as Library from "@ramify/charts";
import type { Branch } from "../data.ts";
import { HEAT, labelOf, shadeOf, type Contender } from "./contender.ts";

declare const Ramify: typeof Library;

const CONFIGS = {
  treemap: { type: "TreeMap", maxLevels: 3 },
  sunburst: { type: "Sunburst" },
  sankey: { type: "SankeyDiagram" },
  chord: { type: "ChordDiagram" },
  voronoi: { type: "VoronoiTreemap" },
  force: { type: "ForceDirectedTree", series: [{ settleFirst: true }] },
};

function adaptFill(leaves: Library.TreeMapSeries): void {
  leaves.columns.template.adapter.add("fill", (_, { dataItem }) => shadeOf(dataItem!.value!));
}

function adaptLabel(leaves: Library.TreeMapSeries): void {
  leaves.labels.template.adapter.add("text", (_, { dataItem }) =>
    labelOf(dataItem!.name, dataItem!.value!),
  );
}

const ADAPTERS: Record<string, (typeof adaptFill)[] | undefined> = {
  "one adapter": [adaptFill],
  "two adapters": [adaptFill, adaptLabel],
};

const VARIANTS: Record<string, (() => object) | undefined> = {
  heat: () => ({ heatRules: [{ dataField: "change", ...HEAT, midValue: 0 }] }),
  editorial: () => ({ themes: [Ramify.themes.editorial] }),
  animated: () => ({ themes: [Ramify.themes.animated] }),
};

export const ramify: Contender = async (element, { kind, variant = "" }, data) => {
  const config = { ...CONFIGS[kind], ...VARIANTS[variant]?.(), data };
  const chart = Ramify.createFromConfig<Library.TreeMap>(config, element);
  for (const adapt of ADAPTERS[variant] ?? []) adapt(chart.seriesTemplates.create(2));
  await chart.whenReady();
  const firstName = (): string => (data as Branch[])[0]!.name;
  return {
    update: (next) => chart.set("data", next).whenReady(),
    areaError: () => (chart as Library.Chart as Library.VoronoiTreemap).areaError,
    search(text) {
      chart.search(text);
      return chart.whenReady();
    },
    select() {
      Ramify.linkCharts([chart]);
      chart.selection = [firstName()];
      return chart.whenReady();
    },
    clear() {
      chart.search();
      return chart.set("selection", []).whenReady();
    },
    drill() {
      chart.drillTo([firstName()]);
      return chart.whenReady();
    },
  };
};

/** The same rows through a `draw…` function, which has the editorial look. */
export const ramifyFunction: Contender = async (element, { kind, variant }, data) => {
  const common = {
    data: data as Library.Row[],
    transitionDuration: variant === "animated" ? undefined : 0,
    ...(variant?.includes("adapter") && { fill }),
    ...(variant === "two adapters" && { label }),
  };
  const view = {
    treemap: () => Ramify.drawTreemap(element, { ...common, maxLevels: 3 }),
    sunburst: () => Ramify.drawSunburst(element, common),
    sankey: () => Ramify.drawSankey(element, common),
    chord: () => Ramify.drawChord(element, common),
    voronoi: () => Ramify.drawVoronoi(element, common),
    force: () => Ramify.drawForce(element, { ...common, settleFirst: true }),
  }[kind]() as Library.HierarchyView<{ data: unknown }>;
  await view.whenReady();
  return {
    update: (next) => (view.update({ data: next }), view.whenReady()),
    drill: () => (view.drillTo([(data as Branch[])[0]!.name]), view.whenReady()),
  };
};

const isLeaf = (item: Library.DataItem): boolean => (item as Library.TreeItem).level === 2;

function fill(item: Library.DataItem): string | undefined {
  return isLeaf(item) ? shadeOf(item.value!) : undefined;
}

function label(item: Library.DataItem): string | undefined {
  return isLeaf(item) ? labelOf(item.name, item.value!) : undefined;
}
