import type { Color } from "../base/color/color";
import type { Stage } from "../base/events/broadcast";
import { RamifyError } from "../base/faults/ramify-error";
import { isObject, quote } from "../base/faults/wording";
import { sameSize, type Point, type Size } from "../base/geometry/box";
import { isNegative } from "../draw/hatching";
import { MarkKeys } from "../draw/layers/mark-keys";
import { hasNegatives, NO_CONTENTS, type Contents } from "../model/items/contents";
import { Ledger } from "../model/items/ledger";
import { NotLoaded } from "../model/optional";
import type { DataItem, ItemOwner } from "../model/rows/data-item";
import type { Diagnostic } from "../model/rows/diagnostics";
import type { Period } from "../model/time/order-periods";
import type { Timing } from "../model/time/over-time";
import { periodKind, savedPeriod } from "../model/time/period";
import type { Mark } from "../output/marks/mark";
import type { ChartType, Kinds, Reading, Run } from "./chart-type";
import { Clock } from "./clock";
import { ChartItems } from "./items/chart-items";
import type { Query } from "./items/search";
import { isRemeasured, layOut, type Laid } from "./laid";
import type { Navigator } from "./navigator";
import { Notices } from "./notices";
import { readOptionsOf, type Words } from "./options";
import type { PictureOptions, Screen } from "./screen";
import type { Input, Source } from "./source";
import { Transitions } from "./transitions";

/**
 * Runs a chart's stages, `rows → model → layout → layers → marks`, and knows which are stale. Each is
 * redone when it is next asked for, so many changes in one tick cost one run.
 */
export class Pipeline<K extends Kinds = Kinds> implements Run<K>, ItemOwner {
  readonly view: K["view"];
  readonly notices: Notices;
  readonly keys = new MarkKeys<DataItem>();
  readonly clock = new Clock();
  /** What the rows of the current data say of its items. */
  ledger = new Ledger(NO_CONTENTS);
  /** What was last read, and what came of the last reading that did not fail. */
  input?: Input;
  reading: Reading<K["model"]>;
  /** Whether the picture may have shapes of negative value. It is as of the last reading. */
  hasNegatives = false;
  /** The item under the pointer or the keyboard focus. */
  highlighted?: DataItem;

  private readonly ownItems: ChartItems;
  private readonly transitions: Transitions<K>;
  private readonly stale = { model: true, theme: false, layout: true };
  private readWith?: string;
  private faults: Diagnostic[] = [];
  private dataFailure?: RamifyError;
  private laid?: Laid<K>;
  /** The last layout that there was, even of other data. */
  private previous?: Pick<Laid<K>, "layout" | "size">;
  private layered?: { picture: K["picture"]; styles: K["styles"] };
  private awaited?: Promise<unknown>;
  private isDisposed = false;

  constructor(
    readonly type: ChartType<K>,
    readonly source: Source<K["options"], K["styles"]>,
  ) {
    this.reading = { model: type.blank(), items: [] };
    this.notices = new Notices(source);
    this.ownItems = new ChartItems({
      source,
      owner: this,
      contents: () => this.allContents(),
      timing: (item) => (item?.owner instanceof Pipeline ? item.owner : this).timing,
      yieldsToFills: !!type.hasAutomaticCategories,
      categoriesToggled: (category) => this.categoriesToggled(category),
    });
    this.transitions = new Transitions(type.motion, this);
    this.view = type.view(this);
  }

  get options(): K["options"] {
    return this.source.options;
  }

  get styles(): K["styles"] {
    return this.source.styles;
  }

  get words(): Words {
    return this.source.words;
  }

  get screen(): Screen | undefined {
    return this.source.screen;
  }

  get size(): Size | undefined {
    return this.source.size;
  }

  /** The categories, the selection and the search. */
  get itemView(): ChartItems {
    return this.ownItems;
  }

  // What is stale

