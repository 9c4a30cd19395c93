import {
  DictionaryTemplate,
  ShapeChart,
  type Box,
  type LayoutNode,
  type Row,
  type Size,
} from "@ramify/core";
import { collaborators, kinds, knows, part, property, type AskedRow } from "@ramify/core/internal";
import { bandShape } from "./band-shape";
import { PartitionSeries } from "./series";
import { BandPlotter } from "./plotter";

/** An icicle chart: one band for each level, in which a node is as long as its share. */
@collaborators({ plotter: BandPlotter })
@knows(PartitionSeries)
export class Partition<R extends Row = Row> extends ShapeChart<Box, R> {
  static override readonly typeName: string = "Partition";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": Partition<AskedRow<this>>;
  /** @internal */
  declare readonly plotter: BandPlotter;

  /** The settings of each level, by its number. `template` holds those of all levels. */
  @part(() => new DictionaryTemplate(new PartitionSeries()))
  declare readonly seriesTemplates: DictionaryTemplate<PartitionSeries<R>>;
  /** Whether the levels run down (`"vertical"`, the default) or across (`"horizontal"`). */
  @property(kinds.oneOf("vertical", "horizontal"), "vertical", "layout")
  declare orientation: "vertical" | "horizontal";
  /** `true` puts the top level at the other end, as in a flame graph. Default `false`. */
  @property(kinds.flag, false, "layout") declare inverted: boolean;

  protected readonly shape = bandShape;

  protected arrange(root: LayoutNode<Box>, size: Size): void {
    this.plotter.arrange(root, size);
  }
}
