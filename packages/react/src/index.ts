export { RamifyChart, type RamifyChartProps } from "./ramify-chart";
