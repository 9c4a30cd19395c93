import { DictionaryTemplate, HierarchyChart, type Row } from "@ramify/core";
import {
  knows,
  part,
  property,
  type AskedRow,
  type SettingTable,
  type ShapeType,
} from "@ramify/core/internal";
import { BUBBLE_OPTIONS as OPTIONS, bubbles, type Bubbles } from "./chart-type";
import { PackSeries } from "./series";

/** Shows a hierarchy as nested circles, with the area of each leaf in proportion to its value. */
@knows(PackSeries)
export class Pack<R extends Row = Row> extends HierarchyChart<R> {
  static override readonly typeName: string = "Pack";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": Pack<AskedRow<this>>;

  /** The settings of each level, by its number. `template` holds those of all levels. */
  @part(() => new DictionaryTemplate(new PackSeries()))
  declare readonly seriesTemplates: DictionaryTemplate<PackSeries<R>>;
  /** Pixels between circles. It gives way among very small ones. Default 2. */
  @property(...OPTIONS.nodePadding) declare nodePadding: number;
  /** Whether a parent has its name above its children, where there is room. Default `true`. */
  @property(...OPTIONS.headers) declare headers: boolean;

  /** @internal */
  protected shapeType(): ShapeType<Bubbles> {
    return bubbles;
  }

  /** @internal */
  protected override get optionTable(): SettingTable {
    return { ...super.optionTable, ...OPTIONS };
  }
}
