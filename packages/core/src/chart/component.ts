import type { Color } from "../base/color/color";
import { ColorSet } from "../settings/color-set";
import type { DataItem } from "../data/rows/data-item";
import { Diagnostics, type Diagnostic } from "../data/rows/diagnostics";
import type { Field, FieldMap } from "../data/rows/fields";
import { DEFAULT_LIMITS, type Limits } from "../base/faults/limits";
import type { Row, RowFilter } from "../data/rows/row";
import type { ReadOptions } from "../data/rows/values";
import type { ConfigPath } from "../settings/entity/config";
import * as kinds from "../settings/entity/kinds";
import { part, property, record } from "../settings/entity/property";
import type { Stage } from "../base/events/broadcast";
import { RamifyError } from "../base/faults/ramify-error";
import type { FileOptions } from "../data/files/read-file";
import type { Box, Size } from "../base/geometry/box";
import { LegendSettings } from "./legend/legend-settings";
import { DataSource } from "./loading/data-source";
import { Container } from "../scene/sprites/container";
import type { Sprite } from "../scene/sprites/sprite";
import type { SpriteEvents } from "../scene/sprites/sprite-events";
import { rowFilterKind } from "../data/table/filter";
import type { Aggregates } from "../data/items/aggregates";
import { NO_CONTENTS, type Contents } from "../data/items/contents";
import { Ledger } from "../data/items/ledger";
import type { ChartItems } from "./items/chart-items";
import { Notices } from "./notices";
import { HeatRules } from "./heat-rules";
import { checkProperties } from "../settings/entity/misspellings";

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
  /** An item was shown or hidden. */
  itemtoggled: { dataItem: DataItem<R> };
}

/** A container that draws data: a chart, or a series with data of its own. */
export abstract class Component<R extends Row = Row> extends Container {
  static override readonly typeName: string = "Component";

  declare readonly "~events": ComponentEvents<R>;

  /** The rows, or one root object. They are never modified. */
  @property(kinds.anything, undefined, "data") declare data: readonly Row[] | Row;
  /** Loads `data` from a URL. It is idle until it has a `url`. */
  @part(() => new DataSource()) declare dataSource: DataSource;
  /** Which key of the rows plays each role. */
  @record("data") declare dataFields: FieldMap;
  /** `"omit"` (default) leaves a negative row out; `"absolute"` sizes it by its magnitude. */
  @property(kinds.oneOf("omit", "absolute"), "omit", "data") declare negativeValues:
    "omit" | "absolute";
  /** `"auto"` (default) leaves out rows that restate the sum of others; `"keep"` draws every row. */
  @property(kinds.oneOf("auto", "keep"), "auto", "data") declare subtotals: "auto" | "keep";
  /** Whether a blank level means the name above it, as in a pivot table. Default: where that is evident. */
  @property(kinds.flag, undefined, "data") declare fillDown: boolean | undefined;
  /** Which rows to draw: a function of the row, or such as `{ Year: [2023, 2024] }`. Default: all. */
  @property(rowFilterKind, undefined, "data") declare filter: RowFilter<R> | undefined;
  /** Colours by category: a field, a function of the row, or `"name"` for each node's name. Default: none. */
  @property(kinds.either(kinds.text, kinds.callback), undefined, "data") declare colorBy:
    Field<R> | "name" | undefined;
  /** Which nodes get the first automatic colours: the first in the `"rows"` (default), or the largest by `"value"`. */
  @property(kinds.oneOf("rows", "value"), "rows", "data") declare colorOrder: "rows" | "value";
  /** How the rows behind a node give it a field, for placeholders and heat rules: `{ cost: "sum" }`. */
  @record("data") declare aggregates: Aggregates<R>;
  /** `true` shows the loading display, for data that the app fetches itself. Default `false`. */
  @property(kinds.flag, false) declare loading: boolean;
  /** The decimal mark of numbers given as text. Default: worked out for each column. */
  @property(kinds.oneOf(".", ","), undefined, "data") declare decimalSeparator:
    "." | "," | undefined;
  /** The most input to accept. */
  @record("data", DEFAULT_LIMITS) declare limits: Limits;
  /** Hands out the automatic colours. */
  @part(() => new ColorSet()) declare colors: ColorSet;
  /** How a legend shows the nodes. */
  @part(() => new LegendSettings()) declare legendSettings: LegendSettings;
  /** Rules that map a numeric field onto a colour or a number of every node. */
  @part(() => new HeatRules()) declare heatRules: HeatRules;

