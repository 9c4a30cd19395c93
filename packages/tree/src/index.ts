export { TreeLink, TreeNode, TreeRing } from "./elements";
export type { TreeEvents } from "./folding-chart";
export { TreeSeries } from "./series";
export { Tree } from "./tree";
