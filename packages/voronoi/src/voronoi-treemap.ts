import { DictionaryTemplate, HierarchyChart, type Row } from "@ramify/core";
import {
  knows,
  part,
  property,
  type AskedRow,
  type SettingTable,
  type ShapeType,
} from "@ramify/core/internal";
import { CELL_OPTIONS as OPTIONS, cells, type Cells } from "./chart-type";
import type { Frame } from "./frame";
import { VoronoiSeries } from "./series";

/** Splits a shape into convex cells whose areas follow the values. */
@knows(VoronoiSeries)
export class VoronoiTreemap<R extends Row = Row> extends HierarchyChart<R> {
  static override readonly typeName: string = "VoronoiTreemap";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": VoronoiTreemap<AskedRow<this>>;

  /** The settings of each level, by its number. `template` holds those of all levels. */
  @part(() => new DictionaryTemplate(new VoronoiSeries()))
  declare readonly seriesTemplates: DictionaryTemplate<VoronoiSeries<R>>;
  /** What the cells fill: `"rectangle"` (default), `"circle"`, or the corners of a convex polygon in any units. */
  @property(...OPTIONS.frame) declare frame: Frame;
  /** Another number gives another arrangement, and the same one the same. Default 1. */
  @property(...OPTIONS.seed) declare seed: number;
  /** Whether cells stay in place as values change. With `false`, the picture depends on the data alone. Default `true`. */
  @property(...OPTIONS.stable) declare stable: boolean;
  /** Whether the outermost parents have their names on tags, where there is room. Default `true`. */
  @property(...OPTIONS.headers) declare headers: boolean;
  /** Pixels of the border around the outermost parents. Deeper ones get thinner borders. Default 3. */
  @property(...OPTIONS.borderWidth) declare borderWidth: number;
  /** The most steps that the layout takes towards the right areas, for each parent. Default 100. */
  @property(...OPTIONS.maxIterations) declare maxIterations: number;

  /** By how many percentage points the worst cell of the last picture misses its share of its parent. */
  get areaError(): number {
    return (this.pipeline.lastLayout?.remembered as Cells["arranged"] | undefined)?.error ?? 0;
  }

  /** @internal */
  protected shapeType(): ShapeType<Cells> {
    return cells;
  }

  /** @internal */
  protected override get optionTable(): SettingTable {
    return { ...super.optionTable, ...OPTIONS };
  }
}
