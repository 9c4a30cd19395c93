import type { Chart, DataItem } from "@ramify/core";
import {
  group,
  type ChartType,
  type Contents,
  type Kinds,
  type Picture,
  type Run,
  type TimeOptions,
  type View,
} from "@ramify/core/internal";

/** The panels draw themselves. */
const NO_PICTURE: Picture = {
  draw: () => group([]),
  refresh() {},
  moved() {},
  shapeOf: () => undefined,
};

/** What makes the panels of small multiples, and keeps them alike. */
export interface PanelMaker {
  charts(): readonly Chart[];
  /** Makes them for some data or, where the options have a history, moves them to another period. */
  read(data: unknown, options: TimeOptions): void;
  view(run: Run<Kinds>): View;
}

/** Small multiples as one chart. It has no items of its own: those that it finds and lists are its panels'. */
export function multiplesType(maker: PanelMaker): ChartType {
  const contentsOf = (charts: readonly Chart[]): Contents => ({
    rows: [],
    everything: [],
    total: charts.reduce((sum, { total }) => sum + total, 0),
    byId: (id) => charts.map((chart) => chart.find(id)).find(Boolean),
  });
  return {
    blank: () => contentsOf([]),
    view: (run) => maker.view(run),
    read(data, options) {
      maker.read(data, options);
      const charts = maker.charts();
      return { model: contentsOf(charts), items: [], timing: charts[0]?.pipeline.timing };
    },
    layout: () => undefined,
    layers: () => NO_PICTURE,
    themedReading: ({ colorByChange, selectable }) => `${colorByChange} ${selectable}`,
    match: () => undefined,
    isEmpty: () => maker.charts().every(({ pipeline }) => pipeline.isEmpty),
    colorOf: (item) => item.color,
    legendItems(run) {
      run.validate();
      const items = new Map<string, DataItem>();
      for (const { pipeline } of maker.charts()) {
        const { items: categories } = pipeline.itemView.categories;
        for (const item of categories.length ? categories : pipeline.legendItems())
          if (!items.has(item.id)) items.set(item.id, item);
      }
      return [...items.values()];
    },
    drawnItems: () => [],
    navigator: () => undefined,
  };
}
