import { ColorSet } from "../elements/color-set";
import type { DataItem } from "../../model/rows/data-item";
import type { Diagnostic } from "../../model/rows/diagnostics";
import type { Field, FieldMap } from "../../model/rows/fields";
import { DEFAULT_LIMITS, type Limits } from "../../base/faults/limits";
import type { Row, RowFilter } from "../../model/rows/row";
import type { TimeOptions } from "../../model/time/over-time";
import type { ConfigPath } from "../entity/configurable";
import * as kinds from "../../base/kinds";
import { part, property, record } from "../entity/property";
import { RamifyError } from "../../base/faults/ramify-error";
import { LegendSettings } from "../legend/legend-settings";
import { DataSource } from "../loading/data-source";
import { Container } from "../sprites/container";
import type { SpriteEvents } from "../sprites/sprite-events";
import type { Aggregates } from "../../model/items/aggregate-rules";
import {
  CHART_OPTIONS,
  readOptionsOf,
  type ChartOptions,
  type SettingTable,
} from "../../pipeline/options";
import { periodKind, periodName } from "../../model/time/period";
import type { Period } from "../../model/time/order-periods";
import type { Pipeline } from "../../pipeline/pipeline";
import { ownDataSource } from "./file-input";
import { keepers, linkItemsToSprites } from "./item-sprites";
import { HeatRules } from "../heat/heat-rules";
import type { Color } from "../../base/color/color";
import type { Stage } from "../../base/events/broadcast";
import type { Box, Size } from "../../base/geometry/box";
import type { Sprite } from "../sprites/sprite";
import { checkProperties } from "../entity/misspellings";

// What `linkItemsToSprites` adds. It is declared here, since the package's public entry leads to this file.
declare module "../../model/rows/data-item.js" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it has to match the class
  interface DataItem<R extends Row = Row> {
    /** The element that draws the item. A `draw…` function makes none. */
    readonly sprite: Sprite | undefined;
    /** How a legend shows the item. It is kept on the element, so it survives new data. */
    readonly legendSettings: LegendSettings;
    /** Free storage for the user's own data. It is the element's. */
    dummyData: unknown;
  }
}

/** The events of a chart or a series. */
export interface ComponentEvents<R extends Row = Row> extends SpriteEvents {
  /** New data was read. */
  datavalidated: object;
  /** The first picture is complete and at rest. */
  ready: object;
  /** Something in the data or the settings was left out. Unheard, it goes to the console. */
  warning: Diagnostic;
  /** The data cannot be drawn. Unheard, it goes to the console. */
  error: { error: RamifyError; code: string; message: string };
  /** The pointer or the keyboard focus moved to another item, or off them all. */
  highlighted: { dataItem: DataItem<R> | undefined };
  /** Another period shows. */
  periodchanged: { period: Period };
  /** An item was shown or hidden. */
  itemtoggled: { dataItem: DataItem<R> };
}

/** A container that draws data: a chart, or a series with data of its own. */
export abstract class Component<R extends Row = Row> extends Container {
  static override readonly typeName: string = "Component";

  declare readonly "~events": ComponentEvents<R>;

  static {
    linkItemsToSprites();
  }

  /** The rows, or one root object. They are never modified. */
  @property(kinds.anything, undefined, "data") declare data: readonly Row[] | Row;
  /** Loads `data` from a URL. It is idle until it has a `url`. */
  @part(() => new DataSource()) declare dataSource: DataSource;
  /** Which key of the rows plays each role. */
  @record("data") declare dataFields: FieldMap;
  /** `"absolute"` (default) sizes a negative node or link by its magnitude, and hatches it; `"omit"` leaves it out. */
  @property(...CHART_OPTIONS.negativeValues) declare negativeValues: "omit" | "absolute";
  /** `"auto"` (default) leaves out rows that are proved to be the sum of others; `"keep"` draws every row. */
  @property(...CHART_OPTIONS.subtotals) declare subtotals: "auto" | "keep";
  /** `true` takes a blank level for the name above it, as in a pivot table. Default: only in a file, where its layout shows that. */
  @property(...CHART_OPTIONS.fillDown) declare fillDown: boolean | undefined;
  /** Which rows to draw: a function of the row, or such as `{ Year: [2023, 2024] }`. Default: all. */
  @property(...CHART_OPTIONS.filter) declare filter: RowFilter<R> | undefined;
  /** Colours by category: a field, a function of the row, or `"name"` for each node's name. Default: none. */
  @property(...CHART_OPTIONS.colorBy) declare colorBy: Field<R> | "name" | undefined;
  /** Which nodes get the first automatic colours: the first in the `"rows"` (default), or the largest by `"value"`. */
  @property(...CHART_OPTIONS.colorOrder) declare colorOrder: "rows" | "value";
  /** `true` colours each item by its `changePercent`, and adds a key to the colours. Default `false`. */
  @property(...CHART_OPTIONS.colorByChange) declare colorByChange: boolean;
  /** The period that `previous` comes from. Default: the one before the period that shows. */
  @property(...CHART_OPTIONS.comparePeriod) declare comparePeriod: Period | undefined;
  /** How the rows behind a node give it a field, for placeholders and heat rules: `{ cost: "sum" }`. */
  @record("data") declare aggregates: Aggregates<R>;
  /** `true` shows the loading display, for data that the app fetches itself. Default `false`. */
  @property(...CHART_OPTIONS.loading) declare loading: boolean;
  /** The decimal mark of numbers given as text. Default: worked out for each column. */
  @property(...CHART_OPTIONS.decimalSeparator) declare decimalSeparator: "." | "," | undefined;
  /** The most input to accept. */
  @record("data", DEFAULT_LIMITS) declare limits: Limits;
  /** Hands out the automatic colours. */
  @part(() => new ColorSet()) declare colors: ColorSet;
  /** How a legend shows the nodes. */
  @part(() => new LegendSettings()) declare legendSettings: LegendSettings;
  /** Rules that map a numeric field onto a colour or a number of every node. */
  @part(() => new HeatRules()) declare heatRules: HeatRules;
  private noRows?: Row[];

