export type { Dockable, LegendTypes } from "./chart-legend";
export { LegendSettings } from "./legend-settings";

// What `@ramify/legend` builds on. These names may change in any release.
export type { ChartContainer } from "../chart/chart-container";
export { heatScale } from "./heat-scale";
