export { HierarchyChart, type HierarchyEvents } from "./hierarchy-chart";
export { HierarchySeries } from "./hierarchy-series";
export type { LayoutNode } from "./layout-node";
export { NavigationBar } from "./navigation-bar";
export { NodeElement } from "./node-element";
export type { LabelRequest, Shape } from "./shape";
export { ShapeChart } from "./shape-chart";
export type { ViewState } from "./tree-state";
