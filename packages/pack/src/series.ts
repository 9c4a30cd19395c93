import { LegendSettings, HierarchySeries, type ListTemplate } from "@ramify/core";
import { alias, part, type SizedElement } from "@ramify/core/internal";

/** The settings of one level of nested circles. */
export class PackSeries extends HierarchySeries {
  static override readonly typeName: string = "PackSeries";

  /** The level's circles. It is a second name for `nodes`. */
  @alias("nodes") declare readonly circles: ListTemplate<SizedElement>;
  /** How a legend shows the level's nodes. */
  @part(() => new LegendSettings().preset({ markerShape: "circle" }))
  declare legendSettings: LegendSettings;
}
