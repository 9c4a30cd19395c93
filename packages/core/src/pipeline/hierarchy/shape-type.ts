import type { Size } from "../../base/geometry/box";
import type { NodeKind, TreeStyles } from "../../draw/nodes/node-style";
import type { PlacedNodes } from "../../draw/nodes/placed-nodes";
import type { TreePicture } from "../../draw/nodes/tree-picture";
import type { LayoutNode } from "../../draw/shapes/layout-node";
import type { Shape } from "../../draw/shapes/shape";
import type { Fields } from "../../model/rows/fields";
import type { Row } from "../../model/rows/row";
import type { ReadOptions } from "../../model/rows/values";
import type { Reshape } from "../../model/tree/read-tree";
import type { TreeItem } from "../../model/tree/tree-item";
import type { TreeModel } from "../../model/tree/tree-model";
import type { Mark } from "../../output/marks/mark";
import type { Room, Run } from "../chart-type";
import type { Navigator } from "../navigator";
import type { TreeSight } from "./tree-navigator";
import type { HierarchyOptions } from "./tree-options";
import type { TreeView } from "./tree-view";

/** The types that set one hierarchy chart apart from the others. */
export interface ShapeKinds {
  geometry: object;
  options: HierarchyOptions;
  view: TreeView;
  arranged: Arranged<object>;
  /** What it reads from the rows beside the tree. */
  extras: unknown;
}

/** The kinds of a chart that has the usual view, and reads nothing further. */
export interface ShapesOf<Geometry extends object, Options, Result = object> {
  geometry: Geometry;
  options: HierarchyOptions & Options;
  view: TreeView;
  arranged: Arranged<Geometry> & Result;
  extras: unknown;
}

/** What a layout has to say beside the nodes' geometries. */
export interface Arranged<Geometry> extends Pick<TreeSight, "flow" | "mirrored" | "reachesRoot"> {
  /** Takes the place of the shape's own, where that depends on the layout. */
  reframe?(geometry: Geometry, from: Geometry, to: Geometry): Geometry;
}

export interface TreeLayout<S extends ShapeKinds> extends PlacedNodes<S["geometry"]> {
  readonly model: TreeModel;
  readonly size: Size;
  /** There is none where the view has nothing to place. */
  readonly arranged: S["arranged"] | undefined;
  /** The same, or else that of the last layout that had any. */
  readonly remembered: S["arranged"] | undefined;
  navigator?: Navigator;
}

/** The types of a hierarchy chart at each stage. */
export interface TreeKinds<S extends ShapeKinds = ShapeKinds> {
  options: S["options"];
  model: TreeModel & { isOutOfLegend?(row: Row | undefined): boolean; extras?: S["extras"] };
  view: S["view"];
  layout: TreeLayout<S>;
  styles: TreeStyles<S["geometry"]>;
  picture: TreePicture<S["geometry"]>;
}

/** What the layout of a hierarchy chart goes by. */
export interface TreeRoom<S extends ShapeKinds> extends Omit<Room<TreeKinds<S>>, "previous"> {
  readonly model: TreeKinds<S>["model"];
  readonly view: S["view"];
  readonly options: S["options"];
  /** Whether the node that fills the view has a shape too. */
  readonly drawsCurrent: boolean;
  readonly previous: S["arranged"] | undefined;
  isRightToLeft(): boolean;
  /** The height of a line of a level's labels, or 0 for none. */
  labelHeight(level: number): number;
}

/** A hierarchy chart that draws one shape for each node: a layout, a shape, and what it does in its own way. */
export interface ShapeType<S extends ShapeKinds> {
  readonly shape: Shape<S["geometry"]>;
  /** Gives `root` and its descendants their `geometry`. */
  arrange(root: LayoutNode<S["geometry"]>, room: TreeRoom<S>): S["arranged"];

  /** Whether children are drawn over their parents, and so hide them. Default `false`. */
  readonly stacksLevels?: boolean;
  /** Default `true`. */
  readonly sizesByValue?: boolean;
  /** Whether the smallest shapes are drawn larger than their values. Default `false`. */
  enlargesSmall?(options: S["options"]): boolean;
  /** Further shapes of each node, drawn beneath all nodes, lowest first. */
  readonly underlays?: readonly NodeKind<S["geometry"]>[];
  /** Whether a search lights the way to each match too. Default `false`. */
  readonly tracesMatches?: boolean;
  /** Further roles that `dataFields` may map. */
  readonly roles?: readonly string[];
  readExtras?(model: TreeModel, fields: Fields, reading: ReadOptions): S["extras"];
  view?(run: Run<TreeKinds<S>>): S["view"];
  /** What makes other rows of the tree that was read, to be drawn in its place. */
  reshapeOf?(options: S["options"]): Reshape | undefined;
  /** What a placeholder of the chart's own stands for. */
  fieldOf?(item: TreeItem, key: string, run: Run<TreeKinds<S>>): unknown;
  /** The node that a layout starts at. Default: the one that was drilled to. */
  topOf?(view: S["view"]): TreeItem;
  /** Whether the node that fills the view has a shape too. Default: below the home view. */
  drawsCurrent?(view: S["view"]): boolean;
  /** What the chart draws beside its shapes and labels, once they are at rest. */
  trimmings?(
    layout: TreeLayout<S> & { arranged: S["arranged"] },
    run: Run<TreeKinds<S>>,
    labelsOf: (node: LayoutNode<S["geometry"]>) => readonly Mark[],
  ): Mark | undefined;
  /** What the chart says of the node that `trace` lights the way to. */
  readout?(item: TreeItem, layout: TreeLayout<S>, run: Run<TreeKinds<S>>): Mark | undefined;
  /** As a `ChartType`'s. */
  viewport?(layout: TreeLayout<S>, run: Run<TreeKinds<S>>, draw: () => Mark): Mark;
  /** Where a click on an item leads. Default: `view.stepFrom`. */
  clickTarget?(item: TreeItem, run: Run<TreeKinds<S>>): TreeItem | undefined;
  /** Answers a click in place of a drill. */
  click?(item: TreeItem, run: Run<TreeKinds<S>>): void;
  /** What an item's labels call it, where that is known before the layout. */
  captionOf?(item: TreeItem, run: Run<TreeKinds<S>>): string | undefined;
  /** Whether a click on an item does anything. Default: whether `view.stepFrom` leads anywhere. */
  respondsToClick?(item: TreeItem, run: Run<TreeKinds<S>>): boolean;
  /** The items that a legend would list if none were kept out of it. Default: the first level that has several. */
  legendItems?(run: Run<TreeKinds<S>>): readonly TreeItem[];
}
