import type { DrawTarget, HierarchyDrawOptions, HierarchyView, Row, Settings } from "@ramify/core";
import { drawHierarchy, hierarchyDrawing, themed } from "@ramify/core/internal";
import { CELL_OPTIONS, cells } from "./chart-type";
import type { VoronoiTreemap } from "./voronoi-treemap";

/** The options of `drawVoronoi`. Those of the layout are the settings of `VoronoiTreemap`. */
export type VoronoiOptions<R extends Row = Row> = HierarchyDrawOptions<R> &
  Settings<Pick<VoronoiTreemap, keyof typeof CELL_OPTIONS>>;

/** Draws a Voronoi treemap: convex cells whose areas follow the values. */
export function drawVoronoi<R extends Row>(
  target: DrawTarget,
  options: VoronoiOptions<R>,
): HierarchyView<VoronoiOptions<R>, R> {
  const drawing = hierarchyDrawing(cells, {
    name: "VoronoiTreemap",
    options: CELL_OPTIONS,
    label: themed("NodeLabel"),
  });
  return drawHierarchy(drawing, target, options);
}
