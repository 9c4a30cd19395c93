export { defineChartElement, type RamifyChartElement } from "./chart-element";
