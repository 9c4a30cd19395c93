import { ColorSet } from "../elements/color-set";
import type { DataItem } from "../../model/rows/data-item";
import type { Diagnostic } from "../../model/rows/diagnostics";
import type { Field, FieldMap } from "../../model/rows/fields";
import { DEFAULT_LIMITS, type Limits } from "../../base/faults/limits";
import type { Row, RowFilter } from "../../model/rows/row";
import type { ReadOptions } from "../../model/rows/values";
import type { ConfigPath } from "../entity/configurable";
import * as kinds from "../../base/kinds";
import { part, property, record } from "../entity/property";
import { RamifyError } from "../../base/faults/ramify-error";
import { LegendSettings } from "../legend/legend-settings";
import { DataSource } from "../loading/data-source";
import { Container } from "../sprites/container";
import type { SpriteEvents } from "../sprites/sprite-events";
import { rowFilterKind } from "../../model/table/filter";
import type { Aggregates } from "../../model/items/aggregates";
import { HeatRules } from "../heat/heat-rules";
import { collaboratorOf, collaborators } from "../entity/collaborators";
import { Modeler } from "./modeler";
import type { Color } from "../../base/color/color";
import type { Stage } from "../../base/events/broadcast";
import type { Box, Size } from "../../base/geometry/box";
import type { Sprite } from "../sprites/sprite";
import { checkProperties } from "../entity/misspellings";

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
@collaborators({ modeler: Modeler })
export abstract class Component<R extends Row = Row> extends Container {
  static override readonly typeName: string = "Component";

  declare readonly "~events": ComponentEvents<R>;
  /** @internal */
  readonly modeler: Modeler = collaboratorOf(this, "modeler");

  /** The rows, or one root object. They are never modified. */
  @property(kinds.anything, undefined, "data") declare data: readonly Row[] | Row;
  /** Loads `data` from a URL. It is idle until it has a `url`. */
  @part(() => new DataSource()) declare dataSource: DataSource;
  /** Which key of the rows plays each role. */
  @record("data") declare dataFields: FieldMap;
  /** `"absolute"` (default) sizes a negative node or link by its magnitude, and hatches it; `"omit"` leaves it out. */
  @property(kinds.oneOf("omit", "absolute"), "absolute", "data") declare negativeValues:
    "omit" | "absolute";
  /** `"auto"` (default) leaves out rows that are proved to be the sum of others; `"keep"` draws every row. */
  @property(kinds.oneOf("auto", "keep"), "auto", "data") declare subtotals: "auto" | "keep";
  /** `true` takes a blank level for the name above it, as in a pivot table. Default: only in a file, where its layout shows that. */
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
  private noRows?: Row[];

  /** @internal The item under the pointer or the keyboard focus. */
  highlightedItem?: DataItem;
  private wasReady = false;

  /** One entry for each kind of fault in the current data. */
  get diagnostics(): Diagnostic[] {
    return this.modeler.diagnostics;
  }

  /** Reads rows and colour arrays again. It is needed only after editing them in place. */
  update(): void {
    this.invalidate("data");
  }

  /** Reads the data into a new model, and keeps the old one if it throws. Returns every item. */
  protected abstract readData(data: unknown, options: ReadOptions): readonly DataItem[];

  /** @internal */
  override invalidateKey(key: string): void {
    super.invalidateKey(key);
    this.modeler.settingChanged(key);
  }

  /** @internal */
  override warn(code: string, message: string, subject = message): void {
    if (this.isTemplate) return super.warn(code, message, subject);
    this.modeler.notices.warn(code, message, subject);
  }

  override dispose(): void {
    this.scene?.residents.delete(this);
    super.dispose();
  }

  /** @internal */
  protected override derived(key: string): unknown {
    return key === "data" ? (this.noRows ??= []) : super.derived(key);
  }

  /** @internal */
  override applyConfig(config: unknown, path: ConfigPath): void {
    this.modeler.configsApplied++;
    super.applyConfig(config, path);
  }

  /** @internal */
  override get autoColors(): readonly Color[] {
    return this.colors.palette;
  }

  /** @internal */
  get awaitsData(): boolean {
    return this.modeler.isLoading;
  }

  /** @internal */
  override markStale(stage: Stage, source: Sprite): void {
    this.modeler.touched(stage, source);
    // What is stale in here is only a repaint to anything around.
    super.markStale("paint", source);
  }

  /** @internal */
  pointedChanged(path: readonly Sprite[]): void {
    const dataItem = path.find((each) => each.item?.owner === this.modeler)?.item;
    if (dataItem === this.highlightedItem) return;
    this.highlightedItem = dataItem;
    this.emit("highlighted", { dataItem });
  }

  /** @internal */
  cameToRest(): void {
    if (this.wasReady || this.modeler.failure || this.modeler.isLoading) return;
    this.wasReady = true;
    checkProperties(this);
    this.emit("ready");
  }

  /** @internal */
  override extentIn(room: Size): Box {
    this.modeler.beforeDrawing();
    this.scene?.residents.add(this);
    return super.extentIn(room);
  }
}
