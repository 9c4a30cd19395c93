export { drawPartition, type PartitionOptions } from "./draw-partition";
export { Partition } from "./partition";
export { PartitionSeries } from "./series";
export {
  drawFlameGraph,
  type FlameGraphOptions,
  type FlameGraphView,
} from "./flame/draw-flame-graph";
export { FlameFrame, FlameGraph, FlameSeries } from "./flame/flame-graph";
