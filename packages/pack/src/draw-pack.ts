import type { DrawTarget, HierarchyDrawOptions, HierarchyView, Row, Settings } from "@ramify/core";
import { drawHierarchy, hierarchyDrawing, themed } from "@ramify/core/internal";
import { BUBBLE_OPTIONS, bubbles } from "./chart-type";
import type { Pack } from "./pack";

/** The options of `drawPack`. Those of the layout are the settings of `Pack`. */
export type PackOptions<R extends Row = Row> = HierarchyDrawOptions<R> &
  Settings<Pick<Pack, keyof typeof BUBBLE_OPTIONS>>;

/** Draws nested circles, with the area of each leaf in proportion to its value. */
export function drawPack<R extends Row>(
  target: DrawTarget,
  options: PackOptions<R>,
): HierarchyView<PackOptions<R>, R> {
  const drawing = hierarchyDrawing(bubbles, {
    name: "Pack",
    options: BUBBLE_OPTIONS,
    label: themed("NodeLabel"),
  });
  return drawHierarchy(drawing, target, options);
}