  /** Notes that a stage, and so every later one, is out of date. New styles need no notice. */
  invalidate(stage: Stage): void {
    if (stage === "paint") return;
    if (stage === "data") this.clock.groundwork = undefined;
    this.stale[stage === "data" ? "model" : "theme"] = this.stale.layout = true;
    this.itemView.viewChanged();
  }

  change(stage: Stage): void {
    this.invalidate(stage);
    this.source.changed(stage);
  }

  /** Notes that one item's own look changed. */
  refresh(item: DataItem): void {
    this.layered?.picture.refresh(item);
  }

  redraw(): void {
    this.source.redraw();
  }

  // The stages

  get model(): K["model"] {
    this.validate();
    return this.reading.model;
  }

  /** Brings the model up to date. */
  validate(): void {
    const { stale } = this;
    // A change of theme asks for no more than a layout, but a theme may give options of the reading.
    if (stale.theme && this.readWith && this.readWith !== this.themedReading)
      this.invalidate("data");
    stale.theme = false;
    if (!stale.model || this.isDisposed) return;
    const [{ groundwork }, before] = [this.clock, this.reading.timing];
    stale.model = false;
    stale.layout = true;
    this.readWith = this.themedReading;
    let input: Input = { data: undefined, options: readOptionsOf(this.source) };
    try {
      // A step to another period neither reads the file again nor splits its rows.
      const { diagnostics } = input.options;
      this.input = input = groundwork
        ? { ...groundwork.input, options: { ...groundwork.input.options, diagnostics } }
        : this.source.input(input.options);
      const time = { ...this.clock.options, comparePeriod: this.options.comparePeriod };
      this.adopt(this.type.read(input.data, { ...input.options, ...time }, this), input);
      this.dataFailure = undefined;
    } catch (error) {
      this.dataFailure = error instanceof NotLoaded ? undefined : asFailure(error);
      if (!this.dataFailure) return this.source.loadOptional!();
    }
    const faults = input.options.diagnostics.list();
    this.faults = input.withFaults?.(faults) ?? faults;
    const { notices } = this;
    const timing = this.dataFailure ? undefined : this.reading.timing;
    const news = this.clock.noteReading(input, timing, this.faults);
    if (!groundwork || !timing) return notices.dataRead(this.faults, this.dataFailure);
    for (const fault of news) notices.add(() => notices.report("warning", fault));
    const { period } = timing;
    if (before && period !== before.period)
      notices.add(() => this.emit("periodchanged", { period }));
  }

  /** Where the current data stands in time, if it has periods, panels or earlier amounts. */
  get timing(): Timing | undefined {
    this.validate();
    return this.lastTiming;
  }

  /** The same as of the last reading. */
  get lastTiming(): Timing | undefined {
    return this.reading.timing;
  }

  get periods(): readonly Period[] {
    return this.timing?.history.periods.names ?? [];
  }

  /** The period that shows. Unset, it goes back to the last. */
  get period(): Period | undefined {
    return this.timing?.period;
  }
  set period(period: Period | undefined) {
    if (period === this.clock.period) return;
    this.clock.period = period;
    this.stale.model ||= !!this.reading.timing;
    this.change("layout");
  }

  get lastLayout(): K["layout"] | undefined {
    return this.laid?.layout;
  }

  get lastPicture(): K["picture"] | undefined {
    return this.layered?.picture;
  }

  /** The same, unless a change has made it stale. */
  get currentPicture(): K["picture"] | undefined {
    const { layered } = this;
    return layered && !this.stale.layout && layered.styles === this.styles
      ? layered.picture
      : undefined;
  }

  /** The layout of the data in a plot of some size. */
  layoutIn(size: Size): K["layout"] {
    this.validate();
    const { laid } = this;
    if (!laid || this.stale.layout || !sameSize(laid.size, size) || isRemeasured(laid, this.styles))
      this.layOut({ width: size.width, height: size.height });
    return this.laid!.layout;
  }

  rearranged(): void {
    this.layered = undefined;
  }

