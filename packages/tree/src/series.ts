import { HierarchySeries, LegendSettings, ListTemplate, type Label, type Row } from "@ramify/core";
import { alias, FITTED_LABEL, part } from "@ramify/core/internal";
import { TreeLabel, TreeLink, TreeNode, TreeRing } from "./elements";
import { LABEL } from "./looks";

/** The settings of one level of a tree. */
export class TreeSeries<R extends Row = Row> extends HierarchySeries<R> {
  static override readonly typeName: string = "TreeSeries";

  /** The level's circles. */
  @part(() => new ListTemplate(new TreeNode())) declare readonly nodes: ListTemplate<TreeNode<R>>;
  /** A second name for `nodes`. */
  @alias("nodes") declare readonly circles: ListTemplate<TreeNode<R>>;
  /** The rings around those of the level's nodes that have children. */
  @part(() => new ListTemplate(new TreeRing().preset({ interactionsEnabled: false })))
  declare readonly outerCircles: ListTemplate<TreeRing<R>>;
  /** The lines that lead to the level's nodes. They ignore the pointer by default. */
  @part(() => new ListTemplate(new TreeLink().preset({ interactionsEnabled: false })))
  declare readonly links: ListTemplate<TreeLink<R>>;
  /** The level's built-in labels. */
  @part(() => new ListTemplate(new TreeLabel().preset({ ...FITTED_LABEL, ...LABEL })))
  declare readonly labels: ListTemplate<Label<R>>;
  /** How a legend shows the level's nodes. */
  @part(() => new LegendSettings().preset({ markerShape: "circle" }))
  declare legendSettings: LegendSettings;
}
