import type { Row } from "../../model/rows/row";
import type { GroupSmall } from "../../model/tree/group-small";
import type { TreeItem } from "../../model/tree/tree-item";
import type { TreeReference } from "../../model/tree/tree-model";
import type { LoadChildren } from "../../pipeline/hierarchy/child-loader";
import { crumbsOf } from "../../pipeline/hierarchy/crumbs";
import { hierarchyType } from "../../pipeline/hierarchy/hierarchy-type";
import type { ShapeKinds, ShapeType, TreeKinds } from "../../pipeline/hierarchy/shape-type";
import { HIERARCHY_OPTIONS, type HierarchyDataFields } from "../../pipeline/hierarchy/tree-options";
import type { Sorting, ViewState } from "../../pipeline/hierarchy/tree-state";
import type { SettingTable } from "../../pipeline/options";
import type { Pipeline } from "../../pipeline/pipeline";
import { BACK_BUTTON } from "../../style/presets";
import { themed } from "../canvas";
import { drawChart, type ChartView, type DrawTarget, type Further } from "../draw-chart";
import type { Drawing } from "../drawing";
import type { DrawOptions } from "../options";
import { breadcrumbs } from "./breadcrumbs";
import { treeStyles, type TreeLooks } from "./tree-styles";

/** The options of the function of every hierarchy chart. They are those of its class. */
export interface HierarchyDrawOptions<
  R extends Row,
  Item = TreeItem<R> & { value: number },
> extends DrawOptions<R, Item, HierarchyDataFields<R>> {
  pathSeparator?: string;
  parentValues?: "total" | "remainder" | "ignore";
  groupSmall?: GroupSmall;
  sorting?: Sorting;
  maxLevels?: number;
  maxDepth?: number;
  drillable?: boolean;
  loadChildren?: LoadChildren;
  homeText?: string;
  breadcrumbs?: boolean;
  shading?: number;
  trace?: "none" | "ancestors";
  maxElements?: number;
}

/** A hierarchy chart that a `draw…` function made. */
export interface HierarchyView<Options, R extends Row = Row> extends ChartView<Options, ViewState> {
  /** The item with this `id`, or at this path of names. */
  find(idOrPath: TreeReference): TreeItem<R> | undefined;
  /** Fills the view with a node, or with the parent of a leaf. With no argument, it goes home. */
  drillTo(target?: TreeReference): void;
}

/** What sets the function of one hierarchy chart apart. */
export interface HierarchyDrawing<S extends ShapeKinds> extends TreeLooks<S> {
  /** The name of its class, by which a theme knows it. */
  name: string;
  options: SettingTable;
}

/** The parts that the functions of all hierarchy charts share. */
export function hierarchyDrawing<S extends ShapeKinds>(
  shapes: ShapeType<S>,
  own: HierarchyDrawing<S>,
): Drawing<TreeKinds<S>> {
  return {
    type: hierarchyType(shapes),
    options: { ...HIERARCHY_OPTIONS, ...own.options },
    themed: themed(own.name, "HierarchyChart", "Component"),
    styles: (stage) => treeStyles(stage, own),
    tooltipOf: () => themed("NodeElement").tooltipText as string,
    bars(stage, width) {
      const { pipeline } = stage;
      const shows = stage.options.breadcrumbs && !pipeline.isEmpty;
      return shows ? [breadcrumbs(crumbsOf(pipeline.view), stage, width)] : [];
    },
    control: ({ pipeline: { view } }) =>
      view.root === view.home
        ? undefined
        : { button: BACK_BUTTON, prompt: "Zoom Out", act: () => view.drillUp() },
  };
}

/** `further` gives the methods that the view has beside those of all hierarchies. */
export function drawHierarchy<
  S extends ShapeKinds,
  Options,
  R extends Row,
  Questions = object,
  Commands = object,
>(
  drawing: Drawing<TreeKinds<S>>,
  target: DrawTarget,
  options: Options,
  further?: (pipeline: Pipeline<TreeKinds<S>>) => Further<Questions, Commands>,
): HierarchyView<Options, R> & Questions & Commands {
  return drawChart(drawing, target, options, (pipeline) => {
    const { questions, commands } = further?.(pipeline) ?? {};
    const find = (idOrPath: TreeReference) =>
      pipeline.view.find(idOrPath) as TreeItem<R> | undefined;
    const drillTo = (item?: TreeReference) => pipeline.view.drillTo(item);
    return {
      questions: { find, ...(questions as Questions) },
      commands: { drillTo, ...(commands as Commands) },
    };
  });
}