  /** The picture of the data in a plot of some size. */
  marks(size: Size): Mark {
    const layout = this.layoutIn(size);
    const { itemView, highlighted } = this;
    const draw = (): Mark => this.layers().draw({ emphasis: itemView.emphasis, highlighted });
    return this.type.viewport?.(layout, this, draw) ?? draw();
  }

  /** Brings the model up to date, and has the screen wait for any load and tell of any faults. */
  beforeDrawing(): void {
    const { screen } = this;
    this.validate();
    if (this.awaited) screen?.hold(this.awaited);
    this.awaited = undefined;
    screen?.afterDraw(() => this.notices.flush());
  }

  /** Keeps the screen from rest during a load. */
  waitFor(work: Promise<unknown>): void {
    this.awaited = work;
    this.change("paint");
  }

  // How things stand

  /** One entry for each kind of fault in the current data. */
  get diagnostics(): Diagnostic[] {
    this.validate();
    return this.faults;
  }

  get failure(): RamifyError | undefined {
    this.validate();
    return this.source.load?.failure ?? this.dataFailure;
  }

  /** Whether the first data is on its way. */
  get isLoading(): boolean {
    return this.options.loading || !!this.source.load?.isAwaited;
  }

  get isEmpty(): boolean {
    return this.type.isEmpty(this.model);
  }

  /** What the plot says in place of a picture, or over it. */
  get status(): string | undefined {
    const { words } = this;
    if (this.isLoading) return words.translate("Loading…");
    return this.failure?.message ?? (this.isEmpty ? words.translate("No data") : this.view.status);
  }

  /** Whether hatching shows. Rows that cancel within their node count only once a toggle parts them. */
  get needsNegativeKey(): boolean {
    const all = this.allContents();
    const arePartsOff = this.itemView.categories.hidden.size > 0;
    const isHatched = (item: DataItem): boolean =>
      item.amount! < 0 || (arePartsOff && isNegative(item));
    const hatched = this.hasNegatives
      ? all.flatMap((each) => each.everything.filter(isHatched))
      : [];
    return hatched.length > 0 && (this.type.canBeSeen?.(hatched, this) ?? true);
  }

  /** The net of all the rows, toggled off or not. Each counts once. */
  get total(): number {
    return this.allContents().reduce((sum, { total }) => sum + total, 0);
  }

  /** The current data: of the chart, or of each of its series. */
  allContents(): readonly Contents[] {
    return [this.model];
  }

  legendItems(): readonly DataItem[] {
    return this.type.legendItems(this);
  }

  get drawnItems(): readonly DataItem[] {
    return this.laid ? this.type.drawnItems(this.lastLayout) : [];
  }

  get navigator(): Navigator | undefined {
    return this.laid && this.type.navigator(this.lastLayout, this);
  }

  /** All that the user has done to the chart, as plain JSON. */
  get viewState(): object {
    this.validate();
    return {
      version: 1,
      ...this.view.save(),
      ...this.itemView.save(),
      ...savedPeriod(this.period),
    };
  }
  set viewState(given: unknown) {
    const saved = isObject(given) ? given : {};
    this.period = periodKind.parse(saved.period);
    this.itemView.restore(saved);
    this.view.restore(saved);
  }

  /** Dims all but the items that match, and gives those. */
  search(query: Query | undefined): DataItem[] {
    const found = this.itemView.search(query);
    this.view.searched?.(found);
    return found;
  }

  /** The screen's picture to some extent, given the one that it shows. */
  pictureTo({ extent = "view" }: PictureOptions, shown: Mark): Mark {
    if (extent === "view") return shown;
    if (extent === "all") return this.view.whole?.draw(this.screen!) ?? shown;
    throw new RamifyError("bad-setting", `extent is ${quote(extent)}. Expected "view" or "all".`);
  }

