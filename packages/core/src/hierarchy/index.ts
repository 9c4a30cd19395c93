export type { LoadChildren } from "./child-loader";
export { HierarchyChart, type HierarchyDataFields, type HierarchyEvents } from "./hierarchy-chart";
export { HierarchySeries } from "./hierarchy-series";
export { boxSlot, circleSlots } from "./label-slots";
export type { LayoutNode } from "./layout-node";
export { NavigationBar } from "./navigation-bar";
export { NodeElement } from "./node-element";
export type { LabelRequest, Shape } from "./shape";
export { ShapeChart } from "./shape-chart";
export { SizedElement } from "./sized-element";
export type { ViewState } from "./tree-state";

// What Ramify's own hierarchy charts build on. These names may change in any release.
export { divideBands, separatorFor } from "./bands";
export { lineHeights, upright } from "./label-slots";
export type { ElementKind } from "./node-set";
export { itemsWithIds, TreeState, type Sorting } from "./tree-state";