  /** @internal How many configs have been applied. */
  configsApplied = 0;
  /** @internal The item under the pointer or the keyboard focus. */
  highlighted?: DataItem;
  /** @internal What the rows of the current data say of its items. */
  ledger = new Ledger(NO_CONTENTS);
  /** @internal */
  readonly notices = new Notices(this);
  /** Set by any change that moves things. Whoever lays out clears it. */
  protected needsLayout = true;

  private needsData = true;
  private mayBeRethemed = false;
  private readWith?: string;
  private dataFailure?: RamifyError;
  private awaited?: Promise<unknown>;
  private dataFaults: Diagnostic[] = [];
  private isReady = false;
  private noRows?: Row[];

  /** One entry for each kind of fault in the current data. */
  get diagnostics(): Diagnostic[] {
    this.validate();
    return this.dataFaults;
  }

  /** @internal Why the current data cannot be drawn. The model is then the last good one. */
  get failure(): RamifyError | undefined {
    return this.ownSource?.failure ?? this.dataFailure;
  }

  /** @internal Whether the first data is on its way. */
  get isLoading(): boolean {
    return this.loading || !!this.ownSource?.isAwaited;
  }

  /** Reads rows and colour arrays again. It is needed only after editing them in place. */
  update(): void {
    this.invalidate("data");
  }

  /** Reads the data into a new model, and keeps the old one if it throws. Returns every item. */
  protected abstract readData(data: unknown, options: ReadOptions): readonly DataItem[];

  /** @internal What the model holds. */
  protected abstract get contents(): Contents;

  /** @internal That of the chart, which a series shares. */
  abstract readonly itemView: ChartItems | undefined;

  /** @internal */
  abstract spriteOf(item: DataItem): Sprite | undefined;
  /** @internal */
  abstract colorOf(item: DataItem): Color | undefined;

  /** @internal */
  override get palette(): readonly Color[] {
    return this.colors.list;
  }

  /** @internal */
  heatValue(item: DataItem, key: string): unknown {
    return this.hasPart("heatRules") ? this.heatRules.valueFor(item, key) : undefined;
  }

  /** @internal */
  toggled(dataItem: DataItem): void {
    this.invalidate("layout");
    const { name, hidden } = dataItem;
    this.scene?.host.announce(
      hidden ? this.translate("%1 hidden", name) : this.translate("%1 shown", name),
    );
    this.emit("itemtoggled", { dataItem });
  }

  /** @internal Brings the model up to date. Anything that reads the model calls it first. */
  validate(): void {
    if (this.mayBeRethemed) this.needsData ||= this.readWith !== this.themedReading;
    this.mayBeRethemed = false;
    if (!this.needsData || this.isDisposed()) return;
    this.needsData = false;
    this.readWith = this.themedReading;
    const options = this.readOptions();
    try {
      const items = this.readData(this.data, options);
      const { contents } = this;
      for (const item of contents.everything) item.owner = this;
      this.ledger = new Ledger(contents, options, (...fault) => this.warn(...fault));
      this.heatRules.reset(items, options.numberHints);
      this.itemView?.dataChanged();
      this.dataFailure = undefined;
    } catch (error) {
      const cause = `Reading the data failed: ${error instanceof Error ? error.message : String(error)}`;
      this.dataFailure =
        error instanceof RamifyError
          ? error
          : Object.assign(new RamifyError("bad-data", cause), { cause: error });
    }
    this.dataFaults = [...(this.delivery?.diagnostics ?? []), ...options.diagnostics.list()];
    this.notices.dataRead(this.dataFaults, this.dataFailure);
  }

  /** @internal Keeps `whenReady` waiting for a load. */
  waitFor(work: Promise<unknown>): void {
    this.awaited = work;
    this.invalidate("paint");
  }

