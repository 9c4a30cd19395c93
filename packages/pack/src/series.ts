import { HierarchySeries, LegendSettings, type ListTemplate, type Row } from "@ramify/core";
import { alias, part, type SizedElement } from "@ramify/core/internal";

/** The settings of one level of nested circles. */
export class PackSeries<R extends Row = Row> extends HierarchySeries<R> {
  static override readonly typeName: string = "PackSeries";

  /** The level's circles. It is a second name for `nodes`. */
  @alias("nodes") declare readonly circles: ListTemplate<SizedElement<unknown, R>>;
  /** How a legend shows the level's nodes. */
  @part(() => new LegendSettings().preset({ markerShape: "circle" }))
  declare legendSettings: LegendSettings;
}
