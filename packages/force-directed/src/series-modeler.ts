import type { Color, DataItem, RamifyError, Sprite } from "@ramify/core";
import {
  ChartModeler,
  NO_CONTENTS,
  type Contents,
  type ReadOptions,
  type Stage,
  type TreeModel,
} from "@ramify/core/internal";
import { Views } from "./view-state";
import type { ForceDirectedTree } from "./force-directed-tree";

/** The series hold a force-directed chart's data, so this gathers what they have. */
export class SeriesModeler extends ChartModeler {
  declare readonly component: ForceDirectedTree;

  readonly views = new Views();
  /** The models that the heat rules have measured. */
  private heated: TreeModel[] = [];

  get isEmpty(): boolean {
    return this.component.series.entries.every((series) => !series.modeler.tree.items.length);
  }

  override get failure(): RamifyError | undefined {
    return (
      super.failure ??
      this.component.series.entries.find((series) => series.modeler.failure)?.modeler.failure
    );
  }

  override get isLoading(): boolean {
    return (
      super.isLoading || this.component.series.entries.some((series) => series.modeler.isLoading)
    );
  }

  legendItems(): readonly DataItem[] {
    return this.component.series.entries.flatMap((series) => series.modeler.legendItems());
  }

  spriteOf(item: DataItem): Sprite | undefined {
    return item.sprite;
  }

  colorOf(item: DataItem): Color | undefined {
    return item.color;
  }

  /** The chart's heat rules range over the nodes of all series. */
  override validate(): void {
    const { component } = this;
    super.validate();
    this.views.apply(component.series.entries);
    const trees = component.series.entries.map((series) => series.modeler.tree);
    this.hasNegatives = component.series.entries.some((series) => series.modeler.hasNegatives);
    if (trees.length === this.heated.length && trees.every((tree, i) => tree === this.heated[i]))
      return;
    this.heated = trees;
    this.itemView.dataChanged();
    component.heatRules.scales.reset({
      items: trees.flatMap((tree) => tree.items),
      hints: { decimalSeparator: component.decimalSeparator },
    });
  }

  /** Each series interprets the chart's file by its own settings. */
  protected override interpreted(options: ReadOptions): { data: unknown; options: ReadOptions } {
    return { data: undefined, options };
  }

  protected get contents(): Contents {
    return NO_CONTENTS;
  }

  override allContents(): readonly Contents[] {
    this.validate();
    return this.component.series.entries.map((series) => series.modeler.ledger.contents);
  }

  /** The chart has no items of its own. Its heat rules start afresh. */
  read(): readonly DataItem[] {
    this.heated = [];
    return [];
  }

  /** Any series may be reading the chart's data, or the settings of `series.template`. */
  override touched(stage: Stage, source: Sprite): void {
    const { component: chart } = this;
    if (stage !== "paint" && (source === chart || source === chart.plotter.plot))
      for (const series of chart.series.entries) series.invalidate(stage);
    super.touched(stage, source);
  }
}