  /** @internal What the component knows that helps to read a file. */
  fileOptions(): FileOptions {
    const { dataFields, limits, numberHints } = this.readOptions();
    const expected = Object.values(dataFields)
      .flat()
      .filter((field) => typeof field === "string");
    const value = dataFields.value ?? "value";
    const valueField = typeof value === "string" ? value : undefined;
    return {
      ...numberHints,
      delimiter: undefined,
      decimalSeparator: this.decimalSeparator,
      limits,
      valueField,
      subtotals: "keep",
      outlineField: typeof dataFields.outline === "string" ? dataFields.outline : undefined,
      expected: [...expected, "name", "value"],
      dateFormatter: this.nearest("dateFormatter"),
    };
  }

  /** @internal */
  override applyConfig(config: unknown, path: ConfigPath): void {
    this.configsApplied++;
    super.applyConfig(config, path);
  }

  /** @internal Data from the user puts an end to a failed load's message. */
  override invalidateKey(key: string): void {
    if (key === "data" && this.ownSource) this.ownSource.failure = undefined;
    super.invalidateKey(key);
  }

  /** @internal */
  override touch(stage: Stage, source: Sprite): void {
    this.needsData ||= stage === "data";
    this.needsLayout ||= stage !== "paint";
    this.mayBeRethemed ||= stage === "layout";
    if (stage !== "paint") this.itemView?.viewChanged();
    // What is stale in here is only a repaint to anything around.
    super.touch("paint", source);
  }

  /** @internal */
  override warn(code: string, message: string, subject = message): void {
    if (this.isTemplate) return super.warn(code, message, subject);
    this.notices.warn(code, message, subject);
  }

  /** @internal */
  override get configDepthLimit(): number {
    return this.limits.configDepth;
  }

  /** @internal */
  pointedChanged(path: readonly Sprite[]): void {
    const dataItem = path.find((sprite) => sprite.item?.owner === this)?.item;
    if (dataItem === this.highlighted) return;
    this.highlighted = dataItem;
    this.emit("highlighted", { dataItem });
  }

  /** @internal */
  cameToRest(): void {
    if (this.isReady || this.failure || this.isLoading) return;
    this.isReady = true;
    checkProperties(this);
    this.emit("ready");
  }

  /** @internal */
  override extent(room: Size): Box {
    this.validate();
    this.scene?.residents.add(this);
    if (this.awaited) this.scene?.hold(this.awaited);
    this.awaited = undefined;
    this.scene?.afterDraw(() => this.notices.flush());
    return super.extent(room);
  }

  override dispose(): void {
    this.scene?.residents.delete(this);
    super.dispose();
  }

  /** Runs something after the next frame. */
  protected notify(notice: () => void): void {
    this.notices.add(notice);
  }

  /** @internal */
  protected override derived(key: string): unknown {
    return key === "data" ? (this.noRows ??= []) : super.derived(key);
  }

  /** @internal The settings of a reading that a theme may give. A change of theme asks for no more than a layout. */
  protected get themedReading(): string {
    return `${this.colorOrder} ${this.colorBy === "name"}`;
  }

  private get ownSource(): DataSource | undefined {
    return this.parts?.get("dataSource") as DataSource | undefined;
  }

  /** What is known of the current data from the file that it came in, if it did. */
  private get delivery(): DataSource["delivered"] {
    const delivered = this.ownSource?.delivered;
    return delivered?.data === this.unadapted("data") ? delivered : undefined;
  }

  private readOptions(): ReadOptions {
    const fileHints = this.delivery?.hints;
    return {
      dataFields: this.merged("dataFields") as FieldMap,
      negativeValues: this.negativeValues,
      subtotals: this.subtotals,
      fillDown: this.fillDown,
      filter: this.filter,
      colorBy: this.colorBy,
      aggregates: this.merged("aggregates"),
      limits: { ...this.limits },
      numberHints: {
        delimiter: fileHints?.delimiter,
        decimalSeparator: fileHints?.decimalSeparator ?? this.decimalSeparator,
        localeSeparator: this.translate("_decimalSeparator"),
      },
      diagnostics: new Diagnostics(),
      translate: (prompt) => this.translate(prompt),
    };
  }
}
