export { drawTree, type TreeOptions, type TreeView } from "./draw-tree";
export { TreeLink, TreeNode, TreeRing } from "./elements";
export type { TreeEvents } from "./tree";
export { TreeSeries } from "./series";
export { Tree } from "./tree";
