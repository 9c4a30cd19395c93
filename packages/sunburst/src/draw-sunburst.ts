import type { DrawTarget, HierarchyDrawOptions, HierarchyView, Row, Settings } from "@ramify/core";
import { drawHierarchy, hierarchyDrawing, shapedOutline, themed } from "@ramify/core/internal";
import { SLICE_OPTIONS, CENTER_LABEL, slices } from "./chart-type";
import type { Sunburst } from "./sunburst";

/** The options of `drawSunburst`. Those of the layout are the settings of `Sunburst`. */
export type SunburstOptions<R extends Row = Row> = HierarchyDrawOptions<R> &
  Settings<Pick<Sunburst, keyof typeof SLICE_OPTIONS>>;

/** Draws a sunburst: rings, in which a slice's children share its angle. */
export function drawSunburst<R extends Row>(
  target: DrawTarget,
  options: SunburstOptions<R>,
): HierarchyView<SunburstOptions<R>, R> {
  const drawing = hierarchyDrawing(slices, {
    name: "Sunburst",
    options: SLICE_OPTIONS,
    label: themed("NodeLabel"),
    currentLabel: CENTER_LABEL,
    outlineOf: ({ cornerRadius, padAngle }) =>
      cornerRadius || padAngle ? shapedOutline(cornerRadius, padAngle) : undefined,
  });
  return drawHierarchy(drawing, target, options);
}
