import type { DrawTarget, HierarchyDrawOptions, HierarchyView, Row, Settings } from "@ramify/core";
import { drawHierarchy, hierarchyDrawing, themed } from "@ramify/core/internal";
import { BAND_OPTIONS, bands } from "./chart-type";
import type { Partition } from "./partition";

/** The options of `drawPartition`. Those of the layout are the settings of `Partition`. */
export type PartitionOptions<R extends Row = Row> = HierarchyDrawOptions<R> &
  Settings<Pick<Partition, keyof typeof BAND_OPTIONS>>;

/** Draws an icicle chart: one band for each level, in which a node is as long as its share. */
export function drawPartition<R extends Row>(
  target: DrawTarget,
  options: PartitionOptions<R>,
): HierarchyView<PartitionOptions<R>, R> {
  const drawing = hierarchyDrawing(bands, {
    name: "Partition",
    options: BAND_OPTIONS,
    label: themed("NodeLabel"),
  });
  return drawHierarchy(drawing, target, options);
}
