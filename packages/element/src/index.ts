export {
  defineChartElement,
  type RamifyChartElement,
  type RamifyChartProperties,
} from "./chart-element";
export type { RamifyChartEventMap } from "./chart-events";
