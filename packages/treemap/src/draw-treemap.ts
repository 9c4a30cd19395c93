import type { DrawTarget, HierarchyDrawOptions, HierarchyView, Row, Settings } from "@ramify/core";
import { drawHierarchy, hierarchyDrawing, themed } from "@ramify/core/internal";
import { TILE_OPTIONS, tiles } from "./chart-type";
import type { TreeMap } from "./tree-map";

/** The options of `drawTreemap`. Those of the layout are the settings of `TreeMap`. */
export type TreemapOptions<R extends Row = Row> = Omit<HierarchyDrawOptions<R>, "maxLevels"> &
  Settings<Pick<TreeMap, Exclude<keyof typeof TILE_OPTIONS, "maxLevels">>> & {
    maxLevels?: number | "auto";
  };

/** Draws a treemap: tiles whose areas follow the values. */
export function drawTreemap<R extends Row>(
  target: DrawTarget,
  options: TreemapOptions<R>,
): HierarchyView<TreemapOptions<R>, R> {
  const drawing = hierarchyDrawing(tiles, {
    name: "TreeMap",
    options: TILE_OPTIONS,
    label: themed("TileLabel", "NodeLabel"),
  });
  return drawHierarchy(drawing, target, options);
}
