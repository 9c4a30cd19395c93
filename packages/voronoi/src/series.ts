import { HierarchySeries, type ListTemplate, type Row } from "@ramify/core";
import { alias, type SizedElement } from "@ramify/core/internal";

/** The settings of one level of a Voronoi treemap. */
export class VoronoiSeries<R extends Row = Row> extends HierarchySeries<R> {
  static override readonly typeName: string = "VoronoiSeries";

  /** The level's cells. It is a second name for `nodes`. */
  @alias("nodes") declare readonly cells: ListTemplate<SizedElement<unknown, R>>;
}