  /** @internal How many configs have been applied. */
  configsApplied = 0;
  /** @internal It is made on first use, when the subclass is whole. */
  protected madePipeline?: Pipeline;
  private knownOptions?: { at: number; options: ChartOptions };
  private wasReady = false;

  /** One entry for each kind of fault in the current data. */
  get diagnostics(): Diagnostic[] {
    return this.pipeline.diagnostics;
  }

  /** The periods that `dataFields.period` finds, in order. */
  get periods(): Period[] {
    return [...this.pipeline.periods];
  }

  /** The period that shows, however it is spelt. Default: the last. */
  @property(periodKind)
  get period(): Period | undefined {
    return this.pipeline.period;
  }
  set period(period: Period | undefined) {
    this.pipeline.period = this.coerceValue("period", period) as Period | undefined;
  }

  /** @internal A year is no amount, and takes no separator. */
  override placeholder(key: string): unknown {
    if (key !== "period" && key !== "comparePeriod") return super.placeholder(key);
    return periodName(this.pipeline.timing?.[key]);
  }

  /** Reads rows and colour arrays again. It is needed only after editing them in place. */
  update(): void {
    this.invalidate("data");
  }

  /** @internal What turns the data into a picture. */
  get pipeline(): Pipeline {
    if (!this.madePipeline) keepers.set((this.madePipeline = this.makePipeline()), this);
    return this.madePipeline;
  }

  /** @internal */
  protected abstract makePipeline(): Pipeline;

  /** @internal The item's element, made if it has none yet. */
  abstract spriteOf(item: DataItem): Sprite | undefined;

  /** @internal The settings that the pipeline takes as its options. */
  protected get optionTable(): SettingTable {
    return CHART_OPTIONS;
  }

  /** @internal Those settings as plain values. They are the same object until one may have changed. */
  get currentOptions(): ChartOptions {
    const { styledAt: at } = this;
    if (this.knownOptions?.at !== at) this.knownOptions = { at, options: this.gatherOptions() };
    return this.knownOptions.options;
  }

  /** @internal An option that has no default in the table is unset unless it was asked for. */
  protected gatherOptions(): ChartOptions {
    const options: Record<string, unknown> = {
      dataFields: this.mergedRecord("dataFields"),
      aggregates: this.mergedRecord("aggregates"),
      limits: { ...this.limits },
      isColorByAutomatic:
        this.configuredValue("colorBy") === undefined &&
        this.specifiedValue("colorBy") !== undefined,
    };
    for (const [key, [, fallback]] of Object.entries(this.optionTable))
      options[key] = fallback === undefined ? this.askedValue(key) : this.readSetting(key);
    return options as unknown as ChartOptions;
  }

  /** @internal The last word on how the rows are read. */
  readOptionsFrom(options: TimeOptions): TimeOptions {
    return options;
  }

  /** @internal Hears of the items of new data, before anything is drawn from them. */
  itemsRead(_items: readonly DataItem[]): void {}

  /** @internal How the component reads rows, which helps to read a file. */
  get readOptions(): TimeOptions {
    return this.readOptionsFrom(readOptionsOf(this.pipeline.source));
  }

  /** @internal What the heat rules give an item for a setting. */
  heatValue(item: DataItem, key: string): unknown {
    return this.hasPart("heatRules") ? this.heatRules.scales.valueFor(item, key) : undefined;
  }

  /** @internal The settings that heat rules give. */
  get heatedKeys(): readonly string[] {
    return this.hasPart("heatRules") ? this.heatRules.scales.heatedKeys : [];
  }

  /** @internal */
  override invalidateKey(key: string): void {
    super.invalidateKey(key);
    // Data from the user puts an end to a failed load's message.
    const source = key === "data" && ownDataSource(this);
    if (source) source.failure = undefined;
  }

  /** @internal */
  override warn(code: string, message: string, subject = message): void {
    if (this.isTemplate) return super.warn(code, message, subject);
    this.pipeline.notices.warn(code, message, subject);
  }

  override dispose(): void {
    this.scene?.residents.delete(this);
    this.madePipeline?.dispose();
    super.dispose();
  }

  /** @internal */
  protected override derived(key: string): unknown {
    return key === "data" ? (this.noRows ??= []) : super.derived(key);
  }

  /** @internal */
  override applyConfig(config: unknown, path: ConfigPath): void {
    this.configsApplied++;
    super.applyConfig(config, path);
  }

  /** @internal */
  override get autoColors(): readonly Color[] {
    return this.colors.palette;
  }

  /** @internal */
  get awaitsData(): boolean {
    return this.pipeline.isLoading;
  }

  /** @internal */
  override markStale(stage: Stage, source: Sprite): void {
    this.madePipeline?.invalidate(stage);
    // What is stale in here is only a repaint to anything around.
    super.markStale("paint", source);
  }

  /** @internal */
  pointedChanged(path: readonly Sprite[]): void {
    const { pipeline } = this;
    pipeline.highlight(path.find((each) => each.item?.owner === pipeline)?.item);
  }

  /** @internal */
  cameToRest(): void {
    if (this.wasReady || this.pipeline.failure || this.pipeline.isLoading) return;
    this.wasReady = true;
    checkProperties(this);
    this.emit("ready");
  }

  /** @internal */
  override extentIn(room: Size): Box {
    this.pipeline.beforeDrawing();
    this.scene?.residents.add(this);
    return super.extentIn(room);
  }
}
