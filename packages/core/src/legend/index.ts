export { LegendSettings } from "./legend-settings";
