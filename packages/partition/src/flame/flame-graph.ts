import {
  DictionaryTemplate,
  HierarchyChart,
  HierarchySeries,
  Label,
  ListTemplate,
  type Extent,
  type Row,
  type Size,
} from "@ramify/core";
import {
  alias,
  FITTED_LABEL,
  knows,
  part,
  property,
  SizedElement,
  themed,
  type AskedRow,
  type Mark,
  type Pipeline,
  type SettingTable,
  type ShapeType,
  type TreeKinds,
} from "@ramify/core/internal";
import { flames, type Flames } from "./chart-type";
import { LABEL } from "./shape";
import { FLAME_OPTIONS as OPTIONS } from "./view";

/** The rectangle of one frame of a flame graph. */
export class FlameFrame<R extends Row = Row> extends SizedElement<unknown, R> {
  static override readonly typeName: string = "FlameFrame";
}

/** The name on a frame, which a theme can tell from other labels. */
class FlameLabel extends Label {
  static override readonly typeName: string = "FlameLabel";
}

/** The settings of one row of a flame graph. */
export class FlameSeries<R extends Row = Row> extends HierarchySeries<R> {
  static override readonly typeName: string = "FlameSeries";

  /** The row's rectangles. */
  @part(() => new ListTemplate(new FlameFrame().preset(themed("FlameFrame"))))
  declare readonly nodes: ListTemplate<FlameFrame<R>>;
  /** A second name for `nodes`. */
  @alias("nodes") declare readonly frames: ListTemplate<FlameFrame<R>>;
  /** The row's built-in labels. */
  @part(() => new ListTemplate(new FlameLabel().preset({ ...FITTED_LABEL, ...LABEL })))
  declare readonly labels: ListTemplate<Label<R>>;
}

/** A profile: each function is as wide as its share of the samples, and stands on its caller. */
@knows(FlameSeries, FlameFrame)
export class FlameGraph<R extends Row = Row> extends HierarchyChart<R> {
  static override readonly typeName: string = "FlameGraph";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": FlameGraph<AskedRow<this>>;

  /** The settings of each row, by its number. `template` holds those of all rows. */
  @part(() => new DictionaryTemplate(new FlameSeries()))
  declare readonly seriesTemplates: DictionaryTemplate<FlameSeries<R>>;
  /** The height of a row in pixels. The plot scrolls where the rows outgrow it. Default 18. */
  @property(...OPTIONS.rowHeight) declare rowHeight: number;
  /** `true` hangs the frames from the top. Default `false`. */
  @property(...OPTIONS.inverted) declare inverted: boolean;
  /** `true` starts at the functions that were running, and goes on to their callers. Default `false`. */
  @property(...OPTIONS.bottomUp) declare bottomUp: boolean;
  /** A function may be called "total" or "sum", so the default is `"keep"`, which draws every row. */
  @property(...OPTIONS.subtotals) declare subtotals: "auto" | "keep";
  /** Whether frames are coloured by their change, where there is a `previous`. Default `true`. */
  @property(...OPTIONS.colorByChange) declare colorByChange: boolean;
  /** `"all"` prints every row, shrunk to the chart's size. Default `"view"`. */
  @property(...OPTIONS.printExtent) declare printExtent: Extent;

  private listening?: { to: unknown; stop(): void };

  /** The percent of all samples that `search` matches, each counted once. It is unset with no search. */
  get matchedPercent(): number | undefined {
    return this.pipeline.view.matchedPercent;
  }

  override dispose(): void {
    this.listening?.stop();
    super.dispose();
  }

  /** @internal */
  override get pipeline(): Pipeline<TreeKinds<Flames>> {
    return super.pipeline as unknown as Pipeline<TreeKinds<Flames>>;
  }

  /** @internal */
  protected shapeType(): ShapeType<Flames> {
    return flames;
  }

  /** @internal */
  protected override get optionTable(): SettingTable {
    return { ...super.optionTable, ...OPTIONS };
  }

  /** @internal */
  override drawPlot(size: Size): Mark | undefined {
    const { scene: to, pipeline, plotArea } = this;
    if (to && to !== this.listening?.to) {
      this.listening?.stop();
      this.listening = { to, stop: pipeline.view.scroll.listen(to.interaction, plotArea) };
    }
    return super.drawPlot(size);
  }
}
