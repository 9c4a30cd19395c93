export { drawPartition, type PartitionOptions } from "./draw-partition";
export { Partition } from "./partition";
export { PartitionSeries } from "./series";