  /** Takes on the automatic colours and the search of a chart that this one replaces, before any data is read. */
  succeed(previous: Pipeline): void {
    const { model } = previous.reading;
    if (model.constructor === this.reading.model.constructor) this.reading = { model, items: [] };
    this.transitions.isFirst = false;
    this.itemView.query = previous.itemView.query;
    this.clock.period ??= previous.clock.period;
  }

  // What items and chart types ask

  colorOf(item: DataItem): Color | undefined {
    return this.type.colorOf(item, this);
  }

  captionOf(item: DataItem): string | undefined {
    return this.type.captionOf?.(item, this);
  }

  linksOf(item: DataItem): ReturnType<NonNullable<ItemOwner["linksOf"]>> {
    return this.type.linksOf?.(item, this) ?? [];
  }

  fieldOf(item: DataItem, key: string): unknown {
    return this.type.fieldOf?.(item, key, this);
  }

  toggled(item: DataItem): void {
    const current = this.type.match(item, this.reading.model);
    if (!current) return;
    current.isOff = item.isOff;
    this.view.toggled(current);
    this.tellOfToggle(current);
  }

  /** Moves the highlight, and tells of it. */
  highlight(dataItem: DataItem | undefined): void {
    if (dataItem === this.highlighted) return;
    this.highlighted = dataItem;
    this.emit("highlighted", { dataItem });
  }

  emit(type: string, fields?: object): void {
    this.source.emit(type, fields);
  }

  announce(prompt: string, ...values: string[]): void {
    this.screen?.host.announce(this.words.translate(prompt, ...values));
  }

  toLocal(point: Point): Point {
    return this.source.toLocal(point);
  }

  dispose(): void {
    this.isDisposed = true;
    this.transitions.stop();
    this.view.dispose?.();
  }

  private get themedReading(): string {
    const { options } = this;
    return `${options.colorOrder} ${options.colorBy === "name"} ${this.type.themedReading?.(options)}`;
  }

  private adopt(reading: Reading<K["model"]>, input: Input): void {
    const { type } = this;
    const { model } = reading;
    const match = (item: DataItem): DataItem | undefined => type.match(item, model);
    const ledger = new Ledger(model, input.options, (...fault) => this.notices.warn(...fault));
    this.leavePicture();
    this.reading = reading;
    this.ledger = ledger;
    model.everything.forEach((item) => (item.owner = this));
    this.hasNegatives = type.sizesByValue !== false && hasNegatives(model);
    this.keys.carryOver(match);
    this.highlighted &&= match(this.highlighted);
    this.source.modelRead(reading.items, input);
    this.view.carryOver();
    this.itemView.dataChanged();
  }

  private leavePicture(): void {
    this.transitions.leave();
    this.previous = this.laid ?? this.previous;
    this.laid = this.layered = undefined;
  }

  private layOut(size: Size): void {
    this.leavePicture();
    const { previous } = this;
    this.laid = layOut(this.type, this, size, previous?.layout);
    this.stale.layout = false;
    this.previous = undefined;
    const isResized = !!previous && !sameSize(previous.size, size);
    this.transitions.arrive(this.laid.layout, () => this.layers(), isResized);
  }

  private layers(): K["picture"] {
    const { styles } = this;
    if (this.layered?.styles !== styles)
      this.layered = { picture: this.type.layers(this.laid!.layout, styles, this), styles };
    return this.layered.picture;
  }

  private categoriesToggled(category: DataItem | undefined): void {
    this.view.categoriesToggled?.();
    if (category) this.tellOfToggle(category);
    else this.change("layout");
  }

  private tellOfToggle(dataItem: DataItem): void {
    this.change("layout");
    if (dataItem.hidden) this.announce("%1 hidden", dataItem.name);
    else this.announce("%1 shown", dataItem.name);
    this.emit("itemtoggled", { dataItem });
  }
}

function asFailure(error: unknown): RamifyError {
  if (error instanceof RamifyError) return error;
  const message = `Reading the data failed: ${error instanceof Error ? error.message : String(error)}`;
  return Object.assign(new RamifyError("bad-data", message), { cause: error });
}
