import type { Color } from "../../base/color/color";
import type { DataItem, ItemOwner } from "../../model/rows/data-item";
import { Diagnostics, type Diagnostic } from "../../model/rows/diagnostics";
import type { FieldMap } from "../../model/rows/fields";
import type { ReadOptions } from "../../model/rows/values";
import { RamifyError } from "../../base/faults/ramify-error";
import type { Entity } from "../entity/entity";
import type { Interpretation } from "../../read/for-chart";
import type { FileOptions } from "../../read/read-file";
import { DataSource } from "../loading/data-source";
import type { Sprite } from "../sprites/sprite";
import { hasNegatives, NO_CONTENTS, type Contents } from "../../model/items/contents";
import { Ledger } from "../../model/items/ledger";
import type { ChartItems } from "../../pipeline/items/chart-items";
import { Notices } from "../../pipeline/notices";
import type { Component } from "./component";
import type { Stage } from "../../base/events/broadcast";

/** Reads a component's data into a model whenever that is out of date, and answers for the model's items. */
export abstract class Modeler implements ItemOwner {
  /** How many configs have been applied. */
  configsApplied = 0;
  /** What the rows of the current data say of its items. */
  ledger = new Ledger(NO_CONTENTS);
  /** The data and the settings of the last reading. For a loaded file, they are what its layout came to. */
  input?: { data: unknown; options: ReadOptions };
  readonly notices: Notices;
  /** Set by any change that moves things. Whoever lays out clears it. */
  needsLayout = true;

  /** Whether the picture may have shapes of negative value. It is as of the last reading. */
  hasNegatives = false;

  private needsData = true;
  private mayBeRethemed = false;
  private readWith?: string;
  private dataFailure?: RamifyError;
  private awaited?: Promise<unknown>;
  private dataFaults: Diagnostic[] = [];

  constructor(readonly component: Component) {
    this.notices = new Notices(component);
  }

  /** One entry for each kind of fault in the current data. */
  get diagnostics(): Diagnostic[] {
    this.validate();
    return this.dataFaults;
  }

  /** Why the current data cannot be drawn. The model is then the last good one. */
  get failure(): RamifyError | undefined {
    return this.ownSource?.failure ?? this.dataFailure;
  }

  /** Whether the first data is on its way. */
  get isLoading(): boolean {
    return this.component.loading || !!this.ownSource?.isAwaited;
  }

  /** What the model holds. */
  protected abstract get contents(): Contents;

  /** That of the chart, which a series shares. */
  abstract readonly itemView: ChartItems | undefined;

  abstract spriteOf(item: DataItem): Sprite | undefined;

  abstract colorOf(item: DataItem): Color | undefined;

  heatValue(item: DataItem, key: string): unknown {
    return this.component.hasPart("heatRules")
      ? this.component.heatRules.scales.valueFor(item, key)
      : undefined;
  }

  /** The settings that heat rules give. */
  get heatedKeys(): readonly string[] {
    const { component } = this;
    return component.hasPart("heatRules") ? component.heatRules.scales.heatedKeys : [];
  }

  toggled(dataItem: DataItem): void {
    const { component } = this;
    component.invalidate("layout");
    const { name, hidden } = dataItem;
    component.scene?.host.announce(
      hidden ? component.translate("%1 hidden", name) : component.translate("%1 shown", name),
    );
    component.emit("itemtoggled", { dataItem });
  }

  /** Brings the model up to date. Anything that reads the model calls it first. */
  validate(): void {
    const { component } = this;
    if (this.mayBeRethemed) this.needsData ||= this.readWith !== this.themedReading;
    this.mayBeRethemed = false;
    if (!this.needsData || component.isDisposed()) return;
    this.needsData = false;
    this.readWith = this.themedReading;
    let options = this.readOptions();
    let file: Interpretation | undefined;
    try {
      file = this.interpreted(options);
      options = file?.options ?? options;
      this.input = { data: file ? file.data : component.data, options };
      const items = component["readData"](this.input.data, options);
      const { contents } = this;
      for (const item of contents.everything) item.owner = this;
      this.hasNegatives = this.sizesByValue && hasNegatives(contents);
      this.ledger = new Ledger(contents, options, (...fault) => component.warn(...fault));
      component.heatRules.scales.reset({ items, hints: options.numberHints });
      this.itemView?.dataChanged();
      this.dataFailure = undefined;
    } catch (error) {
      const cause = `Reading the data failed: ${error instanceof Error ? error.message : String(error)}`;
      this.dataFailure =
        error instanceof RamifyError
          ? error
          : Object.assign(new RamifyError("bad-data", cause), { cause: error });
    }
    const faults = options.diagnostics.list();
    this.dataFaults = [
      ...(this.delivery?.diagnostics ?? []),
      ...(file?.withFaults(faults) ?? faults),
    ];
    this.notices.dataRead(this.dataFaults, this.dataFailure);
  }

