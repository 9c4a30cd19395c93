import type { Paint } from "../sprites/paint";
import { BaseFills } from "../tree/tree-colors";
import type { TreeItem } from "../tree/tree-item";
import type { HierarchyChart } from "./hierarchy-chart";
import { LevelStyle } from "./level-style";
import type { NodeElement } from "./node-element";

/** What a hierarchy chart's settings come to for each level and node, until one of them changes. */
export class NodeStyles {
  readonly fills: BaseFills;
  private readonly levels: LevelStyle[] = [];

  constructor(
    private readonly chart: HierarchyChart,
    private readonly makeElement: (item: TreeItem) => NodeElement,
  ) {
    this.fills = new BaseFills(chart.colors, chart.surface, (item): Paint | undefined =>
      this.of(item).assignedFill(item),
    );
  }

  of(item: TreeItem): LevelStyle {
    const { chart } = this;
    return (this.levels[item.level] ??= new LevelStyle(
      chart.seriesOf(item),
      this.makeElement(item),
      chart.heatRules.allEntries.length > 0,
    ));
  }
}
