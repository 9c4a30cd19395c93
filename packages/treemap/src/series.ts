import { HierarchySeries, ListTemplate, type Label, type Row } from "@ramify/core";
import { alias, FITTED_LABEL, NodeLabel, part } from "@ramify/core/internal";
import { Column } from "./column";

class TileLabel extends NodeLabel {
  static override readonly typeName: string = "TileLabel";
}

/** The settings of one level of a treemap. */
export class TreeMapSeries<R extends Row = Row> extends HierarchySeries<R> {
  static override readonly typeName: string = "TreeMapSeries";

  /** The level's tiles. */
  @part(
    () => new ListTemplate(new Column().preset({ tooltipText: "{parentName} {name}: {value}" })),
  )
  declare readonly nodes: ListTemplate<Column<R>>;
  /** The level's built-in labels. */
  @part(() => new ListTemplate(new TileLabel().preset(FITTED_LABEL)))
  declare readonly labels: ListTemplate<Label<R>>;
  /** A second name for `nodes`. */
  @alias("nodes") declare readonly columns: ListTemplate<Column<R>>;
  /** A second name for `nodes`. */
  @alias("nodes") declare readonly rectangles: ListTemplate<Column<R>>;
}
