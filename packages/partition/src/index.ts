export { Partition } from "./partition";
export { PartitionSeries } from "./series";
