import type { Library } from "./page/index.ts";
import type { Scenario } from "./scenarios.ts";

interface Entry {
  /** Relative to the built benchmark. */
  scripts: string[];
  enters(scenario: Scenario): boolean;
}

const installed = (...files: string[]): string[] => files.map((file) => `../node_modules/${file}`);
const ECHARTS = installed("echarts/dist/echarts.min.js");
const plainAndNoForce = ({ kind, variant }: Scenario): boolean => !variant && kind !== "force";

export const LIBRARIES: Record<Library, Entry> = {
  Ramify: { scripts: installed("@ramify/charts/dist/ramify.umd.js"), enters: () => true },
  d3: {
    scripts: installed("d3/dist/d3.min.js", "d3-sankey/dist/d3-sankey.min.js"),
    enters: ({ variant }) => !variant || variant === "heat",
  },
  "ECharts canvas": {
    scripts: ECHARTS,
    enters: ({ variant }) => !variant || variant === "animated",
  },
  VChart: { scripts: installed("@visactor/vchart/build/index.min.js"), enters: plainAndNoForce },
  "ECharts SVG": { scripts: ECHARTS, enters: ({ variant }) => !variant },
  Plotly: { scripts: installed("plotly.js-dist-min/plotly.min.js"), enters: plainAndNoForce },
};

/** Ramify as bundled from its sources, with its functions' names. */
export const FROM_SOURCES = "sources.iife.js";
