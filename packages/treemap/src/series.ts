import { HierarchySeries, ListTemplate } from "@ramify/core";
import { alias, part } from "@ramify/core/internal";
import { Column } from "./column";

/** The settings of one level of a treemap. */
export class TreeMapSeries extends HierarchySeries {
  static override readonly typeName: string = "TreeMapSeries";

  /** The level's tiles. */
  @part(
    () => new ListTemplate(new Column().preset({ tooltipText: "{parentName} {name}: {value}" })),
  )
  declare readonly nodes: ListTemplate<Column>;
  /** A second name for `nodes`. */
  @alias("nodes") declare readonly columns: ListTemplate<Column>;
  /** A second name for `nodes`. */
  @alias("nodes") declare readonly rectangles: ListTemplate<Column>;
}
