import { DictionaryTemplate, HierarchyChart, type Row } from "@ramify/core";
import {
  knows,
  part,
  property,
  type AskedRow,
  type SettingTable,
  type ShapeType,
} from "@ramify/core/internal";
import { BAND_OPTIONS as OPTIONS, bands, type Bands } from "./chart-type";
import { PartitionSeries } from "./series";

/** An icicle chart: one band for each level, in which a node is as long as its share. */
@knows(PartitionSeries)
export class Partition<R extends Row = Row> extends HierarchyChart<R> {
  static override readonly typeName: string = "Partition";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": Partition<AskedRow<this>>;

  /** The settings of each level, by its number. `template` holds those of all levels. */
  @part(() => new DictionaryTemplate(new PartitionSeries()))
  declare readonly seriesTemplates: DictionaryTemplate<PartitionSeries<R>>;
  /** Whether the levels run down (`"vertical"`, the default) or across (`"horizontal"`). */
  @property(...OPTIONS.orientation) declare orientation: "vertical" | "horizontal";
  /** `true` puts the top level at the other end, as in a flame graph. Default `false`. */
  @property(...OPTIONS.inverted) declare inverted: boolean;

  /** @internal */
  protected shapeType(): ShapeType<Bands> {
    return bands;
  }

  /** @internal */
  protected override get optionTable(): SettingTable {
    return { ...super.optionTable, ...OPTIONS };
  }
}
