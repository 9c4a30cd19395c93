import { HierarchySeries, type ListTemplate, type Row } from "@ramify/core";
import { alias, type SizedElement } from "@ramify/core/internal";

/** The settings of one band of a partition. */
export class PartitionSeries<R extends Row = Row> extends HierarchySeries<R> {
  static override readonly typeName: string = "PartitionSeries";

  /** The level's rectangles. It is a second name for `nodes`. */
  @alias("nodes") declare readonly rectangles: ListTemplate<SizedElement<unknown, R>>;
}
