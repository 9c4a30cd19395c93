import { sourceOf } from "../chart/component-source";
import { ownDataSource } from "../chart/file-input";
import { readOptionsOf } from "../../pipeline/options";
import type { Input, Source } from "../../pipeline/source";
import type { Color } from "../../base/color/color";
import type { DataItem, ItemOwner } from "../../model/rows/data-item";
import type { Diagnostic } from "../../model/rows/diagnostics";
import type { ReadOptions } from "../../model/rows/values";
import { RamifyError } from "../../base/faults/ramify-error";
import type { Sprite } from "../sprites/sprite";
import { hasNegatives, NO_CONTENTS, type Contents } from "../../model/items/contents";
import { Ledger } from "../../model/items/ledger";
import type { ChartItems } from "../../pipeline/items/chart-items";
import { Notices } from "../../pipeline/notices";
import type { Component } from "../chart/component";
import type { Stage } from "../../base/events/broadcast";

/** Reads a component's data into a model whenever that is out of date, and answers for the model's items. */
export abstract class Modeler implements ItemOwner {
  readonly source: Source;
  highlighted?: DataItem;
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
    const plot = (component as Component & { plotArea?: Sprite }).plotArea ?? component;
    this.source = sourceOf(component, { plot, styles: (base) => base, modelRead() {} });
    this.notices = new Notices(this.source);
  }

  get options(): Source["options"] {
    return this.source.options;
  }

  get styles(): Source["styles"] {
    return this.source.styles;
  }

  get words(): Source["words"] {
    return this.source.words;
  }

  get screen(): Source["screen"] {
    return this.source.screen;
  }

  redraw(): void {
    this.source.redraw();
  }

  emit(type: string, fields?: object): void {
    this.source.emit(type, fields);
  }

  highlight(dataItem: DataItem | undefined): void {
    if (dataItem === this.highlighted) return;
    this.highlighted = dataItem;
    this.emit("highlighted", { dataItem });
  }

  invalidate(): void {}

  dispose(): void {}

  abstract read(data: unknown, options: ReadOptions): readonly DataItem[];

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
    let options = readOptionsOf(this.options, this.words);
    let file: Input | undefined;
    try {
      this.input = file = this.interpreted(options);
      options = file.options;
      const items = this.read(file.data, options);
      component.itemsRead(items);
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
    this.dataFaults = file?.withFaults?.(faults) ?? faults;
    this.notices.dataRead(this.dataFaults, this.dataFailure);
  }

  /** Notes that `source`, which is the component or a sprite inside it, has made a stage stale. */
  touched(stage: Stage, _source: Sprite): void {
    this.needsData ||= stage === "data";
    this.needsLayout ||= stage !== "paint";
    this.mayBeRethemed ||= stage === "layout";
    if (stage !== "paint") this.itemView?.viewChanged();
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

  /** Whether a shape's size shows its value. */
  protected get sizesByValue(): boolean {
    return true;
  }

  /** The settings of a reading that a theme may give. A change of theme asks for no more than a layout. */
  protected get themedReading(): string {
    return `${this.component.colorOrder} ${this.component.colorBy === "name"}`;
  }

  protected interpreted(options: ReadOptions): Input {
    return this.source.input(options);
  }

  private get ownSource(): ReturnType<typeof ownDataSource> {
    return ownDataSource(this.component);
  }
}