  /** Notes that `source`, which is the component or a sprite inside it, has made a stage stale. */
  touched(stage: Stage, _source: Sprite): void {
    this.needsData ||= stage === "data";
    this.needsLayout ||= stage !== "paint";
    this.mayBeRethemed ||= stage === "layout";
    if (stage !== "paint") this.itemView?.viewChanged();
  }

  /** Data from the user puts an end to a failed load's message. */
  settingChanged(key: string): void {
    if (key === "data" && this.ownSource) this.ownSource.failure = undefined;
  }

  /** Brings the model up to date, and has the scene wait for any load and tell of any faults. */
  beforeDrawing(): void {
    const { scene } = this.component;
    this.validate();
    if (this.awaited) scene?.hold(this.awaited);
    this.awaited = undefined;
    scene?.afterDraw(() => this.notices.flush());
  }

  /** Keeps `whenReady` waiting for a load. */
  waitFor(work: Promise<unknown>): void {
    this.awaited = work;
    this.component.invalidate("paint");
  }

  /** What the component knows that helps to read a file. */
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
      decimalSeparator: this.component.decimalSeparator,
      limits,
      valueField,
      subtotals: "keep",
      outlineField: typeof dataFields.outline === "string" ? dataFields.outline : undefined,
      expected: [...expected, "name", "value"],
      dateFormatter: this.component.nearest("dateFormatter"),
    };
  }

  /** Whether a shape's size shows its value. */
  protected get sizesByValue(): boolean {
    return true;
  }

  /** The settings of a reading that a theme may give. A change of theme asks for no more than a layout. */
  protected get themedReading(): string {
    return `${this.component.colorOrder} ${this.component.colorBy === "name"}`;
  }

  /** The data as its file means it, if it came in one. A series may be reading its chart's. */
  protected interpreted(options: ReadOptions): Interpretation | undefined {
    const { data } = this.component;
    for (let each: Entity | undefined = this.component; each; each = each.owner) {
      const { delivered } = (each.ownParts?.get("dataSource") ?? {}) as Partial<DataSource>;
      if (!delivered || delivered.data !== this.component.unadaptedValue("data")) continue;
      const [parentValues, pathSeparator] = ["parentValues", "pathSeparator"].map((key) =>
        this.component.askedValue(key),
      );
      return delivered.interpret(data, { ...options, parentValues, pathSeparator } as ReadOptions);
    }
    return undefined;
  }

  private get ownSource(): DataSource | undefined {
    return this.component.ownParts?.get("dataSource") as DataSource | undefined;
  }

  /** What is known of the current data from the file that it came in, if it did. */
  private get delivery(): DataSource["delivered"] {
    const delivered = this.ownSource?.delivered;
    return delivered?.data === this.component.unadaptedValue("data") ? delivered : undefined;
  }

  private readOptions(): ReadOptions {
    const { component } = this;
    const fileHints = this.delivery?.hints;
    return {
      dataFields: component.mergedRecord("dataFields") as FieldMap,
      negativeValues: component.negativeValues,
      subtotals: component.subtotals,
      fillDown: component.fillDown,
      filter: component.filter,
      colorBy: component.colorBy,
      aggregates: component.mergedRecord("aggregates"),
      limits: { ...component.limits },
      numberHints: {
        delimiter: fileHints?.delimiter,
        decimalSeparator: fileHints?.decimalSeparator ?? component.decimalSeparator,
        localeSeparator: component.translate("_decimalSeparator"),
      },
      diagnostics: new Diagnostics(),
      translate: (prompt) => component.translate(prompt),
    };
  }
}
