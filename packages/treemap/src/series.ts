import { HierarchySeries, ListTemplate, type Row } from "@ramify/core";
import { alias, part } from "@ramify/core/internal";
import { Column } from "./column";

/** The settings of one level of a treemap. */
export class TreeMapSeries<R extends Row = Row> extends HierarchySeries<R> {
  static override readonly typeName: string = "TreeMapSeries";

  /** The level's tiles. */
  @part(
    () => new ListTemplate(new Column().preset({ tooltipText: "{parentName} {name}: {value}" })),
  )
  declare readonly nodes: ListTemplate<Column<R>>;
  /** A second name for `nodes`. */
  @alias("nodes") declare readonly columns: ListTemplate<Column<R>>;
  /** A second name for `nodes`. */
  @alias("nodes") declare readonly rectangles: ListTemplate<Column<R>>;
}
