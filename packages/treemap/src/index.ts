export { drawTreemap, type TreemapOptions } from "./draw-treemap";
export { Column } from "./column";
export { TreeMapSeries } from "./series";
export type { Tiling } from "./tilings";
export { TreeMap } from "./tree-map";
