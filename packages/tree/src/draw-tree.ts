import type {
  DrawTarget,
  HierarchyDrawOptions,
  HierarchyView,
  Row,
  Settings,
  TreeItem,
  TreeReference,
  ZoomingView,
} from "@ramify/core";
import {
  drawHierarchy,
  hierarchyDrawing,
  RESET_BUTTON,
  themed,
  zoomMethods,
  zoomParts,
  type Drawing,
  type Query,
  type TreeKinds,
} from "@ramify/core/internal";
import { knots, type Knots } from "./chart-type";
import { CROSS_LINK, crossLinkInk, haloOf, LABEL, LINK, NODE, RING } from "./looks";
import { KNOT_OPTIONS, type KnotDataFields, type LinkLabel } from "./options";
import { editorialTooltip } from "./tooltip";
import type { Tree } from "./tree";

/** The options of `drawTree`. Those of the layout are the settings of `Tree`. */
export type TreeOptions<R extends Row = Row> = Omit<
  HierarchyDrawOptions<R, TreeItem<R>>,
  "dataFields" | "maxLevels"
> &
  Settings<Pick<Tree, Exclude<keyof typeof KNOT_OPTIONS, "maxLevels" | "linkLabel">>> & {
    /** The text on each link: a field of the child's row, text with placeholders, or a function of the child. */
    linkLabel?: LinkLabel<NoInfer<R>>;
    /** Which key of the rows plays each role. */
    dataFields?: NoInfer<KnotDataFields<R>>;
    /** How many levels are open at first. Default `"auto"`: as much as can be labelled. */
    maxLevels?: number | "auto";
  };

/** A tree that `drawTree` made. */
export interface TreeView<R extends Row = Row>
  extends HierarchyView<TreeOptions<R>, R>, ZoomingView<TreeReference> {
  /** Goes back to the first view, which shows all of the tree that is open. */
  fit(): void;
  /** Opens a node's ancestors, and brings it to the middle at its full size. */
  reveal(target: TreeReference): void;
  /** Lights the ways to the nodes whose names hold some text, or that pass a test, and reveals the best of them. */
  search(textOrTest?: string | ((item: TreeItem<R>) => unknown)): TreeItem<R>[];
  /** Hides a node's descendants. */
  collapse(target: TreeReference): void;
  /** Shows a node's children, fetching them if they come from `loadChildren`. */
  expand(target: TreeReference): void;
}

/** Draws a tidy node-link tree or, with `nodeShape: "card"`, an org chart. A click folds a branch. */
export function drawTree<R extends Row>(target: DrawTarget, options: TreeOptions<R>): TreeView<R> {
  const usual = hierarchyDrawing(knots, {
    name: "Tree",
    options: KNOT_OPTIONS,
    label: { ...LABEL, ...themed("TreeLabel", "NodeLabel") },
    shapes: { nodes: NODE, links: LINK, outerCircles: RING },
    haloOf,
    linesOf: (surface) => ({ crossLink: { ...CROSS_LINK, stroke: `${crossLinkInk(surface)}` } }),
  });
  const zoom = zoomParts<TreeKinds<Knots>>();
  const drawing: Drawing<TreeKinds<Knots>> = {
    ...usual,
    start: zoom.start,
    tooltipOf: (item) => editorialTooltip(item),
    control(stage) {
      const control = zoom.control(stage) ?? usual.control!(stage);
      return control && { ...control, button: RESET_BUTTON };
    },
  };
  return drawHierarchy(drawing, target, options, (pipeline) => {
    const { view } = pipeline;
    return {
      questions: {
        search: (query?: Query<TreeItem<R>>) => pipeline.search(query) as TreeItem<R>[],
      },
      commands: {
        ...zoomMethods<TreeReference>(view.zoom),
        fit: () => view.zoom.reset(),
        reveal: (node: TreeReference) => view.reveal(node),
        collapse: (node: TreeReference) => view.fold(node, true),
        expand: (node: TreeReference) => view.fold(node, false),
      },
    };
  });
}
