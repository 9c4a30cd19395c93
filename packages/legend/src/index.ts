import type { Legend } from "./legend";

export { CustomLegend } from "./custom/custom-legend";
export type { LegendElement } from "./custom/options";
export { HeatLegend } from "./heat-legend";
export type { LegendRow } from "./items/legend-entry";
export { Legend } from "./legend";

declare module "@ramify/core/internal" {
  interface LegendTypes {
    legend: Legend;
  }
}
