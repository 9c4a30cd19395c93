export { RamifyChart, type RamifyChartProps, type RamifyFunctionProps } from "./ramify-chart";
