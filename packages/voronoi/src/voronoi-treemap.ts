import { DictionaryTemplate, ShapeChart, type LayoutNode, type Row, type Size } from "@ramify/core";
import { collaborators, kinds, knows, part, property, type AskedRow } from "@ramify/core/internal";
import { frameKind, type Frame } from "./frame";
import type { Cell } from "./layout";
import { VoronoiSeries } from "./series";
import { cellShape } from "./cell-shape";
import { CellPlotter } from "./plotter";

/** Splits a shape into convex cells whose areas follow the values. */
@collaborators({ plotter: CellPlotter })
@knows(VoronoiSeries)
export class VoronoiTreemap<R extends Row = Row> extends ShapeChart<Cell, R> {
  static override readonly typeName: string = "VoronoiTreemap";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": VoronoiTreemap<AskedRow<this>>;
  /** @internal */
  declare readonly plotter: CellPlotter;

  /** The settings of each level, by its number. `template` holds those of all levels. */
  @part(() => new DictionaryTemplate(new VoronoiSeries()))
  declare readonly seriesTemplates: DictionaryTemplate<VoronoiSeries<R>>;
  /** What the cells fill: `"rectangle"` (default), `"circle"`, or the corners of a convex polygon in any units. */
  @property(frameKind, "rectangle", "layout") declare frame: Frame;
  /** Another number gives another arrangement, and the same one the same. Default 1. */
  @property(kinds.number, 1, "layout") declare seed: number;
  /** Whether cells stay in place as values change. With `false`, the picture depends on the data alone. Default `true`. */
  @property(kinds.flag, true, "layout") declare stable: boolean;
  /** Whether the outermost parents have their names on tags, where there is room. Default `true`. */
  @property(kinds.flag, true, "layout") declare headers: boolean;
  /** Pixels of the border around the outermost parents. Deeper ones get thinner borders. Default 3. */
  @property(kinds.size, 3) declare borderWidth: number;
  /** The most steps that the layout takes towards the right areas, for each parent. Default 100. */
  @property(kinds.between(0, 10_000), 100, "layout") declare maxIterations: number;

  protected readonly shape = cellShape;

  /** By how many percentage points the worst cell of the last picture misses its share of its parent. */
  get areaError(): number {
    return this.plotter.error;
  }

  protected override get stacksLevels(): boolean {
    return true;
  }

  protected arrange(root: LayoutNode<Cell>, size: Size): void {
    this.plotter.arrange(root, size);
  }
}
