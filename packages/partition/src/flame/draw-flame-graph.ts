import type {
  DrawTarget,
  HierarchyDrawOptions,
  HierarchyView,
  Row,
  Settings,
  TreeItem,
} from "@ramify/core";
import {
  drawHierarchy,
  hierarchyDrawing,
  signed,
  themed,
  type Drawing,
  type Query,
  type TreeKinds,
} from "@ramify/core/internal";
import { flames, type Flames } from "./chart-type";
import type { FlameGraph } from "./flame-graph";
import { LABEL } from "./shape";
import { FLAME_OPTIONS } from "./view";

/** The options of `drawFlameGraph`. Those of the layout are the settings of `FlameGraph`. */
export type FlameGraphOptions<R extends Row = Row> = HierarchyDrawOptions<R> &
  Settings<Pick<FlameGraph, keyof typeof FLAME_OPTIONS>>;

/** A flame graph that `drawFlameGraph` made. */
export interface FlameGraphView<R extends Row = Row> extends HierarchyView<
  FlameGraphOptions<R>,
  R
> {
  /** Dims all but the frames whose names hold some text, or that pass a test, and returns those. */
  search(textOrTest?: string | ((item: TreeItem<R>) => unknown)): TreeItem<R>[];
  /** The percent of all samples that `search` matches, each counted once. It is unset with no search. */
  readonly matchedPercent: number | undefined;
}

/** Draws a profile: each function is as wide as its share of the samples, and stands on its caller. */
export function drawFlameGraph<R extends Row>(
  target: DrawTarget,
  options: FlameGraphOptions<R>,
): FlameGraphView<R> {
  const [plain, withSigns] = [LABEL, { ...LABEL, ...signed.FlameLabel }].map((label) =>
    hierarchyDrawing(flames, { name: "FlameGraph", options: FLAME_OPTIONS, label }),
  );
  const drawing: Drawing<TreeKinds<Flames>> = {
    ...plain!,
    styles: (stage) => (stage.pipeline.hasNegatives ? withSigns! : plain!).styles(stage),
    start: ({ pipeline, interaction, plot }) => void pipeline.view.scroll.listen(interaction, plot),
    tooltipOf: () => themed("FlameFrame").tooltipText as string,
  };
  const view = drawHierarchy(drawing, target, options, (pipeline) => ({
    questions: {
      search: (query?: Query<TreeItem<R>>) => pipeline.search(query),
      matchedPercent: () => pipeline.view.matchedPercent,
    },
  }));
  const asGetter = { get: view.matchedPercent };
  return Object.defineProperty(view as object, "matchedPercent", asGetter) as FlameGraphView<R>;
}
