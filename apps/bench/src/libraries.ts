import type { Library } from "./page/index.ts";
import type { Scenario } from "./scenarios.ts";

interface Entry {
  /** Relative to the built benchmark. */
  scripts: string[];
  enters(scenario: Scenario): boolean;
}

const installed = (...files: string[]): string[] => files.map((file) => `../node_modules/${file}`);
const RAMIFY = installed("@ramify/charts/dist/ramify.umd.js");
const ECHARTS = installed("echarts/dist/echarts.min.js");
const isShared = ({ variant }: Scenario): boolean => !variant || variant === "two adapters";
const plainAndCommon = ({ kind, variant }: Scenario): boolean =>
  !variant && ["treemap", "sunburst", "sankey"].includes(kind);

export const LIBRARIES: Record<Library, Entry> = {
  Ramify: { scripts: RAMIFY, enters: () => true },
  "Ramify function": {
    scripts: RAMIFY,
    enters: ({ variant }) => variant !== "heat" && variant !== "editorial",
  },
  d3: {
    scripts: installed(
      "d3/dist/d3.min.js",
      "d3-sankey/dist/d3-sankey.min.js",
      ...["d3-weighted-voronoi", "d3-voronoi-map", "d3-voronoi-treemap"].map(
        (name) => `${name}/build/${name}.js`,
      ),
    ),
    enters: (row) => row.kind !== "chord" && (isShared(row) || row.variant === "heat"),
  },
  "ECharts canvas": {
    scripts: ECHARTS,
    enters: (row) => row.kind !== "voronoi" && (isShared(row) || row.variant === "animated"),
  },
  VChart: {
    scripts: installed("@visactor/vchart/build/index.min.js"),
    enters: (row) => plainAndCommon(row) || row.variant === "two adapters",
  },
  "ECharts SVG": {
    scripts: ECHARTS,
    enters: (row) => row.kind !== "voronoi" && isShared(row),
  },
  Plotly: { scripts: installed("plotly.js-dist-min/plotly.min.js"), enters: plainAndCommon },
};

/** Ramify as bundled from its sources, with its functions' names. */
export const FROM_SOURCES = "sources.iife.js";
